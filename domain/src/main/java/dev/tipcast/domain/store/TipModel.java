package dev.tipcast.domain.store;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.immutables.value.Value;

/** A model as it is saved: complete in itself, so that its folder can be shipped alone. */
@Value.Immutable
@ValueStyle
public interface TipModel {
    /** Its name, settings and measures. */
    ModelCard card();

    /** Where it came from. */
    Provenance provenance();

    /** Turns trips into its input. */
    Encoding encoding();

    /** Its arithmetic. */
    FittedModel fitted();

    /** Its run's baselines for the same task, by name, to compare it with on new trips. */
    Map<String, FittedModel> baselines();

    /**
     * The features of its card, then any more that it uses for partly known trips and for its probability.
     *
     * @hidden
     */
    @Internal
    default List<FeatureDefinition> knownFeatures() {
        List<FeatureDefinition> encoded = encoding().definitions();
        // A card only names its features, and the encoding defines them.
        return Stream.concat(card().allFeatures().stream(), fitted().moreFeatures().stream())
                .distinct()
                .map(feature -> encoded.contains(feature) ? encoded.get(encoded.indexOf(feature)) : feature)
                .toList();
    }

    /** Refuses parts that do not belong together. */
    @Value.Check
    default void check() {
        for (FittedModel model : Stream.concat(Stream.of(fitted()), baselines().values().stream())
                .toList()) {
            if (model.task() != card().task()) {
                throw new IllegalArgumentException("the model's parts answer different tasks");
            }
            model.predictor().checkAgainst(encoding());
        }
        Hurdle hurdle = fitted().hurdle();
        if (hurdle != null) {
            hurdle.probability().predictor().checkAgainst(encoding());
        }
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link TipModel}. */
    final class Builder extends ImmutableTipModel.Builder {}
}
