package dev.tipcast.app.internal.view;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.PlaceTable;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.domain.training.TuningResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inside of a saved model, for people. */
public record ModelText(TipModel model, PrintWriter out) {
    private static final int STEPS_SHOWN = 20;

    /** The rule's rates, by payment type. */
    static Map<String, Double> rates(PaymentRule rule, Encoding encoding) {
        List<String> types = rule.paymentColumn() < 0
                ? List.of()
                : encoding.columns().get(rule.paymentColumn()).categories();
        Map<String, Double> rates = new LinkedHashMap<>();
        for (int i = 0; i < rule.rates().length; i++) {
            rates.put(i < types.size() ? types.get(i) : "(missing)", rule.rates()[i]);
        }
        return rates;
    }

    public void print(boolean trees) {
        ModelCard card = model.card();
        out.println();
        out.println("== " + card.name() + ": " + card.algorithm() + " for "
                + card.task().id() + (card.best() ? ", the best of its run" : "") + " ==");
        if (!card.settings().values().isEmpty()) {
            out.println("Hyperparameters: " + card.settings());
        }
        Hurdle hurdle = model.fitted().hurdle();
        if (hurdle != null && hurdle.ownPredictor()) {
            out.println(
                    "A hurdle model: it gives the mean of a tip that is left, which is multiplied by the probability from "
                            + hurdle.name() + ".");
        }
        printMetrics(card);
        printArithmetic(model.fitted().predictor());
        printPermutations(card.importances());
        printLog(card.log());
        card.residuals().ifPresent(this::printResiduals);
        card.tuning().ifPresent(this::printTuning);
        if (trees && model.fitted().predictor() instanceof TreeEnsemble ensemble) {
            printTrees(ensemble);
        }
    }

    private void printMetrics(ModelCard card) {
        Table table = new Table(List.of("metric", "validation", "test", "card trips"));
        card.test()
                .all()
                .values()
                .forEach((metric, value) -> table.add(List.of(
                        metric.label(),
                        Display.score(card.validation().value(metric)),
                        Display.score(value),
                        Display.score(card.test()
                                .card()
                                .map(metrics -> metrics.value(metric))
                                .orElse(Double.NaN)))));
        section("Metrics", table);
    }

    private void printArithmetic(Predictor predictor) {
        if (predictor instanceof Linear linear) {
            Table table = new Table(List.of("feature", "coefficient"))
                    .add(List.of("(intercept)", Display.precise(linear.intercept())));
            linear.coefficients(model.encoding())
                    .forEach((name, value) -> table.add(List.of(name, Display.precise(value))));
            section("Coefficients, in the features' own units" + marginNote(), table);
        } else if (predictor instanceof PaymentRule rule) {
            boolean lines = rule.intercepts().length > 0;
            Table table = new Table(
                    lines ? List.of("payment type", "rate", "plus dollars") : List.of("payment type", "rate"));
            Iterator<Double> intercepts = Arrays.stream(rule.intercepts()).iterator();
            rates(rule, model.encoding())
                    .forEach((type, rate) -> table.add(
                            lines
                                    ? List.of(type, Display.score(rate), Display.score(intercepts.next()))
                                    : List.of(type, Display.score(rate))));
            section(
                    rule.fareColumn() < 0
                            ? "Rates"
                            : "Rates, as shares of "
                                    + model.encoding()
                                            .columns()
                                            .get(rule.fareColumn())
                                            .definition()
                                            .id(),
                    table);
            PlaceTable places = rule.table();
            if (places != null) {
                out.println("The answer is multiplied by a factor for each of "
                        + Display.count(places.keys().length, "route") + ".");
            }
        } else if (predictor instanceof TreeEnsemble ensemble) {
            Table table = new Table(List.of("feature", "share"));
            ensemble.gainShares(model.encoding())
                    .forEach((feature, share) -> table.add(List.of(feature.id(), Display.score(share))));
            section(
                    "Importances: each feature's share of the gain in "
                            + ensemble.trees().size() + " trees",
                    table);
        }
    }

