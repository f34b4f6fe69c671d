package dev.tipcast.domain.metric;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.TipRange;
import java.util.List;
import java.util.Optional;

/**
 * Measures models on examples. Each method takes one pass for all of its models, and answers in their order.
 *
 * @param <T> the engine's table
 */
public interface Measurer<T> {
    /** Metrics on all trips of the slice. */
    List<Metrics> measure(Examples<T> examples, Slice slice, List<FittedModel> models);

    /** Metrics on all trips and on card trips, with curves. */
    List<Assessment> assess(Examples<T> examples, Slice slice, List<FittedModel> models);

    /** Sizes the ranges of tip-amount models, on trips that they were not fitted on. */
    List<TipRange> calibrate(Examples<T> examples, Slice slice, List<FittedModel> models);

    /** Summaries of the errors. */
    List<Residuals> residuals(Examples<T> examples, Slice slice, List<FittedModel> models);

    /** The model's gain over the rule on the test trips: on all, then on card trips, where each is defined. */
    List<Gain> gains(Examples<T> examples, FittedModel model, FittedModel rule);

    /**
     * The examples, for passes that measure many things at once. Without them a run calls the other methods, and its
     * models have no distributions or views.
     *
     * @hidden
     */
    @Internal
    default Optional<Rows<CachedExample>> rows(Examples<T> examples) {
        return Optional.empty();
    }

    /**
     * Permutation importance of these features, and of the encoding's custom ones, on a bounded sample of the test
     * trips, largest first.
     */
    List<Importance> importances(Examples<T> examples, FittedModel model, List<Feature> features);
}
