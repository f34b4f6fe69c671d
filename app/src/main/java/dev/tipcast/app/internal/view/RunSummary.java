package dev.tipcast.app.internal.view;

import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.internal.evaluation.ViewTable;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.run.RunResult;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.RunRecord;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The result of {@code run}, for people. */
public final class RunSummary {

    private RunSummary() {}

    public static void print(RunResult result, PrintWriter out) {
        RunRecord record = result.record();
        PartCounts rows = record.provenance().rows();
        out.printf(
                Locale.ROOT,
                "%,d %straining trips (%,d of them for validation) and %,d test trips%n%n",
                rows.train(),
                record.provenance().simulated() ? "simulated " : "",
                rows.validation(),
                rows.test());
        table(
                        record,
                        Task.TIPPED,
                        List.of(Metric.AUC, Metric.LOG_LOSS, Metric.F1),
                        List.of(Metric.AUC, Metric.LOG_LOSS))
                .print(out);
        out.println();
        table(record, Task.TIP_AMOUNT, List.of(Metric.R2, Metric.RMSE, Metric.MAE), List.of(Metric.R2, Metric.RMSE))
                .print(out);
        printViews(record, out);
        out.printf("%nMetrics are from the test trips. The order and the best (*) come from the validation trips.%n%n");
        record.verdict().forEach(sentence -> out.println(Paragraphs.wrapped(sentence)));
        out.printf("%nRun:    %s%n", result.location());
        if (!result.report().isEmpty()) {
            out.println("Report: " + result.report());
        }
    }

    private static void printViews(RunRecord record, PrintWriter out) {
        for (ModelCard card : record.models()) {
            if (card.best() && !card.views().isEmpty()) {
                out.println();
                ViewTable.of(card).print(out);
            }
        }
    }

    private static Table table(RunRecord record, Task task, List<Metric> onAll, List<Metric> onCard) {
        List<String> header = new ArrayList<>(List.of(task.id()));
        onAll.forEach(metric -> header.add(metric.label()));
        onCard.forEach(metric -> header.add("card " + metric.label()));
        header.add("seconds");
        Table table = new Table(header);
        for (ModelCard card : record.models()) {
            if (card.task() == task) {
                List<String> row = new ArrayList<>(List.of((card.best() ? "* " : "  ") + card.name()));
                onAll.forEach(metric -> row.add(figure(Optional.of(card.test().all()), metric)));
                onCard.forEach(metric -> row.add(figure(card.test().card(), metric)));
                row.add(Display.fixed(card.seconds(), 1));
                table.add(row);
            }
        }
        return table;
    }

    private static String figure(Optional<Metrics> metrics, Metric metric) {
        return metrics.map(known -> known.values().get(metric))
                .map(Display::score)
                .orElse("-");
    }
}
