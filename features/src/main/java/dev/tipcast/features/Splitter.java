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
 * files matters. Identical trips are told apart by counting them.
 */
record Splitter(double sample, double testShare, double validationShare, double testFrom) implements Serializable {
    private static final double TEST_SHARE = 0.25;
    private static final int PLENTY_OF_TRIPS = 20_000;

    /** An odd constant that is unrelated to the one inside SplittableRandom, so that copies get unrelated streams. */
    private static final long COPY_STEP = 0xD1B54A32D192ED03L;

    static Splitter of(ExamplePlan plan, long rows, boolean testGiven, JavaRDD<KeyedTrips.Keyed> trips) {
        double validationShare = rows * plan.sample() < PLENTY_OF_TRIPS ? 0.2 : 0.1;
        boolean byTime = !testGiven && plan.split() == SplitMethod.TIME;
        return new Splitter(
                plan.sample(),
                testGiven || byTime ? 0 : TEST_SHARE,
                validationShare,
                byTime ? startOfLastQuarter(trips) : Double.POSITIVE_INFINITY);
    }

    /** To the minute, so that the driver holds a count for each minute and not for each trip. */
    private static double startOfLastQuarter(JavaRDD<KeyedTrips.Keyed> trips) {
        SortedMap<Double, Long> minutes =
                new TreeMap<>(trips.map(keyed -> Math.floor(keyed.trip().number(Field.PICKUP_DATETIME) / 60))
                        .filter(minute -> !minute.isNaN())
                        .countByValue());
        double wanted = (1 - TEST_SHARE)
                * minutes.values().stream().mapToLong(Long::longValue).sum();
        long before = 0;
        for (Map.Entry<Double, Long> minute : minutes.entrySet()) {
            if (before > 0 && before + minute.getValue() / 2.0 > wanted) {
                return 60 * minute.getKey();
            }
            before += minute.getValue();
        }
        return minutes.isEmpty() ? Double.POSITIVE_INFINITY : 60 * minutes.lastKey();
    }

    /** Null for a trip that the sample leaves out. */
    @Nullable
    Placed place(KeyedTrips.Keyed keyed) {
        SplittableRandom random = new SplittableRandom(keyed.hash() + keyed.copy() * COPY_STEP);
        if (random.nextDouble() >= sample) {
            return null;
        }
        boolean test = random.nextDouble() < testShare
                || keyed.givenAsTest()
                || keyed.trip().number(Field.PICKUP_DATETIME) >= testFrom;
        boolean validation = random.nextDouble() < validationShare;
        return new Placed(
                keyed.trip(), test ? Part.TEST : validation ? Part.VALIDATION : Part.TRAIN, random.nextFloat());
    }
}
