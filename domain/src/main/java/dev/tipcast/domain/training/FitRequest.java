package dev.tipcast.domain.training;

import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Settings;
import java.util.List;

/**
 * One fit.
 *
 * @param algorithm what fits
 * @param task the question
 * @param features what the model may know; all are in the encoding
 * @param settings a value for every parameter of the algorithm
 * @param slice the trips to fit on
 * @param seed for the algorithm's own randomness
 */
public record FitRequest(
        Algorithm algorithm, Task task, List<Feature> features, Settings settings, Slice slice, long seed) {
    /** The same fit with other settings. */
    public FitRequest with(Settings other) {
        return new FitRequest(algorithm, task, features, other, slice, seed);
    }
}
