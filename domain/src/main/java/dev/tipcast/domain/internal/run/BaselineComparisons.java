package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.evaluation.KnownFields;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Comparison;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Measures saved models beside their own baselines, in one pass. */
final class BaselineComparisons {
    private BaselineComparisons() {}

    static List<Comparison> of(List<TipModel> models, Forecaster served, Evaluator evaluator) {
        Stream<Forecaster> rules = models.stream()
                .flatMap(model -> model.baselines().values().stream())
                .map(rule -> Forecaster.of(served.encoding(), rule));
        Iterator<Map<Task, Assessment>> measured = evaluator
                .assess(Stream.concat(Stream.of(served), rules).toList())
                .iterator();
        Map<Task, Assessment> now = measured.next();
        List<Comparison> comparisons = new ArrayList<>();
        for (TipModel model : models) {
            Task task = model.card().task();
            Map<String, Assessment> baselines = new LinkedHashMap<>();
            model.baselines()
                    .keySet()
                    .forEach(name -> baselines.put(
                            name, Objects.requireNonNull(measured.next().get(task))));
            comparisons.add(new Comparison(model, Objects.requireNonNull(now.get(task)), baselines));
        }
        return comparisons;
    }

    /** For examples that hold only what one caller knows. */
    static List<Comparison> knowing(KnownFields known, List<TipModel> models, Forecaster served, Evaluator evaluator) {
        List<TipModel> inView =
                models.stream().map(model -> testedKnowing(known, model)).toList();
        return of(inView, served, evaluator).stream()
                .map(BaselineComparisons::withStrongestRuleNow)
                .toList();
    }

    /** Its figures at training are then those of the same view, or none. */
    private static TipModel testedKnowing(KnownFields known, TipModel model) {
        Metrics then = model.card().views().stream()
                .filter(view -> view.view().equals(known.id()))
                .map(ViewFigures::metrics)
                .findFirst()
                .orElse(new Metrics(0, Map.of(), Optional.empty()));
        return TipModel.builder()
                .from(model)
                .card(ModelCard.builder()
                        .from(model.card())
                        .test(new Assessment(then, Optional.empty(), Optional.empty()))
                        .build())
                .build();
    }

    /** The card's rule may need what this caller lacks. No rule was shown more than the model, so the best of them is its rival. */
    private static Comparison withStrongestRuleNow(Comparison comparison) {
        TipModel model = comparison.model();
        Metric metric = Metric.headline(model.card().task());
        Optional<String> strongest = comparison.baselines().entrySet().stream()
                .filter(rule -> !Double.isNaN(rule.getValue().all().value(metric)))
                .max(Comparator.comparingDouble(rule -> rule.getValue().all().value(metric)))
                .map(Map.Entry::getKey);
        ModelCard card =
                ModelCard.builder().from(model.card()).strongestRule(strongest).build();
        return new Comparison(
                TipModel.builder().from(model).card(card).build(), comparison.now(), comparison.baselines());
    }
}
