package dev.tipcast.app.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.evaluation.Backtest;
import dev.tipcast.domain.internal.evaluation.Loss;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.monitoring.Trial;
import dev.tipcast.modeling.store.RecordJson;
import java.io.PrintWriter;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/** A backtest, for people and as JSON. */
public record BacktestView(Backtest backtest, Optional<String> report) {
    public void print(PrintWriter out) {
        out.println("Recipe " + backtest.recipe() + ", trained "
                + backtest.retrained().size() + " times on " + backtest.months().size() + " months from "
                + backtest.months().firstKey() + " to " + backtest.months().lastKey());
        out.println();
        Table byMonth = table("month", "age");
        SortedMap<YearMonth, Trial> first = backtest.neverRetrained();
        for (Trial newest : backtest.retrained().values()) {
            Trial kept = Objects.requireNonNull(first.get(newest.month()));
            byMonth.add(row(
                    newest.month().toString(),
                    kept.age(),
                    metric -> backtest.value(metric).applyAsDouble(kept),
                    metric -> backtest.value(metric).applyAsDouble(newest)));
        }
        byMonth.print(out);
        out.println();
        Table byAge = table("age", "tests");
        for (Backtest.AgeBand band : backtest.byAge()) {
            byAge.add(row(
                    band.ages(),
                    band.trials(),
                    metric -> band.aged().getOrDefault(metric, Double.NaN),
                    metric -> band.retrained().getOrDefault(metric, Double.NaN)));
        }
        byAge.print(out);
        out.println();
        out.println(
                Paragraphs.wrapped("By month, the metrics are of the first models, never retrained. Ages are in months."
                        + " Retrained means the newest models, on the same "
                        + (backtest.cardOnly() ? "card trips." : "trips.")));
        report.ifPresent(location -> out.println("Report: " + location));
        out.println();
        backtest.advice().verdict().forEach(sentence -> out.println(Paragraphs.wrapped(sentence)));
    }

    private static Table table(String what, String count) {
        return new Table(List.of(what, count, "R²", "retrained", "AUC", "retrained", "in range", "retrained"));
    }

    private static List<String> row(
            String name, int count, ToDoubleFunction<Metric> aged, ToDoubleFunction<Metric> newest) {
        List<String> row = new ArrayList<>(List.of(name, Integer.toString(count)));
        for (Metric metric : List.of(Metric.R2, Metric.AUC, Metric.RANGE_COVERAGE)) {
            row.add(Display.score(aged.applyAsDouble(metric)));
            row.add(Display.score(newest.applyAsDouble(metric)));
        }
        return row;
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("recipe", backtest.recipe()).put("simulated", backtest.simulated());
        report.ifPresent(location -> json.put("report", location));
        json.put(
                "retrain_every_months",
                backtest.advice().retrainEvery().stream().boxed().findFirst().orElse(null));
        FindingsJson.putSentences(json, "verdict", backtest.advice().verdict());
        FindingsJson.putWarnings(json, backtest.notices());
        ArrayNode months = json.putArray("months");
        backtest.months()
                .forEach((month, rows) ->
                        months.addObject().put("month", month.toString()).put("rows", rows));
        ArrayNode ages = json.putArray("by_age");
        for (Backtest.AgeBand band : backtest.byAge()) {
            ObjectNode age = ages.addObject()
                    .put("youngest", band.youngest())
                    .put("oldest", band.oldest())
                    .put("tests", band.trials())
                    .put("card_only", backtest.cardOnly());
            put(age.putObject("aged"), band.aged());
            put(age.putObject("retrained"), band.retrained());
            ObjectNode losses = age.putObject("loss");
            band.losses().forEach((metric, loss) -> put(losses.putObject(metric.id()), loss));
        }
        ArrayNode tests = json.putArray("tests");
        SortedMap<YearMonth, Trial> newest = backtest.retrained();
        for (Trial trial : backtest.trials()) {
            put(tests.addObject(), trial).put("newest", trial.equals(newest.get(trial.month())));
        }
        ArrayNode rules = json.putArray("rules");
        backtest.rules().forEach(trial -> put(rules.addObject(), trial));
        return json;
    }

    private static ObjectNode put(ObjectNode json, Trial trial) {
        json.put("trained_from", trial.trainedFrom().toString())
                .put("trained_to", trial.trainedTo().toString());
        json.put("month", trial.month().toString()).put("age", trial.age());
        json.set("metrics", RecordJson.of(trial.measured().all()));
        trial.measured().card().ifPresent(card -> json.set("card_metrics", RecordJson.of(card)));
        return json;
    }

    private static void put(ObjectNode json, Loss loss) {
        json.put("months", loss.months()).put("mean", loss.mean());
        if (!Double.isNaN(loss.margin())) {
            json.put("low", loss.low()).put("high", loss.high());
        }
    }

    private static void put(ObjectNode json, Map<Metric, Double> values) {
        values.forEach((metric, value) -> json.put(metric.id(), value));
    }
}
