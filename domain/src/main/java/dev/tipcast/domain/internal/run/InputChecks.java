package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Refuses trips that nothing can be learned from or measured on, and names what others lack. */
final class InputChecks {
    private InputChecks() {}

    static void requireTips(RawTrips<?> raw, List<String> inputs) {
        requireTips(raw.trips(), inputs, raw.notices().all());
    }

    /** The reader's warnings about tips say which ignored column may hold them, or why one was set aside. */
    private static void requireTips(Trips<?> trips, List<String> inputs, List<Notice> notices) {
        if (!trips.has(Field.TIP_AMOUNT)) {
            throw new InputFault(name(inputs)
                    + " has no tip column (tip_amount), so nothing can be learned or measured."
                    + " Name the column with " + Control.COLUMNS + ", or use " + Control.SCORE
                    + " to predict tips for these trips."
                    + notices.stream()
                            .filter(notice -> notice.kind() == NoticeKind.TIP_COLUMN)
                            .map(notice -> "\n" + notice.text())
                            .collect(Collectors.joining()));
        }
    }

    /** That some trips passed the rules, and that they have tips. */
    static void requireKept(CleanTrips<?> clean, List<String> inputs) {
        requireRows(clean.inspection(), inputs);
        requireTips(clean.trips(), inputs, clean.inspection().notices());
    }

    /** That some trips passed the rules. */
    static void requireRows(Inspection inspection, List<String> inputs) {
        if (inspection.rows() == 0) {
            throw new InputFault(name(inputs) + " is empty: it has no rows. Give files that hold trips.");
        }
        if (inspection.kept() == 0) {
            String dropped = inspection.dropped().entrySet().stream()
                    .filter(rule -> rule.getValue() > 0)
                    .map(rule -> rule.getKey() + ": " + Display.count(rule.getValue()))
                    .collect(Collectors.joining(", "));
            throw new InputFault("No rows are left after cleaning " + name(inputs) + ". All "
                    + Display.count(inspection.rows()) + " were dropped (" + dropped + "). See why with "
                    + Control.INSPECT + ", or choose others with " + Control.RULES + ".");
        }
    }

    /** What a message calls these inputs. */
    static String name(List<String> inputs) {
        if (inputs.isEmpty()) {
            return "the simulated input";
        }
        return inputs.get(0) + (inputs.size() > 1 ? " (with " + (inputs.size() - 1) + " more)" : "");
    }

    /** @param subject what the trips are called, such as "The test trips" */
    static Optional<Notice> absentFields(String subject, Trips<?> trips, Collection<Field> used) {
        String absent = used.stream()
                .distinct()
                .filter(field -> !trips.has(field))
                .map(Field::id)
                .collect(Collectors.joining(", "));
        return absent.isEmpty() ? Optional.empty() : Optional.of(NoticeKind.ABSENT_FIELDS.of(subject, absent));
    }

    /** The fields and the own columns that the models use and the trips lack. */
    static List<Notice> lacking(Trips<?> trips, List<String> ownColumns, Forecaster forecaster) {
        List<Notice> notices = new ArrayList<>();
        absentFields("The trips", trips, forecaster.fields()).ifPresent(notices::add);
        forecaster.columns().stream()
                .filter(column -> ownColumns.stream().noneMatch(column::equalsIgnoreCase))
                .sorted()
                .forEach(column -> notices.add(NoticeKind.ABSENT_COLUMN.of(column)));
        return notices;
    }
}
