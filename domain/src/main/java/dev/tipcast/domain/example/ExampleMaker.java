package dev.tipcast.domain.example;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.InputTrip;
import java.util.Optional;

/**
 * Splits and encodes trips. Trips without a tip are skipped.
 *
 * @param <T> the engine's table
 */
public interface ExampleMaker<T> {
    /**
     * Samples and splits, fits the encoding on {@link Part#TRAIN} alone, and caches the examples. The same trips and
     * seed give the same examples however the trips are partitioned or ordered.
     *
     * @param test trips to test on; when empty, they are split off {@code trips}
     */
    Examples<T> prepare(CleanTrips<T> trips, Optional<CleanTrips<T>> test, ExamplePlan plan);

    /**
     * The same, and if it can, it runs the pass over all the trips while it reads them.
     *
     * @hidden
     */
    @Internal
    default Examples<T> prepare(
            CleanTrips<T> trips, Optional<CleanTrips<T>> test, ExamplePlan plan, Pass<InputTrip> alongside) {
        return prepare(trips, test, plan);
    }

    /** Encodes new trips for a saved model, all as {@link Part#TEST}, and caches them. */
    Examples<T> encode(CleanTrips<T> trips, Encoding encoding);

    /**
     * Training and validation examples with fields hidden at random, in the input of {@link PartialEncoding}. They are
     * cached until they are {@linkplain #release released}. Empty when this maker cannot make them.
     *
     * @hidden
     */
    @Internal
    default Optional<Examples<T>> masked(Examples<T> examples) {
        return Optional.empty();
    }

    /**
     * The examples of tipped trips, each with the tip less what {@code start} gives for it. They are not cached apart, and keep the
     * counts of all, so that a fit's sample is as large a share. Empty when this maker cannot make them.
     *
     * @hidden
     */
    @Internal
    default Optional<Examples<T>> tipped(Examples<T> examples, Summary.Getter<float[], Double> start) {
        return Optional.empty();
    }

    /** Frees the cache. */
    void release(Examples<T> examples);
}