    private String marginNote() {
        return model.fitted().link() == Link.LOGISTIC ? " (the sum is the log of the odds)" : "";
    }

    private void printPermutations(List<Importance> importances) {
        if (importances.isEmpty()) {
            return;
        }
        Table table = new Table(List.of("feature", "all trips", "card trips"));
        importances.forEach(importance -> table.add(List.of(
                importance.definition().id(),
                Display.score(importance.all()),
                Display.score(importance.card().orElse(Double.NaN)))));
        String metric = Metric.headline(model.card().task()).label();
        section("Permutation importances: the fall in " + metric + " when a feature is shuffled", table);
    }

    private void printLog(TrainingLog log) {
        if (log.iterations() > 0) {
            out.println();
            out.println("Iterations: " + log.iterations());
        }
        int steps =
                Math.max(log.trainingHistory().size(), log.validationHistory().size());
        if (steps == 0) {
            return;
        }
        Map<String, List<Double>> histories =
                new TreeMap<>(Map.of("training", log.trainingHistory(), "validation", log.validationHistory()));
        histories.values().removeIf(List::isEmpty);
        Table table = new Table(
                Stream.concat(Stream.of("step"), histories.keySet().stream()).toList());
        int stride = (steps + STEPS_SHOWN - 1) / STEPS_SHOWN;
        IntStream.range(0, steps)
                .filter(step -> step % stride == 0 || step == steps - 1)
                .forEach(step -> {
                    List<String> row = new ArrayList<>(List.of(String.valueOf(step)));
                    histories.values().forEach(history -> row.add(at(history, step, Display::precise)));
                    table.add(row);
                });
        section("Objective history: " + log.objective() + (stride > 1 ? " (--json has every step)" : ""), table);
    }

    private void printResiduals(Residuals residuals) {
        List<String> row = DoubleStream.of(
                        residuals.min(),
                        residuals.lowerQuartile(),
                        residuals.median(),
                        residuals.upperQuartile(),
                        residuals.max())
                .mapToObj(Display::score)
                .toList();
        section(
                "Residuals on the training trips: actual minus predicted",
                new Table(List.of("min", "25%", "median", "75%", "max")).add(row));
    }

    private void printTuning(TuningResult tuning) {
        List<String> header = new ArrayList<>(List.of("candidate", "mean"));
        IntStream.rangeClosed(1, tuning.folds())
                .forEach(fold -> header.add(tuning.folds() == 1 ? "hold-out" : "fold " + fold));
        header.add("");
        Table table = new Table(header);
        for (int i = 0; i < tuning.candidates().size(); i++) {
            TuningResult.Candidate candidate = tuning.candidates().get(i);
            List<String> row =
                    new ArrayList<>(List.of(candidate.settings().toString(), Display.score(candidate.meanScore())));
            IntStream.range(0, tuning.folds()).forEach(fold -> row.add(at(candidate.scores(), fold, Display::score)));
            row.add(
                    i == tuning.winner()
                            ? "winner"
                            : candidate.failure().map(why -> "failed: " + why).orElse(""));
            table.add(row);
        }
        section("Tuning, by " + tuning.metric().label(), table);
    }

    private void printTrees(TreeEnsemble ensemble) {
        out.println();
        out.println("Trees: each adds one leaf to a base of " + Display.precise(ensemble.base()) + marginNote()
                + ensemble.start()
                        .map(line -> ", plus " + Display.precise(line.intercept()) + ", plus "
                                + Display.precise(line.slope()) + " of the bill")
                        .orElse(""));
        for (int i = 0; i < ensemble.trees().size(); i++) {
            out.println("Tree " + (i + 1));
            new TreeView(ensemble.trees().get(i), model.encoding()).print(0, "  ", out);
        }
    }

    private static String at(List<Double> values, int index, Function<Double, String> format) {
        return index < values.size() ? format.apply(values.get(index)) : "-";
    }

    private void section(String title, Table table) {
        out.println();
        out.println(title);
        table.print(out);
    }
}
