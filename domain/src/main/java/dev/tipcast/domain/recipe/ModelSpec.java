package dev.tipcast.domain.recipe;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One model of a recipe. */
@Value.Immutable
@ValueStyle
public interface ModelSpec {
    /** Unique in its recipe. It becomes a folder's name. */
    String name();

    /** The question to answer. */
    Task task();

    /** What fits it. */
    Algorithm algorithm();

    /** What it may know. Those that the trips lack are left out. */
    List<Feature> features();

    /** The settings that differ from the algorithm's defaults. */
    @Value.Default
    default Settings settings() {
        return Settings.NONE;
    }

    /** Whether a predicted tip below zero becomes zero. Default: true. */
    @Value.Default
    default boolean clipTips() {
        return true;
    }

    /** How its settings are tuned. */
    Optional<Search> search();

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link ModelSpec}. */
    final class Builder extends ImmutableModelSpec.Builder {}
}
