package dev.tipcast.domain.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to answer a task for an encoded trip.
 *
 * @param task the question
 * @param predictor gives the margin
 * @param link turns the margin into the answer
 * @param range the range around a tip amount; null for probabilities, and before calibration
 */
public record FittedModel(
        Task task, Predictor predictor, Link link, @Nullable TipRange range) implements Serializable {
    /** A probability or dollars, by the task. */
    public double predict(float[] input) {
        double answer = link.apply(predictor.margin(input));
        // A forest's average can round to just outside the interval.
        return task == Task.TIPPED ? Math.min(1, Math.max(0, answer)) : answer;
    }

    /** The same model with this range. */
    public FittedModel withRange(TipRange calibrated) {
        return new FittedModel(task, predictor, link, calibrated);
    }
}
