package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import java.io.Serializable;
import java.util.List;

/**
 * Makes a model of the amount a hurdle model: its mean tip is the probability of a tip times the mean of a tip that is left.
 *
 * @param name the model of the same run that gives the probability
 * @param features those of that model's card
 * @param ownPredictor whether the model's own predictor was fitted on tipped trips. A rule's was fitted on all, and then only
 *     its model for partly known trips is multiplied
 */
public record Hurdle(String name, FittedModel probability, List<FeatureDefinition> features, boolean ownPredictor)
        implements Serializable {
    /** Checks that the parts belong together. */
    public Hurdle {
        features = List.copyOf(features);
        if (probability.task() != Task.TIPPED || probability.hurdle() != null) {
            throw new IllegalArgumentException("a hurdle needs a model of whether a trip is tipped");
        }
    }
}
