package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.UnreadableValue;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.TripDraft;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a column's values against what its name says that they are. */
final class ValueChecks {
    /** The share of values that must fail before a column is set aside. Fewer are dirty rows, which cleaning counts. */
    private static final double NEARLY_ALL = 0.9;

    private record Range(double lowest, double highest) {}

    /** Wide enough for every way to number these. The cleaning rules are stricter. */
    private static final Map<Field, Range> POSSIBLE = Map.of(
            Field.PICKUP_HOUR, new Range(0, 24),
            Field.WEEKDAY, new Range(0, 7),
            Field.PICKUP_WEEK, new Range(0, 54),
            Field.PASSENGER_COUNT, new Range(0, 99),
            Field.PICKUP_LATITUDE, new Range(-90, 90),
            Field.DROPOFF_LATITUDE, new Range(-90, 90),
            Field.PICKUP_LONGITUDE, new Range(-180, 180),
            Field.DROPOFF_LONGITUDE, new Range(-180, 180));

    private ValueChecks() {}

    static boolean takesAnyNumber(Field field) {
        return field.kind() == Field.Kind.DECIMAL && !POSSIBLE.containsKey(field);
    }

    static boolean anyFails(ColumnMeaning meaning, List<Object> values) {
        TripDraft draft = new TripDraft(Notation.PLAIN);
        return values.stream().anyMatch(value -> failure(meaning, value, draft) != null);
    }

    /** What is wrong with the first value that fails, if nearly all do. One value alone is a malformed row. */
    static Optional<String> misfit(ColumnMeaning meaning, List<Object> values, Notation notation) {
        TripDraft draft = new TripDraft(notation);
        String first = null;
        int passed = 0;
        for (Object value : values) {
            String failure = failure(meaning, value, draft);
            first = first == null ? failure : first;
            if (failure == null && ++passed > values.size() * (1 - NEARLY_ALL) + 1e-9) {
                return Optional.empty();
            }
        }
        return values.size() < 2 ? Optional.empty() : Optional.ofNullable(first);
    }

    /** Whether a count or a code has a fraction, as an average that fills a gap has. */
    static boolean hasAverages(ColumnMeaning meaning, List<Object> values, Notation notation) {
        TripDraft draft = new TripDraft(notation);
        return Set.of(Field.PASSENGER_COUNT, Field.RATE_CODE, Field.TRIP_TYPE).contains(meaning.field())
                && values.stream()
                        .anyMatch(value -> String.valueOf(failure(meaning, value, draft))
                                .matches(".*is not a (whole number|code)"));
    }

    private static @Nullable String failure(ColumnMeaning meaning, Object value, TripDraft draft) {
        draft.clear();
        try {
            draft.value(meaning, value);
        } catch (UnreadableValue e) {
            return e.getMessage();
        }
        Range range = POSSIBLE.get(meaning.field());
        double number = draft.numberOf(meaning.field());
        return range != null && (number < range.lowest() || number > range.highest())
                ? String.format(Locale.ROOT, "'%s' is not from %.0f to %.0f", value, range.lowest(), range.highest())
                : null;
    }
}
