package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the models rely on, and how they were fitted. */
final class InsideSection {
    private static final int MOST_FEATURES = 10;
    private static final int MOST_TERMS = 16;
    private static final int MOST_STEPS = 300;
    private static final int MOST_CURVES = 24;

    /** On a shorter axis, a gain that is too small to go on for would look steep. */
    private static final double LEAST_LEARNING_SPAN = 0.02;

    private InsideSection() {}

    static Section of(List<TipModel> models) {
        Section section = new Section("inside", "Inside the models");
        List<ModelCard> cards = models.stream().map(TipModel::card).toList();
        cards.stream().filter(ModelCard::best).forEach(card -> section.add(importances(card)));
        Map<Task, List<TipModel>> byTask = models.stream()
                .filter(model -> !model.card().baseline())
                .collect(Collectors.groupingBy(model -> model.card().task(), TreeMap::new, Collectors.toList()));
        byTask.forEach((task, fitted) -> splitGains(task, fitted).ifPresent(section::add));
        byTask.forEach((task, fitted) -> coefficients(task, fitted).ifPresent(section::add));
        if (byTask.isEmpty()) {
            return section;
        }
        section.add(Block.heading("Training"));
        section.add(settings(cards).foldedAbove(0));
        cards.stream()
                .filter(card -> card.learningCurve().size() > 1)
                .limit(MOST_CURVES)
                .forEach(card -> section.add(learningCurve(card)));
        cards.stream()
                .filter(card -> card.log().trainingHistory().size() > 1
                        || card.log().validationHistory().size() > 1)
                .limit(MOST_CURVES)
                .forEach(card -> section.add(trainingCurve(card)));
        TuningTables.addTo(section, cards);
        return section;
    }

    private static Block importances(ModelCard card) {
        List<Importance> top = card.importances().stream()
                .filter(fall -> fall.all() != 0 || fall.card().orElse(0) != 0)
                .sorted(Comparator.comparingDouble(
                        (Importance fall) -> -Math.max(fall.all(), fall.card().orElse(fall.all()))))
                .limit(MOST_FEATURES)
                .toList();
        Chart chart = new Chart(
                "What " + card.name() + " relies on for " + card.task().id(),
                "How much worse the model gets when one feature is shuffled.",
                ChartAxis.categories(
                        "Feature",
                        top.stream().map(fall -> fall.definition().id()).toList()),
                ChartAxis.number("Fall in " + Metric.headline(card.task()).label()));
        chart.with(Series.over("All trips", Series.Mark.BAR, Series.Tone.ALL, top, Importance::all));
        if (LeaderboardSection.cardApart(card.test()).isPresent()) {
            chart.with(Series.over(
                    "Card trips",
                    Series.Mark.BAR,
                    Series.Tone.CARD,
                    top,
                    fall -> fall.card().orElse(Double.NaN)));
        }
        return chart.turned()
                .orAbsent(card.importances().isEmpty() ? "it is a baseline" : "shuffling a feature changes nothing");
    }

    private static Optional<HtmlTable> splitGains(Task task, List<TipModel> models) {
        Map<String, Map<String, Double>> byModel = new LinkedHashMap<>();
        for (TipModel model : models) {
            if (model.fitted().predictor() instanceof TreeEnsemble trees) {
                Map<String, Double> shares = new LinkedHashMap<>();
                trees.gainShares(model.encoding()).forEach((feature, share) -> shares.put(feature.id(), share));
                byModel.put(model.card().name(), shares);
            }
        }
        return sideBySide(
                task.id() + ": importances in the tree models",
                "Each feature's share of the gain from all of a model's splits.",
                byModel,
                name -> 1,
                Display::percent);
    }

    private static Optional<HtmlTable> coefficients(Task task, List<TipModel> models) {
        Map<String, Map<String, Double>> byModel = new LinkedHashMap<>();
        Map<String, Double> spreads = new HashMap<>(Map.of("(intercept)", Double.MAX_VALUE));
        for (TipModel model : models) {
            if (model.fitted().predictor() instanceof Linear linear) {
                Map<String, Double> terms = new LinkedHashMap<>(Map.of("(intercept)", linear.intercept()));
                terms.putAll(linear.coefficients(model.encoding()));
                byModel.put(model.card().name(), terms);
                model.encoding().columns().forEach(column -> addSpreads(column, spreads));
            }
        }
        return sideBySide(
                task.id() + ": coefficients of the linear models",
                (task == Task.TIPPED ? "Log-odds" : "Dollars")
                        + " for each unit of the feature, most influential first.",
                byModel,
                name -> spreads.getOrDefault(name, 0.0),
                Display::brief);
    }

