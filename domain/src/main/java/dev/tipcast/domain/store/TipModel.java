package dev.tipcast.domain.store;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.style.ValueStyle;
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

    /** Its run's two baselines for the same task, by name, to compare it with on new trips. */
    Map<String, FittedModel> baselines();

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
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link TipModel}. */
    final class Builder extends ImmutableTipModel.Builder {}
}
