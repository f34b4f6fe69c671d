package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.internal.trip.Charges;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Hides fields of a trip at random, so that a model meets every kind of caller, and the likely kinds most often. */
public final class Masking {
    /** The kinds of caller, and how often each is drawn. */
    private enum Caller {
        AT_PICKUP(0.28),
        BEFORE_PAYING(0.24),
        FARE_AND_PAYMENT(0.12),
        /** Knows one of {@link Masking#SOLE_GROUPS}, and little else. Left to chance, too few would for trees to learn from. */
        ONE_THING(0.18),
        /** Knows a random share of the fields. */
        ANYONE(0.18);

        private static final Caller[] ALL = values();

        private final double share;

        Caller(double share) {
            this.share = share;
        }

        static Caller drawn(double draw) {
            double below = 0;
            for (Caller caller : ALL) {
                below += caller.share;
                if (draw < below) {
                    return caller;
                }
            }
            return ANYONE;
        }

        /** The chance of knowing a group for which the kind has no chance of its own. */
        double knownShare(double draw) {
            return switch (this) {
                case FARE_AND_PAYMENT -> Math.max(0, 1.4 * draw - 0.4); // They often send nothing else.
                case ONE_THING -> 0.05;
                default -> draw * draw; // More send few fields than many.
            };
        }
    }

    /** How often such a caller lacks a field that others of the kind have. */
    private static final double FORGETS = 0.1;

    /** How often the charges are known one by one, and not all or none. */
    private static final double SOME_CHARGES = 0.3;

    /** Fields that are known or hidden together, with the chance that each kind of caller knows them. */
    private enum Group {
        PAYMENT(0, 0, 1, Field.PAYMENT_TYPE),
        FARE(0, 1, 1, Field.FARE_AMOUNT),
        DISTANCE(FORGETS, 1 - FORGETS, Double.NaN, Field.TRIP_DISTANCE),
        DURATION(0, 1 - FORGETS, Double.NaN, Field.TRIP_TIME_IN_SECS, Field.DROPOFF_DATETIME),
        DAY(1 - FORGETS, 1 - FORGETS, Double.NaN, Field.WEEKDAY, Field.PICKUP_WEEK),
        HOUR(1 - FORGETS, 1 - FORGETS, Double.NaN, Field.PICKUP_HOUR),
        ORIGIN(
                1 - FORGETS / 2,
                1 - FORGETS,
                Double.NaN,
                Field.PICKUP_ZONE,
                Field.PICKUP_LONGITUDE,
                Field.PICKUP_LATITUDE),
        DESTINATION(
                1 - FORGETS,
                1 - FORGETS,
                Double.NaN,
                Field.DROPOFF_ZONE,
                Field.DROPOFF_LONGITUDE,
                Field.DROPOFF_LATITUDE),
        PASSENGERS(0.6, 0.6, Double.NaN, Field.PASSENGER_COUNT),
        VENDOR(0.2, 0.3, Double.NaN, Field.VENDOR_ID),
        RATE(FORGETS, 0.3, Double.NaN, Field.RATE_CODE),
        HAIL(0.2, 0.3, Double.NaN, Field.TRIP_TYPE),
        CHARGES(0, 0.3, Double.NaN, Charges.ALL.toArray(Field[]::new));

        @SuppressWarnings("ImmutableEnumChecker") // Neither array is ever changed.
        private final double[] chances;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Field[] fields;

        /** NaN stands for the caller's random share. */
        Group(double atPickup, double beforePaying, double fareAndPayment, Field... fields) {
            this.chances = new double[] {atPickup, beforePaying, fareAndPayment, Double.NaN, Double.NaN};
            this.fields = fields;
        }
    }

    private static final Group[] GROUPS = Group.values();

    /** Each as often as it is listed. A zone has the most values to learn. */
    private static final List<Group> SOLE_GROUPS = List.of(
            Group.DISTANCE,
            Group.DISTANCE,
            Group.DURATION,
            Group.DURATION,
            Group.ORIGIN,
            Group.ORIGIN,
            Group.ORIGIN,
            Group.DESTINATION,
            Group.FARE);

    private Masking() {}

    /**
     * The trip as a random caller knows it.
     *
     * @param draw its example's, which with the number of the copy decides what is hidden
     */
    public static Trip hide(Trip trip, float draw, int copy) {
        SplittableRandom random = new SplittableRandom(((long) Float.floatToIntBits(draw) << 8) + copy);
        Caller caller = Caller.drawn(random.nextDouble());
        double share = caller.knownShare(random.nextDouble());
        Group sole = caller == Caller.ONE_THING ? SOLE_GROUPS.get(random.nextInt(SOLE_GROUPS.size())) : null;
        Set<Field> known = EnumSet.noneOf(Field.class);
        for (Group group : GROUPS) {
            double chance = group.chances[caller.ordinal()];
            if (group == sole || random.nextDouble() < (Double.isNaN(chance) ? share : chance)) {
                boolean oneByOne = group == Group.CHARGES && random.nextDouble() < SOME_CHARGES;
                for (Field field : group.fields) {
                    if (!oneByOne || random.nextBoolean()) {
                        known.add(field);
                    }
                }
            }
        }
        if (known.contains(Field.WEEKDAY) && known.contains(Field.PICKUP_HOUR)) {
            known.add(Field.PICKUP_DATETIME);
        }
        if (known.contains(Field.PICKUP_LATITUDE) && known.contains(Field.DROPOFF_LATITUDE)) {
            known.add(Field.DIRECT_DISTANCE);
        }
        double columnShare = caller == Caller.AT_PICKUP || caller == Caller.BEFORE_PAYING ? 0.7 : share;
        return trip.knowingOnly(known, column -> random.nextDouble() < columnShare);
    }
}
