package dev.tipcast.features;

import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.trip.Field;
import java.io.Serializable;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Gives each trip its place from its own values and the seed, so that neither the number of cores nor the order of the
 * files matters. Copies of a trip get one place, and equal rows that may be different trips are told apart by counting.
 *
 * @param validationFrom trips that are picked up from then on are for validation; infinite for a random split
 * @param testFrom the same for testing
 */
record Splitter(double sample, double testShare, double validationShare, double validationFrom, double testFrom)
        implements Serializable {
    static final Splitter ALL_FOR_TESTING = new Splitter(1, 1, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final double TEST_SHARE = 0.25;

    private static final int PLENTY_OF_TRIPS = 20_000;

    /** An odd constant that is unrelated to the one inside SplittableRandom, so that twins get unrelated streams. */
    private static final long TWIN_STEP = 0xD1B54A32D192ED03L;

    static Splitter of(ExamplePlan plan, long rows, boolean testGiven, JavaRDD<KeyedTrips.Keyed> trips) {
        double validationShare = rows * plan.sample() < PLENTY_OF_TRIPS ? 0.2 : 0.1;
        if (testGiven || plan.split() != SplitMethod.TIME) {
            return new Splitter(
                    plan.sample(),
                    testGiven ? 0 : TEST_SHARE,
                    validationShare,
                    Double.POSITIVE_INFINITY,
                    Double.POSITIVE_INFINITY);
        }
        // To the minute, so that the driver holds a count for each minute and not for each trip.
        SortedMap<Double, Long> minutes = new TreeMap<>(trips.map(
                        keyed -> Math.floor(keyed.packed().trip().number(Field.PICKUP_DATETIME) / 60))
                .filter(minute -> !minute.isNaN())
                .countByValue());
        double testFrom = startAfter(minutes, 1 - TEST_SHARE);
        return new Splitter(
                plan.sample(),
                0,
                validationShare,
                startAfter(minutes.headMap(testFrom / 60), 1 - validationShare),
                testFrom);
    }

    /** The whole minute, in seconds, that about this share of the trips lie before. */
    private static double startAfter(SortedMap<Double, Long> minutes, double share) {
        double wanted =
                share * minutes.values().stream().mapToLong(Long::longValue).sum();
        long before = 0;
        for (Map.Entry<Double, Long> minute : minutes.entrySet()) {
            if (before > 0 && before + minute.getValue() / 2.0 > wanted) {
                return 60 * minute.getKey();
            }
            before += minute.getValue();
        }
        return minutes.isEmpty() ? Double.POSITIVE_INFINITY : 60 * minutes.lastKey();
    }

    /** Null for a trip that is left out. */
    @Nullable
    Placed place(KeyedTrips.Keyed keyed) {
        SplittableRandom random = new SplittableRandom(keyed.hash() + keyed.twin() * TWIN_STEP);
        if (random.nextDouble() >= sample || keyed.repeat() == KeyedTrips.Repeat.COPY_OF_TEST_TRIP) {
            return null;
        }
        double pickup = Double.isFinite(Math.min(validationFrom, testFrom))
                ? keyed.packed().trip().number(Field.PICKUP_DATETIME)
                : Double.NaN;
        boolean test = random.nextDouble() < testShare || keyed.givenAsTest() || pickup >= testFrom;
        boolean drawnToValidate = random.nextDouble() < validationShare;
        boolean validation =
                (Double.isFinite(validationFrom) && !Double.isNaN(pickup)) ? pickup >= validationFrom : drawnToValidate;
        Part part = test ? Part.TEST : validation ? Part.VALIDATION : Part.TRAIN;
        // A rare trip is there to be learned from, and would bias any metric.
        return keyed.rare() && part != Part.TRAIN ? null : new Placed(keyed.packed(), part, random.nextFloat());
    }
}
