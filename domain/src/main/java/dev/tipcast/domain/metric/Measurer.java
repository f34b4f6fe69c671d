package dev.tipcast.domain.metric;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.distribution.TipCells;
import dev.tipcast.domain.internal.distribution.TipCounts;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.TipRange;
import java.util.List;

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
     * The {@link #gains} over each of these rules.
     *
     * @hidden
     */
    @Internal
    default List<List<Gain>> gainsOverEach(Examples<T> examples, FittedModel model, List<FittedModel> rules) {
        return rules.stream().map(rule -> gains(examples, model, rule)).toList();
    }

    /**
     * For tip-amount models, the shares of the bill among like validation trips, whole and with fields hidden. Empty when
     * this measurer cannot count them.
     *
     * @param cells one for each model
     * @hidden
     */
    @Internal
    default List<TipCounts> tipCounts(Examples<T> examples, List<FittedModel> models, List<TipCells> cells) {
        return List.of();
    }

    /**
     * For each model, its figures in each view, on a bounded sample of the test trips. Empty when this measurer has none.
     *
     * @hidden
     */
    @Internal
    default List<List<ViewFigures>> views(Examples<T> examples, List<FittedModel> models) {
        return List.of();
    }

    /** Permutation importance of these features, and of the encoding's custom ones, on a bounded sample of the test trips, largest first. */
    List<Importance> importances(Examples<T> examples, FittedModel model, List<Feature> features);
}
