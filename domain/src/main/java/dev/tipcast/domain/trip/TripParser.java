package dev.tipcast.domain.trip;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.Charges;
import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.UnreadableValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a trip from named values, as a service receives them. Thread-safe. */
public final class TripParser {
    private static final Field[] FIELDS = Field.values();
    private static final double BEYOND_ANY_TRIP = 1_000_000;

    private static final int NOT_NAMED = Integer.MAX_VALUE;
    private static final int WITHOUT_VALUE = Integer.MAX_VALUE / 2;

    private TripParser() {}

    /**
     * Reads fields given as numbers or text, with names and values in the same spellings as files may use. A name that
     * is left out is not known, and a null says that the meter recorded none. Names that {@link ColumnMeaning#ofName}
     * does not know are kept as the trip's other columns. Times are New York's wall clock, whatever zone they are marked
     * with; a date alone leaves the hour unknown.
     *
     * @throws InputFault naming the field, when a value cannot be read or is impossible
     */
    public static Trip parse(Map<String, ?> values) {
        return parse(values, Notation.PLAIN, TimeBasis.NEW_YORK, ColumnNames::meaning);
    }

    /**
     * As {@link #parse(Map)}, for a source with its own notation, clock or names.
     *
     * @param names gives null for a name that is no trip field
     * @hidden
     */
    @Internal
    public static Trip parse(
            Map<String, ?> values,
            Notation notation,
            TimeBasis basis,
            Function<String, @Nullable ColumnMeaning> names) {
        @Nullable ColumnMeaning[] meanings = new ColumnMeaning[values.size()];
        int[] bestRank = new int[FIELDS.length];
        Arrays.fill(bestRank, NOT_NAMED);
        int index = 0;
        for (String name : values.keySet()) {
            ColumnMeaning meaning = names.apply(name);
            meanings[index++] = meaning;
            if (meaning != null) {
                int field = meaning.field().ordinal();
                bestRank[field] = Math.min(bestRank[field], rank(meaning, values.get(name)));
            }
        }
        TripDraft draft = new TripDraft(notation, basis);
        Map<String, String> remarks = new LinkedHashMap<>();
        Map<String, @Nullable Object> columns = new HashMap<>();
        long named = 0;
        index = 0;
        for (Map.Entry<String, ?> entry : values.entrySet()) {
            ColumnMeaning meaning = meanings[index++];
            if (meaning == null) {
                columns.put(entry.getKey(), entry.getValue());
                NestedFields.path(entry.getKey(), entry.getValue(), 1)
                        .ifPresent(path -> remarks.put(entry.getKey(), "ignored: the trip fields inside " + path));
                NearMisses.of(entry.getKey())
                        .filter(field -> bestRank[field.ordinal()] == NOT_NAMED && !field.revealsTip())
                        .ifPresent(field -> remarks.put(
                                entry.getKey(), "ignored: " + entry.getKey() + " (did you mean " + field.id() + "?)"));
            } else if (rank(meaning, entry.getValue())
                    == bestRank[meaning.field().ordinal()]) {
                named |= DerivedFields.bits(meaning.field());
                try {
                    draft.value(meaning, entry.getValue());
                } catch (UnreadableValue e) {
                    String advice =
                            meaning.field().kind() == Field.Kind.TIME ? " Write it as 2025-01-31T18:30:00." : "";
                    throw new InputFault(entry.getKey() + ": " + e.getMessage() + "." + advice, e);
                }
                if (meaning.field().kind() == Field.Kind.TIME && !basis.utc() && isZoned(entry.getValue())) {
                    remarks.put(
                            entry.getKey(),
                            "zone mark not applied: " + entry.getKey() + "=" + entry.getValue()
                                    + " is read as local time");
                }
            }
        }
        draft.complete();
        DurationDoubts.remark(draft).ifPresent(doubt -> remarks.put(Field.TRIP_TIME_IN_SECS.id(), doubt));
        Trip trip = draft.toTrip(draft.knownFields(named), columns, remarks);
        if (draft.runsBackwards()) {
            throw new InputFault("dropoff_datetime: it is before pickup_datetime.");
        }
        return possible(trip);
    }

    /** Rows of stacked tables have one spelling empty and another filled. */
    private static int rank(ColumnMeaning meaning, @Nullable Object value) {
        boolean empty = value == null || (value instanceof String text && Notation.meansMissing(text));
        return meaning.rank() + (empty ? WITHOUT_VALUE : 0);
    }

    private static boolean isZoned(@Nullable Object time) {
        return time != null && Notation.isInstant(time);
    }

    private static Trip possible(Trip trip) {
        for (Field field : FIELDS) {
            if (Double.isNaN(trip.number(field)) || field.kind() == Field.Kind.TIME || field.revealsTip()) {
                continue;
            }
            switch (field) {
                case PICKUP_HOUR -> require(trip, field, 0, 23);
                case PICKUP_WEEK -> require(trip, field, 1, 53);
                case WEEKDAY -> require(trip, field, 1, 7);
                case PASSENGER_COUNT -> require(trip, field, 0, 99);
                case PICKUP_LATITUDE, DROPOFF_LATITUDE -> require(trip, field, -90, 90);
                case PICKUP_LONGITUDE, DROPOFF_LONGITUDE -> require(trip, field, -180, 180);
                default -> require(trip, field, Charges.mayBeNegative(field) ? -BEYOND_ANY_TRIP : 0, BEYOND_ANY_TRIP);
            }
        }
        return trip;
    }

    private static void require(Trip trip, Field field, double lowest, double highest) {
        double value = trip.number(field);
        if (value < lowest || value > highest) {
            throw new InputFault(String.format(
                    Locale.ROOT,
                    "%s: %s is impossible. Give a value from %,.0f to %,.0f, %sor leave it out.",
                    field.id(),
                    trip.value(field),
                    lowest,
                    highest,
                    field == Field.WEEKDAY ? "with Monday as 1, " : ""));
        }
    }
}
