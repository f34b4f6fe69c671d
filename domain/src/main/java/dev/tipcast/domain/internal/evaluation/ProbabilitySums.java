package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.metric.Confusion;
import dev.tipcast.domain.metric.Curves;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.stats.ValueCounts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The sums behind the metrics and curves of predicted probabilities. */
final class ProbabilitySums implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Ties among so many move the AUC in its sixth decimal. More would only be slower: an interval takes forty of these. */
    private static final int RANKS = 4096;

    private static final int BINS = 10;
    private static final double CERTAINTY_LIMIT = 1e-15;

    /** A curve gets a new point when it has moved this far, summed over both axes. */
    private static final double CURVE_STEP = 0.008;

    /** Log odds, because they stay apart near 0 and 1, where most probabilities are. */
    private final ValueCounts ranks = new ValueCounts(RANKS);

    private final long[] binRows = new long[BINS];
    private final long[] binTipped = new long[BINS];
    private final double[] binProbabilities = new double[BINS];
    private double logLoss;

    void add(double probability, boolean tipped) {
        double bounded = Math.min(1 - CERTAINTY_LIMIT, Math.max(CERTAINTY_LIMIT, probability));
        double logYes = Math.log(bounded);
        double logNo = Math.log(1 - bounded);
        logLoss -= tipped ? logYes : logNo;
        ranks.add(logYes - logNo, tipped);
        // Bins include their upper end, so the upper five hold exactly the probabilities above one half.
        int bin = Math.max(0, (int) Math.ceil(bounded * BINS) - 1);
        binRows[bin]++;
        binTipped[bin] += tipped ? 1 : 0;
        binProbabilities[bin] += probability;
    }

    void merge(ProbabilitySums other) {
        ranks.merge(other.ranks);
        logLoss += other.logLoss;
        for (int bin = 0; bin < BINS; bin++) {
            binRows[bin] += other.binRows[bin];
            binTipped[bin] += other.binTipped[bin];
            binProbabilities[bin] += other.binProbabilities[bin];
        }
    }

    double meanPrediction() {
        return Arrays.stream(binProbabilities).sum() / ranks.total();
    }

    double tipRate() {
        return (double) Arrays.stream(binTipped).sum() / ranks.total();
    }

    Metrics metrics() {
        double rows = (double) ranks.total();
        long tipped = Arrays.stream(binTipped).sum();
        long called = Arrays.stream(binRows, BINS / 2, BINS).sum();
        long right = Arrays.stream(binTipped, BINS / 2, BINS).sum();
        Confusion confusion =
                new Confusion(right, called - right, tipped - right, ranks.total() - called - tipped + right);

        double orderedPairs = 0;
        double precisions = 0;
        Threshold previous = new Threshold(0, 0);
        for (Threshold next : thresholds()) {
            orderedPairs += (next.untipped() - previous.untipped()) * ((next.tipped() + previous.tipped()) / 2.0);
            precisions += (next.tipped() - previous.tipped()) * next.precision();
            previous = next;
        }
        return new Metrics(
                ranks.total(),
                Map.of(
                        Metric.AUC,
                        orderedPairs / (tipped * (rows - tipped)),
                        Metric.AUC_PR,
                        precisions / tipped,
                        Metric.LOG_LOSS,
                        logLoss / rows,
                        Metric.ACCURACY,
                        (right + confusion.trueNegatives()) / rows,
                        Metric.PRECISION,
                        (double) right / Math.max(1, called),
                        Metric.RECALL,
                        (double) right / tipped,
                        Metric.F1,
                        2.0 * right / (called + tipped),
                        Metric.CALIBRATION_ERROR,
                        IntStream.range(0, BINS)
                                        .mapToDouble(bin -> Math.abs(binProbabilities[bin] - binTipped[bin]))
                                        .sum()
                                / rows),
                Optional.of(confusion));
    }

    Curves curves() {
        double tipped = (double) Arrays.stream(binTipped).sum();
        double untipped = ranks.total() - tipped;
        List<Curves.Point> calibration = IntStream.range(0, BINS)
                .filter(bin -> binRows[bin] > 0)
                .mapToObj(bin -> new Curves.Point(
                        binProbabilities[bin] / binRows[bin], (double) binTipped[bin] / binRows[bin], binRows[bin]))
                .toList();
        if (tipped == 0 || untipped == 0) {
            return new Curves(List.of(), List.of(), calibration);
        }
        List<Threshold> thresholds = thresholds();
        return new Curves(
                thinned(
                        new Curves.Point(0, 0, 0),
                        thresholds,
                        at -> new Curves.Point(at.untipped() / untipped, at.tipped() / tipped, at.rows())),
                thinned(
                        new Curves.Point(0, thresholds.get(0).precision(), 0),
                        thresholds,
                        at -> new Curves.Point(at.tipped() / tipped, at.precision(), at.rows())),
                calibration);
    }

    /** The trips at or above a probability. */
    private record Threshold(long tipped, long untipped) {
        long rows() {
            return tipped + untipped;
        }

        double precision() {
            return (double) tipped / rows();
        }
    }

    private List<Threshold> thresholds() {
        List<ValueCounts.Entry> ascending = ranks.entries();
        List<Threshold> thresholds = new ArrayList<>(ascending.size());
        long tipped = 0;
        long rows = 0;
        for (int i = ascending.size() - 1; i >= 0; i--) {
            tipped += ascending.get(i).marked();
            rows += ascending.get(i).count();
            thresholds.add(new Threshold(tipped, rows - tipped));
        }
        return thresholds;
    }

    private static List<Curves.Point> thinned(
            Curves.Point first, List<Threshold> thresholds, Function<Threshold, Curves.Point> plot) {
        List<Curves.Point> kept = new ArrayList<>(List.of(first));
        for (int i = 0; i < thresholds.size(); i++) {
            // Judging by the next point keeps the corner before a long jump.
            Curves.Point next = plot.apply(thresholds.get(Math.min(i + 1, thresholds.size() - 1)));
            Curves.Point last = kept.get(kept.size() - 1);
            if (i == thresholds.size() - 1
                    || Math.abs(next.x() - last.x()) + Math.abs(next.y() - last.y()) > CURVE_STEP) {
                kept.add(plot.apply(thresholds.get(i)));
            }
        }
        return List.copyOf(kept);
    }
}
