package dev.tipcast.domain.store;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.style.ValueStyle;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.domain.training.TuningResult;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** What is known about a model, apart from its arithmetic. */
@Value.Immutable
@ValueStyle
public interface ModelCard {
    /** Unique in its run, and safe as a folder's name. */
    String name();

    /** The question that it answers. */
    Task task();

    /** Such as {@code forest} or {@code xgboost}; the baselines are {@code constant} and {@code payment-rule}. */
    String algorithm();

    /** Whether it is the constant or the payment rule. */
    boolean baseline();

    /** Whether it is its run's choice for its task. */
    boolean best();

    /** All of its settings, defaults and tuned values included. */
    Settings settings();

    /** The features that it was given. */
    List<Feature> features();

    /** The time spent on its fits, tuning included. A shared fit is divided among its users. */
    double seconds();

    /** On the validation trips, which chose the best model. */
    Metrics validation();

    /** On the test trips. */
    Assessment test();

    /** How the fit went. */
    TrainingLog log();

    /** The search that chose its settings. */
    Optional<TuningResult> tuning();

    /** For a linear model, its errors on the trips that it was fitted on. */
    Optional<Residuals> residuals();

    /** For a best model, what it adds to the payment rule. */
    List<Gain> gains();

    /** For a best model, its permutation importances, largest first. */
    List<Importance> importances();

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link ModelCard}. */
    final class Builder extends ImmutableModelCard.Builder {}
}
