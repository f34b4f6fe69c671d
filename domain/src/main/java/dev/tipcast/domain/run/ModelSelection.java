package dev.tipcast.domain.run;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.distribution.TipCells;
import dev.tipcast.domain.internal.distribution.TipDistribution;
import dev.tipcast.domain.internal.feature.Features;
import dev.tipcast.domain.internal.job.Background;
import dev.tipcast.domain.internal.partial.PartialEncoding;
import dev.tipcast.domain.internal.store.RunContent;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Baseline;
import dev.tipcast.domain.recipe.SimpleRule;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Ranks and calibrates trained models on the validation trips, and only then measures them on the test trips. */
final class ModelSelection<T> {
    private static final Slice VALIDATION = Slice.of(Part.VALIDATION);

    private final Measurer<T> measurer;
    private final Examples<T> examples;

    /** A model on its way through the steps. */
    private static final class Candidate {
        final String name;
        final Task task;
        final boolean baseline;
        final ModelCard.Builder card;
        final List<FeatureDefinition> features;
        FittedModel fitted;
        Metrics validation = new Metrics(0, Map.of(), Optional.empty());
        boolean best;

        Candidate(TrainedModel model) {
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
                    .tuning(model.tuning());
        }
    }

    ModelSelection(Measurer<T> measurer, Examples<T> examples) {
        this.measurer = measurer;
        this.examples = examples;
    }

    /**
     * The models by task, and within a task from best to worst.
     *
     * @param partial the models for partly known trips, each of which joins the best of its task
     */
    List<TipModel> select(
            List<TrainedModel> trained,
            List<TrainedModel> partial,
            Map<String, List<LearningPoint>> curves,
            Provenance provenance) {
        List<Candidate> all =
                new ArrayList<>(trained.stream().map(Candidate::new).toList());
        all.forEach(model -> model.card.learningCurve(curves.getOrDefault(model.name, List.of())));
        Predicate<Candidate> amount = model -> model.task == Task.TIP_AMOUNT;
        each(
                all,
                amount,
                models -> measurer.calibrate(examples, VALIDATION, models),
                (model, range) -> model.fitted = model.fitted.withRange(range));
        each(
                all,
                model -> true,
                models -> measurer.measure(examples, VALIDATION, models),
                (model, metrics) -> model.validation = metrics);
        all.sort(Comparator.<Candidate, Task>comparing(model -> model.task)
                .thenComparingDouble(model -> -model.validation.value(Metric.headline(model.task)))
                // The loss settles ties, and the cases where the headline metric is undefined.
                .thenComparingDouble(
                        model -> model.validation.value(model.task == Task.TIPPED ? Metric.LOG_LOSS : Metric.RMSE)));
        for (Task task : Task.values()) {
            best(all, task).best = true;
        }
        partial.forEach(model -> attach(model, best(all, model.spec().task())));
        addDistributions(all.stream()
                .filter(amount)
                .filter(model -> model.best || !model.baseline)
                .toList());
        Candidate forAmount = best(all, Task.TIP_AMOUNT);
        forAmount.fitted = forAmount.fitted.pairedWith(best(all, Task.TIPPED).fitted);

        measure(all);
        return all.stream()
                .map(model -> TipModel.builder()
                        .card(model.card
                                .best(model.best)
                                .validation(model.validation)
                                .build())
                        .provenance(provenance)
                        .encoding(examples.encoding())
                        .fitted(model.fitted)
                        .baselines(baselinesByName(all, model.task))
                        .build())
                .toList();
    }

    private void attach(TrainedModel partial, Candidate best) {
        if (!best.baseline) {
            best.fitted = best.fitted.withPartial(new PartialModel(
                    partial.model(),
                    partial.request().allFeatures(),
                    new PartialEncoding(examples.encoding()),
                    examples.encoding().columnsOf(best.features)));
        }
    }

    private void addDistributions(List<Candidate> models) {
        List<TipCells> cells = models.stream()
                .map(model -> new TipCells(examples.encoding(), model.features))
                .toList();
        Iterator<TipCells> next = cells.iterator();
        each(
                models,
                model -> true,
                fitted -> measurer.tipCounts(examples, fitted, cells),
                (model, counts) ->
                        model.fitted = model.fitted.withDistribution(new TipDistribution(next.next(), counts)));
    }

