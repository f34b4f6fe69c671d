package dev.tipcast.app.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Comparison;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.monitoring.LiveAccuracy;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.modeling.store.RecordJson;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An evaluation, for people and as JSON. */
public record EvaluationView(Evaluation evaluation, Optional<String> report) {
    private static final List<Metric> PRINTED = List.of(
            Metric.AUC,
            Metric.AUC_PR,
            Metric.LOG_LOSS,
            Metric.F1,
            Metric.R2,
            Metric.RMSE,
            Metric.MAE,
            Metric.RANGE_COVERAGE);

    public void print(PrintWriter out) {
        out.println("Models of run " + evaluation.provenance().run() + " on " + Display.count(evaluation.rows())
                + (evaluation.live().isPresent() ? " logged trips" : " new trips")
                + evaluation.known().map(known -> ", " + known).orElse(""));
        evaluation
                .live()
                .ifPresent(live -> Stream.of(Task.values())
                        .filter(task -> live.measured().all().values().keySet().stream()
                                .anyMatch(metric -> metric.task() == task))
                        .forEach(task -> {
                            out.println();
                            metricTable(task, live.lines()).print(out);
                        }));
        for (Comparison comparison : evaluation.comparisons()) {
            out.println();
            metricTable(comparison.model().card().task(), comparison.lines()).print(out);
        }
        if (!evaluation.drift().isEmpty()) {
            out.println();
            driftTable().print(out);
        }
        out.println();
        evaluation.verdict().forEach(sentence -> out.println(Paragraphs.wrapped(sentence)));
        evaluation
                .segments()
                .ifPresent(segments -> out.println(Paragraphs.wrapped(String.join(" ", segments.findings()))));
        report.ifPresent(location -> out.println("Report: " + location));
    }

    private static Table metricTable(Task task, Map<String, Assessment> lines) {
        List<Metric> metrics =
                PRINTED.stream().filter(metric -> metric.task() == task).toList();
        Metric headline = Metric.headline(task);
        List<String> header = new ArrayList<>(List.of(task.id()));
        metrics.forEach(metric -> header.add(metric.label()));
        header.add(headline.label() + " on card trips");
        Table table = new Table(header);
        lines.forEach((name, measured) -> {
            List<String> row = new ArrayList<>(List.of(name));
            metrics.forEach(metric -> row.add(Display.score(measured.all().value(metric))));
            row.add(Display.score(
                    measured.card().map(card -> card.value(headline)).orElse(Double.NaN)));
            table.add(row);
        });
        return table;
    }

    private Table driftTable() {
        Table table = new Table(
                List.of("feature", "PSI", "drift", "mean then", "mean now", "missing then", "missing now", "unseen"));
        for (FeatureDrift drift : evaluation.drift()) {
            table.add(List.of(
                    drift.definition().id(),
                    Display.score(drift.psi()),
                    drift.drifted() ? drift.level().id() : "",
                    Display.fixed(drift.mean().training(), 2),
                    Display.fixed(drift.mean().now(), 2),
                    Display.percent(drift.missing().training()),
                    Display.percent(drift.missing().now()),
                    drift.definition().categorical() ? Display.percent(drift.unseenShare()) : Display.UNDEFINED));
        }
        return table;
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("run", evaluation.provenance().run())
                .put("rows", evaluation.rows())
                .put("left_out", evaluation.leftOut());
        evaluation.known().ifPresent(known -> json.put("known", known));
        json.put("simulated", evaluation.simulated())
                .put("passed", evaluation.shortfalls().isEmpty());
        report.ifPresent(location -> json.put("report", location));
        evaluation.shortfalls().forEach(json.putArray("failures")::add);
        FindingsJson.putSentences(json, "verdict", evaluation.verdict());
        FindingsJson.putWarnings(json, evaluation.notices());
        ArrayNode models = json.putArray("models");
        for (Comparison comparison : evaluation.comparisons()) {
            ModelCard card = comparison.model().card();
            ObjectNode model = models.addObject()
                    .put("name", card.name())
                    .put("task", card.task().id());
            putMetrics(model.put("algorithm", card.algorithm()), comparison.now());
            putMetrics(model.putObject("at_training"), card.test());
            ArrayNode baselines = model.putArray("baselines");
            comparison
                    .baselines()
                    .forEach((name, now) -> putMetrics(baselines.addObject().put("name", name), now));
        }
        evaluation.live().ifPresent(live -> putLive(json.putObject("live"), live));
        ArrayNode features = json.putArray("drift");
        evaluation.drift().forEach(drift -> putDrift(features.addObject(), drift));
        FindingsJson.putSegments(json, evaluation.segments());
        return json;
    }

    private static void putLive(ObjectNode json, LiveAccuracy live) {
        LiveAccuracy.Counts counts = live.counts();
        json.put("answers", counts.answers())
                .put("matched", counts.matched())
                .put("without_id", counts.withoutId())
                .put("superseded", counts.superseded())
                .put("without_tip", counts.withoutTip())
                .put("conflicting", counts.conflicting())
                .put("tips_without_answer", counts.tipsWithoutAnswer());
        if (!Double.isNaN(live.bias())) {
            json.put("mean_tip", live.meanTip()).put("bias", live.bias());
        }
        putMetrics(json, live.measured());
        ArrayNode runs = json.putArray("runs");
        live.byRun().forEach((run, measured) -> putMetrics(runs.addObject().put("run", run), measured));
    }

    private static void putMetrics(ObjectNode json, Assessment measured) {
        json.set("metrics", RecordJson.of(measured.all()));
        measured.card().ifPresent(card -> json.set("card_metrics", RecordJson.of(card)));
    }

    private static void putDrift(ObjectNode json, FeatureDrift drift) {
        json.put("feature", drift.definition().id()).put("psi", drift.psi());
        json.put("level", drift.level().id()).put("drifted", drift.drifted());
        if (!drift.definition().categorical()) {
            json.put("training_mean", drift.mean().training());
        }
        if (!Double.isNaN(drift.mean().now())) {
            json.put("mean", drift.mean().now());
        }
        json.put("training_missing_rate", drift.missing().training());
        json.put("missing_rate", drift.missing().now()).put("unseen_rate", drift.unseenShare());
        drift.unseen().forEach(json.putArray("unseen")::add);
        FindingsJson.putSending(json, drift);
    }
}
