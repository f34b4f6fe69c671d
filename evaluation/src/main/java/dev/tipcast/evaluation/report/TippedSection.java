package dev.tipcast.evaluation.report;

import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Confusion;
import dev.tipcast.domain.metric.Curves;
import dev.tipcast.domain.metric.Metrics;
import java.util.ArrayList;
import java.util.List;

/** How well the models tell tipped trips from the others. */
final class TippedSection {
    /** Keeps the page small for a recipe with very many models. */
    private static final int MOST_MODELS = 24;

    private static final int FEWEST_IN_A_BIN = 20;

    private TippedSection() {}

    /** A model, and its measures on the trips in question. */
    record Entrant(String name, boolean baseline, Assessment test) {}

    /** The first is the chosen model, whose calibration and confusion matrix are shown too. */
    static Section of(List<Entrant> entrants) {
        Section section = new Section("tipped", "Will the trip be tipped?");
        if (entrants.isEmpty()) {
            section.add(Block.absent("This run has no model for tipped."));
            return section;
        }
        Entrant best = entrants.get(0);
        Chart roc = new Chart(
                "ROC curves",
                "Each line sweeps a model's threshold. Nearer the top left is better; the diagonal is chance.",
                Axis.percent("Untipped trips called tipped").between(0, 1),
                Axis.percent("Tipped trips found").between(0, 1));
        Chart precision = new Chart(
                "Precision and recall",
                "Nearer the top right is better. The vertical axis does not start at zero.",
                Axis.percent("Recall: tipped trips found").between(0, 1),
                Axis.percent("Precision: calls that were right").between(Double.NaN, 1));
        entrants.stream()
                .limit(MOST_MODELS)
                .forEach(model -> model.test().curves().ifPresent(curves -> {
                    roc.with(line(model, curves.roc()));
                    precision.with(line(model, steps(curves.precisionRecall())));
                }));
        section.add(roc.orAbsent("the test trips are all tipped, or all untipped"));
        section.add(precision.orAbsent("no test trip is tipped"));
        section.add(calibration(best));
        section.add(confusion(best));
        return section;
    }

    /** Precision does not vary linearly between two thresholds, so a slope would flatter a model with few. */
    private static List<Curves.Point> steps(List<Curves.Point> points) {
        List<Curves.Point> steps = new ArrayList<>();
        double recall = 0;
        for (Curves.Point point : points) {
            if (point.x() - recall > 0.02) {
                steps.add(new Curves.Point(recall, point.y(), point.rows()));
            }
            steps.add(point);
            recall = point.x();
        }
        return steps;
    }

    private static Series line(Entrant model, List<Curves.Point> points) {
        Series.Tone baseline = model.name().equals(Leaderboard.PAYMENT_RULE) ? Series.Tone.INK : Series.Tone.BASELINE;
        return new Series(model.name(), Series.Mark.LINE, model.baseline() ? baseline : Series.Tone.NEXT, xy(points));
    }

    private static List<double[]> xy(List<Curves.Point> points) {
        return points.stream().map(point -> new double[] {point.x(), point.y()}).toList();
    }

    private static Block calibration(Entrant best) {
        List<Curves.Point> bins = best.test().curves().map(Curves::calibration).orElse(List.of()).stream()
                .filter(bin -> bin.rows() >= FEWEST_IN_A_BIN)
                .toList();
        return new Chart(
                        "Calibration of " + best.name(),
                        "On the diagonal, a probability means what it says. Bins under " + FEWEST_IN_A_BIN
                                + " trips are left out.",
                        Axis.percent("Predicted probability").between(0, 1),
                        Axis.percent("Trips tipped").between(0, 1))
                .with(new Series(best.name(), Series.Mark.MARKED_LINE, Series.Tone.ALL, xy(bins)))
                .with(Series.guide("Perfect", 0, 0, 1, 1))
                .orAbsent("there are too few test trips");
    }

    private static Table confusion(Entrant best) {
        Table table = new Table(
                        "Confusion matrix of " + best.name(),
                        "Rows are what happened; columns are the call, at a probability of 0.5.",
                        List.of("Trips", "Called tipped", "Called untipped", "Right"))
                .narrow();
        best.test().all().confusion().ifPresent(counts -> addRows(table, "All", counts));
        Leaderboard.cardApart(best.test())
                .flatMap(Metrics::confusion)
                .ifPresent(counts -> addRows(table, "Card", counts));
        return table;
    }

    private static void addRows(Table table, String trips, Confusion counts) {
        addRow(table, trips + ", tipped", counts.truePositives(), counts.falseNegatives(), counts.truePositives());
        addRow(table, trips + ", untipped", counts.falsePositives(), counts.trueNegatives(), counts.trueNegatives());
    }

    private static void addRow(Table table, String name, long calledTipped, long calledUntipped, long right) {
        table.add(
                name,
                Figures.count(calledTipped),
                Figures.count(calledUntipped),
                Figures.percent((double) right / (calledTipped + calledUntipped)));
    }
}
