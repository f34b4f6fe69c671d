package dev.tipcast.domain.trip;

import dev.tipcast.domain.internal.Internal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The fields that follow from others. A value that the input gives is kept, except for the labels.
 *
 * @hidden
 */
@Internal
public final class DerivedFields {
    private static final double EARTH_RADIUS_MILES = 3959;
    private static final int SECONDS_PER_DAY = 86_400;

    private static final List<Derivation> DERIVATIONS = List.of(
            new Derivation(bits(Field.PICKUP_DATETIME), bits(Field.PICKUP_HOUR, Field.PICKUP_WEEK, Field.WEEKDAY)),
            new Derivation(bits(Field.PICKUP_DATETIME, Field.DROPOFF_DATETIME), bits(Field.TRIP_TIME_IN_SECS)),
            new Derivation(
                    bits(
                            Field.PICKUP_LONGITUDE,
                            Field.PICKUP_LATITUDE,
                            Field.DROPOFF_LONGITUDE,
                            Field.DROPOFF_LATITUDE),
                    bits(Field.DIRECT_DISTANCE)),
            new Derivation(bits(Field.TIP_AMOUNT), bits(Field.TIPPED, Field.TIP_CLASS)));

    private record Derivation(long sources, long results) {}

    private DerivedFields() {}

    /** The given fields, and all that follow from them. */
    public static Set<Field> complete(Set<Field> given) {
        long bits = complete(bits(given.toArray(Field[]::new)));
        Set<Field> all = EnumSet.allOf(Field.class);
        all.removeIf(field -> (bits & bits(field)) == 0);
        return all;
    }

    /** As {@link #complete(Set)}, for sets with the bit of each field's ordinal. */
    static long complete(long given) {
        long all = given;
        for (Derivation derivation : DERIVATIONS) {
            all |= (given & derivation.sources()) == derivation.sources() ? derivation.results() : 0;
        }
        return all;
    }

    /** The fields recorded as none: those given so, and those that follow from known fields of which one is none. */
    static long recordedAsNone(long none, long known) {
        long all = none;
        for (Derivation derivation : DERIVATIONS) {
            if ((none & derivation.sources()) != 0 && (known & derivation.sources()) == derivation.sources()) {
                all |= derivation.results();
            }
        }
        return all;
    }

    static long bits(Field... fields) {
        long bits = 0;
        for (Field field : fields) {
            bits |= 1L << field.ordinal();
        }
        return bits;
    }

    /** Fills what is missing, except for an hour or a duration whose bit says that the times do not tell it. */
    static void fill(double[] numbers, long untold) {
        double pickup = numbers[Field.PICKUP_DATETIME.ordinal()];
        if (!Double.isNaN(pickup)) {
            long day = Math.floorDiv((long) pickup, SECONDS_PER_DAY);
            int weekday = Math.floorMod(day + 3, 7) + 1;

            int hour = Math.floorMod((long) pickup, SECONDS_PER_DAY) / 3600;
            if ((untold >> Field.PICKUP_HOUR.ordinal() & 1) == 0) {
                offer(numbers, Field.PICKUP_HOUR, hour);
            }
            offer(numbers, Field.WEEKDAY, weekday);
            if (Double.isNaN(numbers[Field.PICKUP_WEEK.ordinal()])) {
                // An ISO week belongs to the year of its Thursday.
                int week = (LocalDate.ofEpochDay(day + 4 - weekday).getDayOfYear() - 1) / 7 + 1;
                numbers[Field.PICKUP_WEEK.ordinal()] = week;
            }
            if ((untold >> Field.TRIP_TIME_IN_SECS.ordinal() & 1) == 0) {
                offer(numbers, Field.TRIP_TIME_IN_SECS, numbers[Field.DROPOFF_DATETIME.ordinal()] - pickup);
            }
        }
        if (Double.isNaN(numbers[Field.DIRECT_DISTANCE.ordinal()])
                && !Double.isNaN(numbers[Field.PICKUP_LATITUDE.ordinal()])) {
            numbers[Field.DIRECT_DISTANCE.ordinal()] = greatCircleMiles(numbers);
        }
        double tip = numbers[Field.TIP_AMOUNT.ordinal()];
        if (!Double.isNaN(tip)) {
            numbers[Field.TIPPED.ordinal()] = tip > 0 ? 1 : 0;
            numbers[Field.TIP_CLASS.ordinal()] = tip <= 0 ? 0 : tip <= 5 ? 1 : tip <= 10 ? 2 : tip <= 20 ? 3 : 4;
        }
    }

    private static void offer(double[] numbers, Field field, double value) {
        if (Double.isNaN(numbers[field.ordinal()])) {
            numbers[field.ordinal()] = value;
        }
    }

    private static double greatCircleMiles(double[] numbers) {
        double from = Math.toRadians(numbers[Field.PICKUP_LATITUDE.ordinal()]);
        double to = Math.toRadians(numbers[Field.DROPOFF_LATITUDE.ordinal()]);
        double across =
                Math.toRadians(numbers[Field.DROPOFF_LONGITUDE.ordinal()] - numbers[Field.PICKUP_LONGITUDE.ordinal()]);
        double north = Math.sin((to - from) / 2);
        double east = Math.sin(across / 2);
        double haversine = north * north + Math.cos(from) * Math.cos(to) * east * east;
        return 2 * EARTH_RADIUS_MILES * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