    /** A coefficient matters in proportion to the standard deviation of what it multiplies. */
    private static void addSpreads(EncodedColumn column, Map<String, Double> spreads) {
        String feature = column.definition().id();
        if (!column.categorical()) {
            spreads.put(feature, column.training().deviation());
        }
        for (int i = 0; i < column.categories().size(); i++) {
            spreads.put(
                    feature + "=" + column.categories().get(i),
                    deviationOfShare(column.training().shares().get(i)));
        }
        spreads.put(feature + "=(missing)", deviationOfShare(column.training().missingShare()));
    }

    private static double deviationOfShare(double share) {
        return Math.sqrt(Math.max(0, share * (1 - share)));
    }

    private static Optional<HtmlTable> sideBySide(
            String title,
            String caption,
            Map<String, Map<String, Double>> byModel,
            ToDoubleFunction<String> weight,
            Function<Double, String> format) {
        Map<String, Double> sizes = new TreeMap<>();
        byModel.values()
                .forEach(values -> values.forEach(
                        (name, value) -> sizes.merge(name, Math.abs(value) * weight.applyAsDouble(name), Math::max)));
        if (sizes.isEmpty()) {
            return Optional.empty();
        }
        HtmlTable table = new HtmlTable(
                title,
                caption
                        + (sizes.size() > MOST_TERMS
                                ? " The first " + MOST_TERMS + " of " + sizes.size()
                                        + "; tipcast models show lists them all."
                                : ""),
                Stream.concat(Stream.of("Feature"), byModel.keySet().stream()).toList());
        sizes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_TERMS)
                .map(Map.Entry::getKey)
                .forEach(name -> table.add(Stream.concat(
                                Stream.of(name),
                                byModel.values().stream()
                                        .map(values -> format.apply(values.getOrDefault(name, Double.NaN))))
                        .toList()));
        return Optional.of(byModel.size() <= 3 ? table.narrow() : table);
    }

    private static HtmlTable settings(List<ModelCard> cards) {
        HtmlTable table =
                new HtmlTable("Hyperparameters of each model", "", List.of("Model", "Algorithm and hyperparameters"));
        cards.stream()
                .filter(card -> !card.baseline())
                .forEach(card -> table.add(card.name(), card.algorithm() + ": " + card.settings()));
        return table;
    }

    private static Block learningCurve(ModelCard card) {
        List<LearningPoint> points = card.learningCurve();
        return new Chart(
                        "Learning curve of " + card.name(),
                        "Where the curve is flat, more trips do not help. The model was fitted on the last size.",
                        ChartAxis.categories(
                                "Trips fitted on",
                                points.stream()
                                        .map(point -> Display.count(point.trips()))
                                        .toList()),
                        ChartAxis.number(Metric.headline(card.task()).label() + " on the validation trips")
                                .spanning(
                                        points.stream()
                                                .mapToDouble(LearningPoint::value)
                                                .filter(Double::isFinite)
                                                .summaryStatistics(),
                                        LEAST_LEARNING_SPAN))
                .with(Series.over(card.name(), Series.Mark.MARKED_LINE, Series.Tone.ALL, points, LearningPoint::value))
                .orAbsent("its metric is undefined on the validation trips");
    }

    private static Block trainingCurve(ModelCard card) {
        TrainingLog log = card.log();
        return new Chart(
                        "Training curve of " + card.name(),
                        log.validationHistory().isEmpty()
                                ? "Lower is better. A curve that still falls had not yet converged."
                                : "Lower is better. Steps past the validation curve's lowest point only fit noise.",
                        ChartAxis.number("Step"),
                        ChartAxis.number(Display.capital(log.objective())))
                .with(history("Training trips", log.trainingHistory()))
                .with(history("Validation trips", log.validationHistory()))
                .orAbsent("the fit diverged");
    }

    private static Series history(String name, List<Double> values) {
        int stride = values.size() / MOST_STEPS + 1;
        return new Series(
                name,
                Series.Mark.LINE,
                Series.Tone.NEXT,
                IntStream.range(0, values.size())
                        .filter(step -> step % stride == 0 || step == values.size() - 1)
                        .mapToObj(step -> new double[] {step + 1, values.get(step)})
                        .toList());
    }
}
