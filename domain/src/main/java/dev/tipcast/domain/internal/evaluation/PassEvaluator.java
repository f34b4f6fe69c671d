package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.Masking;
import dev.tipcast.domain.internal.forecast.TipCells;
import dev.tipcast.domain.internal.forecast.TipCounts;
import dev.tipcast.domain.internal.forecast.TipDistribution;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.summary.Count;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Measures many models at once: each of its steps is one pass over the validation trips or the test trips. */
final class PassEvaluator extends Evaluator {
    private static final int FEWEST_COPIES = 2;
    private static final int MOST_COPIES = 6;

    /** A hurdle model's cells tell more kinds of caller apart, so few validation trips are masked again, up to about this many. */
    private static final long MASKED_TRIPS = 60_000;

    private final Rows<CachedExample> rows;
    private final Examples<?> examples;
    private final Encoding encoding;
    private long testedCardTrips;

    /** A pass, and what to do with each of its results once it has run. */
    private final class Batch {
        final Pass<CachedExample> pass = new Pass<>();
        private final List<Runnable> steps = new ArrayList<>();

        <V> void then(Supplier<V> result, Consumer<V> use) {
            steps.add(() -> use.accept(result.get()));
        }

        void run() {
            pass.run(rows);
            steps.forEach(Runnable::run);
        }
    }

    PassEvaluator(Rows<CachedExample> rows, Examples<?> examples) {
        this.rows = rows;
        this.examples = examples;
        this.encoding = examples.encoding();
    }

    @Override
    public List<Map<Task, Assessment>> assess(List<Forecaster> forecasters) {
        return Pass.forEach(rows, forecasters, (pass, forecaster) -> {
            Supplier<Scorecard> scores = Scorecard.include(pass, TEST, forecaster, 1);
            return () -> forecaster.fits().stream()
                    .map(FittedModel::task)
                    .collect(Collectors.toMap(task -> task, scores.get()::assessment));
        });
    }

    @Override
    void validate(List<Contender> all) {
        Batch batch = new Batch();
        for (Contender model : all) {
            includeValidation(batch, model, Scorecard.JACKKNIFE_GROUPS);
            if (model.task == Task.TIP_AMOUNT) {
                batch.then(
                        ErrorSpread.range(batch.pass, VALIDATION, model.fitted, encoding),
                        range -> model.fitted = model.fitted.withRange(range));
            }
        }
        batch.run();
    }

    @Override
    void calibrate(List<Contender> all) {
        Batch batch = new Batch();
        for (Contender model :
                all.stream().filter(each -> each.task == Task.TIP_AMOUNT).toList()) {
            // Only now does it have a range to be measured by.
            includeValidation(batch, model, 1);
            if (model.best || !model.baseline) {
                TipCells cells = new TipCells(encoding, model.features, model.fitted.hurdle() != null);
                batch.then(
                        batch.pass.include(
                                tipCounts(model.fitted, cells, encoding, copies(model.fitted)),
                                counts -> new TipDistribution(cells, counts)),
                        distribution -> model.fitted = model.fitted.withDistribution(distribution));
            }
        }
        // What a report needs to know before the test trips are scored.
        includeImportances(
                batch, all.stream().filter(model -> !model.rivals.isEmpty()).toList());
        batch.then(
                batch.pass.include(
                        Count.<CachedExample>summary()
                                .where(cached ->
                                        cached.isIn(TEST) && cached.example().payment() == PaymentGroup.CARD),
                        Count::rows),
                trips -> testedCardTrips = trips);
        batch.run();
    }

    /** For both tasks at once, since a hurdle model asks for the probability anyway. */
    private void includeImportances(Batch batch, List<Contender> models) {
        if (!models.isEmpty()) {
            batch.then(
                    Permutations.include(
                            batch.pass,
                            examples,
                            together(models),
                            models.stream()
                                    .flatMap(model -> model.known().stream())
                                    .distinct()
                                    .toList()),
                    byTask -> models.forEach(model -> model.importances = byTask.apply(model.task).stream()
                            .filter(importance -> model.known().contains(importance.definition()))
                            .toList()));
        }
    }

    private Forecaster together(List<Contender> models) {
        return Forecaster.of(
                encoding, models.stream().map(model -> model.fitted).toArray(FittedModel[]::new));
    }

