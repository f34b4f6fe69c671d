package dev.tipcast.domain.model;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import java.io.Serializable;
import java.util.List;

/**
 * Answers in a model's place when a trip is only partly known. It was fitted on trips with fields hidden at random.
 *
 * @param fitted reads the input of {@code encoding}
 * @param features what it may know
 * @param watched the columns of the model that it stands in for; do not modify
 * @hidden
 */
@Internal
public record PartialModel(
        FittedModel fitted, List<FeatureDefinition> features, PartialEncoding encoding, int[] watched)
        implements Serializable {
    /** Checks that the parts belong together. */
    public PartialModel {
        features = List.copyOf(features);
        ModelChecks.require(fitted.predictor() instanceof TreeEnsemble, "only trees can answer for partly known trips");
        fitted.predictor().checkAgainst(encoding.encoding());
    }

    /** The columns that a model with these features cannot do without. A rule's table has an answer for unknown places. */
    public static int[] watched(Encoding encoding, List<FeatureDefinition> features, FittedModel model) {
        List<Feature> spared = model.predictor() instanceof PaymentRule ? Features.places(features) : List.of();
        return encoding.columnsOf(
                features.stream().filter(feature -> !spared.contains(feature)).toList());
    }

    /** Whether this input of the run's encoding is one for this model. */
    public boolean answers(float[] input) {
        return encoding.anyUnknown(input, watched);
    }
}
