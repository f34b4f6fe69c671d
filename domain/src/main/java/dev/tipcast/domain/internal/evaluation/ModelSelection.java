package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Ranks and calibrates trained models on the validation trips, and only then measures them on the test trips. */
public final class ModelSelection {
    private static final Comparator<Contender> RANKING = Comparator.<Contender, Task>comparing(model -> model.task)
            .thenComparingDouble(model -> -model.validation.value(Metric.headline(model.task)))
            // The loss settles ties, and the cases where the headline metric is undefined.
            .thenComparingDouble(
                    model -> model.validation.value(model.task == Task.TIPPED ? Metric.LOG_LOSS : Metric.RMSE));

    private final Evaluator evaluator;
    private final Encoding encoding;

    public <T> ModelSelection(Measurer<T> measurer, Examples<T> examples) {
        this.evaluator = Evaluator.of(measurer, examples);
        this.encoding = examples.encoding();
    }

    /**
     * The models by task, and within a task from best to worst.
     *
     * @param partial the models for partly known trips, each of which joins the best of its task
     * @param servesRules whether a rule that clearly wins is the best
     */
    public List<TipModel> select(
            List<TrainedModel> trained,
            List<TrainedModel> partial,
            Map<String, List<LearningPoint>> curves,
            boolean servesRules,
            Provenance provenance,
            Evaluator.Watcher watcher) {
        List<Contender> all = trained.stream()
                .map(model ->
                        new Contender(model, curves.getOrDefault(model.spec().name(), List.of())))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Contender> hurdled =
                all.stream().filter(model -> model.fitted.hurdle() != null).toList();
        evaluator.validate(
                all.stream().filter(model -> !hurdled.contains(model)).toList());
        Contender tipped = choose(all, Task.TIPPED, partial, servesRules);

        hurdled.forEach(model -> model.fitted = model.fitted.withHurdle(hurdle(tipped, true)));
        evaluator.validate(hurdled);
        Contender amount = choose(all, Task.TIP_AMOUNT, partial, servesRules);
        if (amount.baseline && !hurdled.isEmpty()) {
            amount.fitted = amount.fitted.withHurdle(hurdle(tipped, false));
        }

        all.sort(RANKING);
        evaluator.calibrate(all);
        evaluator.test(all, watcher);
        return all.stream()
                .map(model -> TipModel.builder()
                        .card(model.card
                                .best(model.best)
                                .validation(model.validation)
                                .importances(model.importances)
                                .build())
                        .provenance(provenance)
                        .encoding(encoding)
                        .fitted(model.fitted)
                        .baselines(baselinesByName(all, model.task))
                        .build())
                .toList();
    }

    private static Hurdle hurdle(Contender tipped, boolean ownPredictor) {
        return new Hurdle(tipped.name, tipped.fitted, tipped.features, ownPredictor);
    }

    /** The recipe's best model, unless there is none or a rule that knows no more clearly beats it. */
    private Contender choose(List<Contender> all, Task task, List<TrainedModel> partial, boolean servesRules) {
        List<Contender> ranked =
                all.stream().filter(model -> model.task == task).sorted(RANKING).toList();
        Contender best =
                ranked.stream().filter(model -> !model.baseline).findFirst().orElse(ranked.get(0));
        if (!best.baseline) {
            Set<Field> fields = Features.needs(encoding.definitions());
            List<FeatureDefinition> known = best.known();
            Contender strongest = firstRule(ranked, rule -> Features.knowsNoMore(rule.features, known, fields));
            if (servesRules && strongest.clearlyBeats(best)) {
                best = strongest;
                best.card.strongestRule(Optional.of(strongest.name));
            } else {
                best.rivals = List.of(
                        firstRule(ranked, rule -> rule.name.equals(SimpleRule.PAYMENT_RULE.modelName(task))),
                        strongest);
            }
        }
        best.best = true;
        for (View view : View.values()) {
            best.viewRules.put(
                    view, firstRule(ranked, rule -> view.fields().containsAll(Features.reads(rule.features))));
        }
        for (TrainedModel model : partial) {
            if (model.spec().task() == task) {
                best.fitted = best.fitted.withPartial(new PartialModel(
                        model.model().withHurdle(null),
                        model.request().allFeatures(),
                        new PartialEncoding(encoding),
                        PartialModel.watched(encoding, best.features, best.fitted)));
            }
        }
        return best;
    }

    /** The run with the curves of its classifiers, which a store does not keep. */
    public RunContent withCurves(RunContent run) {
        List<Map<Task, Assessment>> measured = evaluator.assess(run.models().stream()
                .map(model -> Forecaster.of(List.of(model)))
                .toList());
        List<TipModel> models = new ArrayList<>();
        for (TipModel model : run.models()) {
            Assessment stored = model.card().test();
            Assessment now = Objects.requireNonNull(
                    measured.get(models.size()).get(model.card().task()));
            Assessment test = new Assessment(stored.all(), stored.card(), now.curves());
            models.add(TipModel.builder()
                    .from(model)
                    .card(ModelCard.builder().from(model.card()).test(test).build())
                    .build());
        }
        return new RunContent(
                RunRecord.builder()
                        .from(run.record())
                        .models(models.stream().map(TipModel::card).toList())
                        .build(),
                models);
    }

    /** Every run has the constant and the payment rule. */
    private static Contender firstRule(List<Contender> ranked, Predicate<Contender> wanted) {
        return ranked.stream()
                .filter(model -> model.baseline)
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, FittedModel> baselinesByName(List<Contender> ranked, Task task) {
        Map<String, FittedModel> byName = new LinkedHashMap<>();
        ranked.stream()
                .filter(model -> model.task == task && model.baseline)
                .forEach(rule -> byName.put(
                        rule.name,
                        rule.fitted.withDistribution(null).withPartial(null).withHurdle(null)));
        return byName;
    }
}
