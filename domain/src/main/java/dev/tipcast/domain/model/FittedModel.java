package dev.tipcast.domain.model;

import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.TipDistribution;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to answer a task for an encoded trip.
 *
 * @param task the question
 * @param predictor gives the margin
 * @param link turns the margin into the answer
 * @param range the range around a tip amount, for want of a distribution; null for probabilities, and before calibration
 * @param partial for Tipcast itself: what answers when the trip is only partly known, if anything
 * @param distribution for Tipcast itself: how tips spread around the answer, if that is known
 * @param hurdle for Tipcast itself: the probability of a tip, where the link gives only the mean of a tip that is left
 */
public record FittedModel(
        Task task,
        Predictor predictor,
        Link link,
        @Nullable TipRange range,
        @Nullable PartialModel partial,
        @Nullable TipDistribution distribution,
        @Nullable Hurdle hurdle)
        implements Serializable {
    /** A model as a learner gives it. */
    public FittedModel(Task task, Predictor predictor, Link link, @Nullable TipRange range) {
        this(task, predictor, link, range, null, null, null);
    }

    /** A probability, or the mean tip in dollars, by the task. */
    public double predict(float[] input) {
        return predict(input, hurdle == null ? 1 : hurdle.probability().predict(input));
    }

    /**
     * The same, for a caller who has already asked its {@link #hurdle}, if it has one, for the probability.
     *
     * @hidden
     */
    @Internal
    public double predict(float[] input, double probability) {
        if (partial != null && partial.answers(input)) {
            return (hurdle == null ? 1 : probability)
                    * partial.fitted().predict(partial.encoding().input(input));
        }
        double answer = link.apply(predictor.margin(input));
        if (task == Task.TIPPED) {
            // A forest's average can round to just outside the interval.
            return Math.min(1, Math.max(0, answer));
        }
        return hurdle != null && hurdle.ownPredictor() ? probability * answer : answer;
    }

    /** The same model with this range. */
    public FittedModel withRange(TipRange calibrated) {
        return new FittedModel(task, predictor, link, calibrated, partial, distribution, hurdle);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public FittedModel withPartial(@Nullable PartialModel other) {
        return new FittedModel(task, predictor, link, range, other, distribution, hurdle);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public FittedModel withDistribution(@Nullable TipDistribution other) {
        return new FittedModel(task, predictor, link, range, partial, other, hurdle);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public FittedModel {}

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public @Nullable PartialModel partial() {
        return partial;
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public @Nullable TipDistribution distribution() {
        return distribution;
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public FittedModel withHurdle(@Nullable Hurdle other) {
        return new FittedModel(task, predictor, link, range, partial, distribution, other);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public @Nullable Hurdle hurdle() {
        return hurdle;
    }

    /**
     * What its model for partly known trips and its hurdle may know.
     *
     * @hidden
     */
    @Internal
    public List<FeatureDefinition> moreFeatures() {
        List<FeatureDefinition> features = new ArrayList<>(partial == null ? List.of() : partial.features());
        if (hurdle != null) {
            features.addAll(hurdle.features());
            features.addAll(hurdle.probability().moreFeatures());
        }
        return features;
    }
}
