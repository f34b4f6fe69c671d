package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.training.TrainedModel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A trained model on its way through validation and testing, which fill in its card. Not thread-safe. */
final class Contender {
    /** In AUC or R². Few validation trips can be sure of nothing, and that is just when a rule is the safer choice. */
    private static final double LARGE_LEAD = 0.05;

    /** Many validation trips can be sure of a lead that is too small to matter. */
    private static final double LEAST_LEAD = 0.002;

    final String name;
    final Task task;
    final boolean baseline;
    final List<FeatureDefinition> features;
    final ModelCard.Builder card;
    FittedModel fitted;
    Metrics validation = new Metrics(0, Map.of(), Optional.empty());
    /** Null when the measurer gives no more than the {@link #validation} metrics. */
    @Nullable
    Scorecard onValidation;

    boolean best;

    /** For a best model: the strongest rule that knows no more than each kind of caller. */
    final Map<View, Contender> viewRules = new EnumMap<>(View.class);

    /** For a best model that is no rule itself: the payment rule, then the strongest rule that knows no more. */
    List<Contender> rivals = List.of();

    /** For a model with {@link #rivals}. */
    List<Importance> importances = List.of();

    Contender(TrainedModel model, List<LearningPoint> curve) {
        name = model.spec().name();
        task = model.spec().task();
        baseline = SimpleRule.isBaseline(name);
        features = model.request().allFeatures();
        fitted = model.model();
        card = ModelCard.builder()
                .name(name)
                .task(task)
                .algorithm(model.spec().algorithm().id())
                .baseline(baseline)
                .settings(model.request().settings())
                .features(model.request().features())
                .customFeatures(model.request().customFeatures())
                .seconds(model.seconds())
                .log(model.fit().log())
                .learningCurve(curve)
                .tuning(model.tuning());
    }

    /** Its features, and those behind its probability. */
    List<FeatureDefinition> known() {
        Hurdle hurdle = fitted.hurdle();
        return hurdle == null
                ? features
                : Stream.concat(features.stream(), hurdle.features().stream())
                        .distinct()
                        .toList();
    }

    /** Whether it is ahead of the other on the validation trips by more than chance, or by much that no one outlier explains. */
    boolean clearlyBeats(Contender other) {
        if (onValidation == null || other.onValidation == null) {
            Metric metric = Metric.headline(task);
            return validation.value(metric) - other.validation.value(metric) > LARGE_LEAD;
        }
        return onValidation.leastGainOver(other.onValidation, task) > LARGE_LEAD
                || onValidation.gainsOver(other.onValidation, task).stream()
                        .anyMatch(gain -> !gain.cardOnly() && gain.low() > LEAST_LEAD);
    }

    /** Whether its card shows its errors on the training trips, as a regression's summary does. */
    boolean showsResiduals() {
        return fitted.predictor() instanceof Linear linear && !linear.terms().isEmpty();
    }

    /** Notes what it adds to each of its {@link #rivals}. */
    void gained(Function<Contender, List<Gain>> over) {
        card.gains(over.apply(rivals.get(0)))
                .strongestRule(Optional.of(rivals.get(1).name))
                .gainsOverStrongestRule(over.apply(rivals.get(1)));
    }
}
