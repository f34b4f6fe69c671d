package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Confusion;
import dev.tipcast.domain.metric.Curves;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.Histogram;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How well the models tell tipped trips from the others. */
final class TippedSection {
    /** Keeps the page small for a recipe with very many models. */
    private static final int MOST_MODELS = 24;

    /** A rate over fewer trips is mostly noise. */
    private static final int FEWEST_TRIPS = 50;

    /** ROC curves that rise within this false positive rate are hard to tell apart at full size. */
    private static final double CROWDED = 0.15;

    private TippedSection() {}

    /** A model, and its measures on the trips in question. */
    record Classifier(String name, boolean baseline, Assessment test) {
        List<Curves.Point> curve(Function<Curves, List<Curves.Point>> which) {
            return test.curves().map(which).orElse(List.of());
        }

        Series line(List<Curves.Point> points) {
            Series.Tone tone = name.equals(LeaderboardSection.PAYMENT_RULE) ? Series.Tone.INK : Series.Tone.BASELINE;
            return new Series(name, Series.Mark.LINE, baseline ? tone : Series.Tone.NEXT, xy(points));
        }
    }

    /** The first is the chosen model, whose calibration and confusion matrix are shown too. */
    static Section of(List<Classifier> classifiers) {
        Section section = new Section("tipped", LeaderboardSection.question(Task.TIPPED));
        if (classifiers.isEmpty()) {
            section.add(Block.absent("This run has no model for tipped."));
            return section;
        }
        List<Classifier> drawn = classifiers.subList(0, Math.min(MOST_MODELS, classifiers.size()));
        Classifier best = classifiers.get(0);
        section.add(roc("ROC curves", "Nearer the top left is better; the diagonal is chance.", drawn, 1));
        double risen = best.curve(Curves::roc).stream()
                .filter(point -> point.y() >= 0.99)
                .mapToDouble(Curves.Point::x)
                .min()
                .orElse(1);
        boolean crowded = risen > 0 && risen < CROWDED;
        if (crowded) {
            double reach = Histogram.roundStep(Math.max(0.01, risen));
            section.add(roc("ROC curves, enlarged", "The left edge, where the models differ.", drawn, reach));
        }
        Chart precision = precision(drawn);
        section.add((crowded ? precision.fullWidth() : precision).orAbsent("too few of the trips are tipped"));
        section.add(calibration(best));
        section.add(confusion(best));
        return section;
    }

    private static Block roc(String title, String caption, List<Classifier> classifiers, double reach) {
        Chart chart = new Chart(
                title,
                caption,
                ChartAxis.percent("Untipped trips called tipped").between(0, reach),
                ChartAxis.percent("Tipped trips found").between(0, 1));
        classifiers.forEach(model -> chart.with(model.line(model.curve(Curves::roc))));
        return chart.orAbsent("the trips are all tipped, or all untipped");
    }

    private static Chart precision(List<Classifier> classifiers) {
        List<List<Curves.Point>> curves =
                classifiers.stream().map(TippedSection::precisionSteps).toList();
        // A rule that does not know the payment type stays far below the others, and would squeeze them together.
        double lowest = IntStream.range(0, curves.size())
                .filter(index -> index == 0
                        || !classifiers.get(index).baseline()
                        || classifiers.get(index).name().equals(LeaderboardSection.PAYMENT_RULE))
                .mapToObj(curves::get)
                .flatMap(List::stream)
                .filter(point -> point.x() < 0.99)
                .mapToDouble(Curves.Point::y)
                .min()
                .orElse(0);
        ChartAxis y = ChartAxis.percent("Precision: calls that were right").downTo(lowest - 0.005);
        Chart chart = new Chart(
                "Precision and recall",
                "Nearer the top right is better." + (y.min() > 0 ? " The vertical axis does not start at zero." : ""),
                ChartAxis.percent("Recall: tipped trips found").between(0, 1),
                y);
        for (int index = 0; index < curves.size(); index++) {
            if (curves.get(index).stream().anyMatch(point -> point.y() >= y.min())) {
                chart.with(classifiers.get(index).line(curves.get(index)));
            }
        }
        return chart;
    }

    /** Precision does not vary linearly between two thresholds, so a slope would flatter a model with few. */
    private static List<Curves.Point> precisionSteps(Classifier model) {
        long fewest = Math.min(FEWEST_TRIPS, model.test().all().rows() / 10);
        List<Curves.Point> steps = new ArrayList<>();
        double recall = 0;
        for (Curves.Point point : model.curve(Curves::precisionRecall)) {
            if (point.rows() > fewest && recall < 0.999) {
                if (point.x() - recall > 0.02) {
                    steps.add(new Curves.Point(recall, point.y(), point.rows()));
                }
                steps.add(point);
                recall = point.x();
            }
        }
        return steps;
    }

    private static List<double[]> xy(List<Curves.Point> points) {
        return points.stream().map(point -> new double[] {point.x(), point.y()}).toList();
    }

    private static Block calibration(Classifier best) {
        List<Curves.Point> bins = best.curve(Curves::calibration).stream()
                .filter(bin -> bin.rows() >= FEWEST_TRIPS)
                .toList();
        return new Chart(
                        "Calibration of " + best.name(),
                        "On the diagonal, probabilities come true. Bins of " + FEWEST_TRIPS + " trips or more.",
                        ChartAxis.percent("Predicted probability").between(0, 1),
                        ChartAxis.percent("Trips tipped").between(0, 1))
                .with(new Series(best.name(), Series.Mark.MARKED_LINE, Series.Tone.ALL, xy(bins)))
                .with(Series.guide("Perfect", 0, 0, 1, 1))
                .orAbsent("there are too few trips");
    }

    private static Block confusion(Classifier best) {
        Map<String, Confusion> scopes = new LinkedHashMap<>();
        best.test().all().confusion().ifPresent(counts -> scopes.put("All", counts));
        LeaderboardSection.cardApart(best.test())
                .flatMap(Metrics::confusion)
                .ifPresent(counts -> scopes.put("Card", counts));
        List<String> rows = new ArrayList<>();
        List<double[]> cells = new ArrayList<>();
        scopes.forEach((trips, counts) -> {
            addRow(cells, counts.truePositives(), counts.falseNegatives());
            addRow(cells, counts.falsePositives(), counts.trueNegatives());
            rows.addAll(List.of(trips + ": tipped", trips + ": untipped"));
        });
        return new Chart(
                        "Confusion matrix of " + best.name(),
                        "Trips, and their share of the row. A probability above 0.5 is a call of tipped.",
                        ChartAxis.categories("The model's call", List.of("Tipped", "Untipped")),
                        ChartAxis.categories("Actual", rows))
                .with(new Series("Trips", Series.Mark.CELL, Series.Tone.ALL, cells))
                .orAbsent("there are no trips");
    }

    private static void addRow(List<double[]> cells, long calledTipped, long calledUntipped) {
        int row = cells.size() / 2;
        double trips = (double) Math.max(1, calledTipped + calledUntipped);
        cells.add(new double[] {0, row, (double) calledTipped, calledTipped / trips});
        cells.add(new double[] {1, row, (double) calledUntipped, calledUntipped / trips});
    }
}
