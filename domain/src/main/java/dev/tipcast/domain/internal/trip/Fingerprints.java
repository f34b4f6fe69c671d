package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What a run keeps to recognise the trips that it learned from, whatever file they come in. It holds no trip, and at most
 * about a million short hashes.
 *
 * @param sketches the most telling first; a trip is looked up in the first whose fields it has
 */
public record Fingerprints(List<Sketch> sketches) implements Serializable {

    /** Of a run that recognises no trip. */
    public static final Fingerprints NONE = new Fingerprints(List.of());

    /** The later ones are for trips that come with fewer columns. A date without a time has no hour. */
    private static final List<List<Field>> KEYS = List.of(
            List.of(Field.PICKUP_DATETIME, Field.PICKUP_HOUR, Field.TRIP_DISTANCE, Field.FARE_AMOUNT, Field.TIP_AMOUNT),
            List.of(Field.PICKUP_DATETIME, Field.PICKUP_HOUR, Field.FARE_AMOUNT, Field.TIP_AMOUNT),
            List.of(
                    Field.PICKUP_HOUR,
                    Field.TRIP_TIME_IN_SECS,
                    Field.TRIP_DISTANCE,
                    Field.FARE_AMOUNT,
                    Field.TIP_AMOUNT),
            List.of(Field.TRIP_TIME_IN_SECS, Field.TRIP_DISTANCE, Field.FARE_AMOUNT, Field.TIP_AMOUNT),
            List.of(Field.TRIP_DISTANCE, Field.FARE_AMOUNT, Field.TIP_AMOUNT));

    /** Of more trips a random sample is kept, so that a run's fingerprints take at most 3 MB. */
    private static final int MOST_IN_FIRST = 1_000_000;

    private static final int MOST_IN_OTHERS = 20_000;
    private static final double MOST_HELD_OUT = 50_000;

    /** Fields that are equal in more trips than this identify none. */
    private static final double USELESS_CHANCE = 0.5;

    public Fingerprints {
        sketches = List.copyOf(sketches);
    }

    /**
     * Adds the making of a run's fingerprints to a pass.
     *
     * @param fields those that the training input has
     * @param trip a row's trip; asked only of the rows that meet one of the conditions
     * @param learned the rows that models are fitted, chosen or calibrated on
     * @param heldOut the test rows, which show how often a trip is found by chance
     */
    public static <R> Supplier<Fingerprints> include(
            Pass<R> pass, Set<Field> fields, Summary.Getter<R, Trip> trip, Subset<R> learned, Subset<R> heldOut) {
        List<Supplier<Sketch>> sketches = new ArrayList<>();
        for (List<Field> key : KEYS.stream().filter(fields::containsAll).toList()) {
            Sketch.Hashing hashing =
                    Sketch.Hashing.of(key, learned.expected(), sketches.isEmpty() ? MOST_IN_FIRST : MOST_IN_OTHERS);
            double thinned = MOST_HELD_OUT / (heldOut.expected() * hashing.share());
            sketches.add(pass.include(
                    Positions.of(hashing, 1)
                            .from(trip)
                            .where(learned.rows())
                            .and(Positions.of(hashing, thinned).from(trip).where(heldOut.rows())),
                    both -> both.first().sketch(hashing, both.second())));
        }
        return () -> new Fingerprints(sketches.stream()
                .map(Supplier::get)
                .filter(sketch -> sketch.positions().length > 0 && sketch.chance() < USELESS_CHANCE)
                .toList());
    }

    /** Some of a pass's rows, and about how many they are. */
    public record Subset<R>(Summary.Condition<R> rows, long expected) {}

    /** The fields that any sketch reads. */
    public static Set<Field> fields() {
        return KEYS.stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    /** The index of the sketch to look this trip up in, or -1 when it lacks a field of each. */
    int sketchFor(Trip trip) {
        for (int index = 0; index < sketches.size(); index++) {
            if (sketches.get(index).hashing().takes(trip)) {
                return index;
            }
        }
        return -1;
    }
}