    /** The passes are short and do not depend on each other, so they run side by side. */
    private void measure(List<Candidate> all) {
        List<Runnable> passes = new ArrayList<>(List.of(
                () -> each(
                        all,
                        model -> true,
                        models -> measurer.assess(examples, Slice.of(Part.TEST), models),
                        (model, test) -> model.card.test(test)),
                () -> each(
                        all,
                        model -> model.best,
                        models -> measurer.views(examples, models),
                        (model, views) -> model.card.views(views)),
                () -> each(
                        all,
                        model -> model.fitted.predictor() instanceof Linear linear
                                && !linear.terms().isEmpty(),
                        models -> measurer.residuals(examples, Slice.of(Part.TRAIN), models),
                        (model, residuals) -> model.card.residuals(residuals))));
        all.stream()
                .filter(model -> model.best && !model.baseline)
                .forEach(best -> passes.add(() -> compare(best, all)));
        passes.stream()
                .map(pass -> Background.start("tipcast-measure", pass))
                .toList()
                .forEach(Background::await);
    }

    private void compare(Candidate best, List<Candidate> all) {
        Set<Field> fields = Features.needs(examples.encoding().definitions());
        Candidate paymentRule = baselines(all, best.task)
                .filter(rule -> rule.name.equals(Baseline.PAYMENT_RULE.modelName(best.task)))
                .findFirst()
                .orElseThrow();
        Candidate strongest = baselines(all, best.task)
                .filter(rule -> ModelPlan.knowsNoMore(rule.features, best.features, fields))
                .findFirst()
                .orElseThrow();
        FittedModel bare = best.fitted.withDistribution(null);
        List<List<Gain>> gains = measurer.gainsOverEach(
                examples,
                bare,
                Stream.of(paymentRule, strongest)
                        .distinct()
                        .map(rule -> rule.fitted)
                        .toList());
        List<Importance> importances = measurer.importances(examples, bare, Features.builtIn(best.features)).stream()
                .filter(importance -> best.features.contains(importance.definition()))
                .toList();
        synchronized (best) {
            best.card
                    .gains(gains.get(0))
                    .strongestRule(Optional.of(strongest.name))
                    .gainsOverStrongestRule(gains.get(gains.size() - 1))
                    .importances(importances);
        }
    }

    /** The run with the curves of its classifiers, which a store does not keep. */
    RunContent withCurves(RunContent run) {
        Iterator<Assessment> measured = measurer.assess(
                        examples,
                        Slice.of(Part.TEST),
                        run.models().stream().map(TipModel::fitted).toList())
                .iterator();
        List<TipModel> models = new ArrayList<>();
        for (TipModel model : TipModel.paired(run.models())) {
            Assessment stored = model.card().test();
            Assessment test =
                    new Assessment(stored.all(), stored.card(), measured.next().curves());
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

    /** It is a baseline only when nothing else was trained for the task. */
    private static Candidate best(List<Candidate> ranked, Task task) {
        return ranked.stream()
                .filter(model -> model.task == task)
                .min(Comparator.comparing(model -> model.baseline))
                .orElseThrow();
    }

    private static Stream<Candidate> baselines(List<Candidate> ranked, Task task) {
        return ranked.stream().filter(model -> model.task == task && model.baseline);
    }

    private static Map<String, FittedModel> baselinesByName(List<Candidate> ranked, Task task) {
        Map<String, FittedModel> byName = new LinkedHashMap<>();
        baselines(ranked, task).forEach(rule -> byName.put(rule.name, rule.fitted.withDistribution(null)));
        return byName;
    }

    /** Measures the wanted models in one pass, and hands each its result, if there are any. */
    private static <R> void each(
            List<Candidate> all,
            Predicate<Candidate> wanted,
            Function<List<FittedModel>, List<R>> pass,
            BiConsumer<Candidate, R> take) {
        List<Candidate> models = all.stream().filter(wanted).toList();
        List<R> results = pass.apply(models.stream().map(model -> model.fitted).toList());
        for (int i = 0; i < results.size(); i++) {
            synchronized (models.get(i)) {
                take.accept(models.get(i), results.get(i));
            }
        }
    }
}
