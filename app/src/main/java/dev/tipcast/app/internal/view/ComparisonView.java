package dev.tipcast.app.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.GateCheck;
import dev.tipcast.domain.store.StoredRun;
import java.io.PrintWriter;
import java.util.List;

/** Two runs on the same trips, for people and as JSON. */
public record ComparisonView(RunComparison comparison) {

    public void print(PrintWriter out) {
        out.println("Candidate: " + name(comparison.candidate()));
        out.println("Against:   " + name(comparison.incumbent()));
        out.println();
        Table table = new Table(List.of(
                Display.count(comparison.rows(), "new trip"), "candidate", "against", "gain", "95% interval", ""));
        for (GateCheck check : comparison.checks()) {
            table.add(List.of(
                    check.label(),
                    Display.score(check.candidate()),
                    Display.score(check.incumbent()),
                    Display.signed(check.gain(), 4),
                    Double.isNaN(check.margin())
                            ? Display.UNDEFINED
                            : Display.interval(check.gain() - check.margin(), check.gain() + check.margin()),
                    check.worse() ? "worse" : check.better() ? "better" : ""));
        }
        table.print(out);
        out.println();
        out.println(Paragraphs.wrapped(comparison.verdict()));
    }

    private static String name(StoredRun run) {
        return run.id() + (run.promoted() ? " (promoted)" : "");
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("candidate", comparison.candidate().id())
                .put("against", comparison.incumbent().id());
        json.put("rows", comparison.rows())
                .put("left_out", comparison.leftOut())
                .put("no_worse", comparison.shortfalls().isEmpty());
        json.putArray("verdict").add(comparison.verdict());
        comparison.shortfalls().forEach(json.putArray("shortfalls")::add);
        FindingsJson.putWarnings(json, comparison.notices());
        ArrayNode differences = json.putArray("differences");
        for (Difference difference : comparison.differences()) {
            ObjectNode metric = differences
                    .addObject()
                    .put("metric", difference.name())
                    .put("rows", difference.trips())
                    .put("candidate", difference.candidate())
                    .put("against", difference.incumbent())
                    .put("difference", difference.value());
            if (!Double.isNaN(difference.low())) {
                metric.put("low", difference.low()).put("high", difference.high());
            }
        }
        ArrayNode checks = json.putArray("checks");
        for (GateCheck check : comparison.checks()) {
            ObjectNode figure = checks.addObject()
                    .put("view", check.view())
                    .put("metric", check.metric())
                    .put("candidate", check.candidate())
                    .put("against", check.incumbent())
                    .put("gain", check.gain())
                    .put("tolerance", check.tolerance())
                    .put("worse", check.worse())
                    .put("better", check.better());
            if (!Double.isNaN(check.margin())) {
                figure.put("low", check.gain() - check.margin()).put("high", check.gain() + check.margin());
            }
        }
        return json;
    }
}