    private ServedAmount servedAmount(Contender model, Forecaster served) {
        return new ServedAmount(
                model.name,
                served,
                together(List.of(model)),
                model.rivals.isEmpty() ? null : together(List.of(model.rivals.get(1))),
                model.importances,
                examples.counts().test(),
                testedCardTrips);
    }

    /** As the model was ranked, and so without one for partly known trips. */
    private void includeValidation(Batch batch, Contender model, int groups) {
        batch.then(
                Scorecard.include(
                        batch.pass, VALIDATION, Forecaster.of(encoding, model.fitted.withPartial(null)), groups),
                scores -> {
                    model.onValidation = scores;
                    model.validation = scores.metrics(model.task);
                });
    }

    private int copies(FittedModel model) {
        long wanted = model.hurdle() == null
                ? 0
                : MASKED_TRIPS / Math.max(1, examples.counts().validation());
        return (int) Math.min(MOST_COPIES, Math.max(FEWEST_COPIES, wanted));
    }

    /** Counts tips as shares of the bill, by cell: for whole trips, and with fields hidden. */
    private static Summary<CachedExample, TipCounts> tipCounts(
            FittedModel model, TipCells cells, Encoding encoding, int copies) {
        return Summary.<Example, TipCounts>of(
                        TipCounts.class,
                        TipCounts::new,
                        (counts, example) -> counts.add(cells, model, example.input(), example.tip()))
                .<CachedExample>fromEach(cached -> {
                    List<Example> seen = new ArrayList<>(List.of(cached.example()));
                    boolean counted = model.hurdle() == null || cached.example().tip() > 0;
                    for (int copy = 0; counted && cached.carriesTrip() && copy < copies; copy++) {
                        Example masked = cached.seenAs(
                                Masking.hide(cached.trip(), cached.example().draw(), copy), encoding);
                        // Whole trips must not share their cells with copies that a model answers worse.
                        if (!cells.looksWhole(masked.input())) {
                            seen.add(masked);
                        }
                    }
                    return seen;
                })
                .where(CachedExample.in(VALIDATION));
    }

    @Override
    void test(List<Contender> all, Watcher watcher) {
        List<Contender> best = all.stream().filter(model -> model.best).toList();
        Forecaster served = together(best);
        Batch batch = new Batch();
        Map<Contender, Scorecard> scores = new HashMap<>();
        batch.then(
                Scorecard.include(batch.pass, TEST, served, Scorecard.JACKKNIFE_GROUPS),
                together -> best.forEach(model -> scores.put(model, together)));
        best.stream()
                .filter(model -> model.task == Task.TIP_AMOUNT)
                .forEach(model -> watcher.accept(batch.pass, servedAmount(model, served)));
        for (Contender model : all) {
            if (!model.best) {
                boolean rival = best.stream()
                        .anyMatch(other -> other.rivals.contains(model) || other.viewRules.containsValue(model));
                batch.then(
                        Scorecard.include(
                                batch.pass,
                                TEST,
                                Forecaster.of(encoding, model.fitted),
                                rival ? Scorecard.JACKKNIFE_GROUPS : 1),
                        alone -> scores.put(model, alone));
            }
            if (model.showsResiduals()) {
                batch.then(
                        ErrorSpread.residuals(batch.pass, Slice.of(Part.TRAIN), model.fitted), model.card::residuals);
            }
        }
        Map<View, Scorecard> views = new EnumMap<>(View.class);
        for (View view : List.of(View.AT_PICKUP, View.BEFORE_PAYING)) {
            batch.then(Scorecard.include(batch.pass, TEST, served, view), hidden -> views.put(view, hidden));
        }
        batch.run();
        scores.forEach((model, own) -> {
            model.card.test(own.assessment(model.task));
            model.viewRules.forEach((view, rule) -> {
                Scorecard seen = views.getOrDefault(view, own);
                // Examples from a caller's own maker carry no trips to hide fields of.
                if (seen.metrics(model.task).rows() > 0) {
                    model.card.addViews(
                            seen.figures(view, model.task, rule.name, Objects.requireNonNull(scores.get(rule))));
                }
            });
            if (!model.rivals.isEmpty()) {
                model.gained(rule -> own.gainsOver(Objects.requireNonNull(scores.get(rule)), model.task));
            }
        });
    }
}
