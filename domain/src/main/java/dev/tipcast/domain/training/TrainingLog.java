package dev.tipcast.domain.training;

import java.util.List;

/**
 * How a fit went.
 *
 * @param iterations the optimizer's steps, or the trees that were kept
 * @param objective what the histories measure, such as "log loss"; empty when there are none
 * @param trainingHistory the objective on the fitted trips, step by step
 * @param validationHistory the same on the validation trips, for a fit that can stop early
 */
public record TrainingLog(
        int iterations, String objective, List<Double> trainingHistory, List<Double> validationHistory) {
    /** Copies the lists. */
    public TrainingLog {
        trainingHistory = List.copyOf(trainingHistory);
        validationHistory = List.copyOf(validationHistory);
    }

    /** A log without histories. */
    public static TrainingLog of(int iterations) {
        return new TrainingLog(iterations, "", List.of(), List.of());
    }
}
