package dev.tipcast.domain.example;

import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** How trips become examples. */
@Value.Immutable
@ValueStyle
public interface ExamplePlan {
    /** The features to encode. One that has no value in any training trip is left out. */
    List<Feature> features();

    /** The custom features to encode after them. Default: none. */
    @Value.Default
    default List<CustomFeature> customFeatures() {
        return List.of();
    }

    /**
     * Whether models for partly known trips will be fitted. Default: false.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default boolean forPartialModels() {
        return false;
    }

    /**
     * The most trips to make examples of, beside those of rare kinds; and as many again from given test trips. Default: 0,
     * no limit.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default long maxTrips() {
        return 0;
    }

    /**
     * Of the training input. A sample of {@link #maxTrips} keeps the values that are rare in it. Default: none.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default CodeTotals codes() {
        return CodeTotals.NONE;
    }

    /** A number with at most this many distinct values also gets a categorical column, for trees. Default: 0, off. */
    @Value.Default
    default int maxCategories() {
        return 0;
    }

    /** The share of the trips to use. Default: 1. */
    @Value.Default
    default double sample() {
        return 1;
    }

    /** Ignored when test trips are given. Default: random. */
    @Value.Default
    default SplitMethod split() {
        return SplitMethod.RANDOM;
    }

    /** Decides the sample, the split and the folds. */
    long seed();

    /**
     * The encoding of an earlier run on the same trips, to use in place of a new one. Default: none.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    default Optional<Encoding> encoding() {
        return Optional.empty();
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds an {@link ExamplePlan}. */
    final class Builder extends ImmutableExamplePlan.Builder {}
}
