package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.TipRange;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/** The sums behind the metrics of predicted dollars. */
final class AmountSums implements Serializable {
    private static final long serialVersionUID = 1L;

    private long rows;
    private double tips;
    private double predictions;
    private double squaredTips;
    private double squaredErrors;
    private double absoluteErrors;
    private long ranged;
    private long covered;
    private double widths;
    private double misses;
    private long guessed;
    private long nearGuesses;
    private double guessErrors;

    void add(double predicted, double tip) {
        rows++;
        tips += tip;
        predictions += predicted;
        squaredTips += tip * tip;
        squaredErrors += (tip - predicted) * (tip - predicted);
        absoluteErrors += Math.abs(tip - predicted);
    }

    void addRange(double low, double high, double tip) {
        ranged++;
        covered += low <= tip && tip <= high ? 1 : 0;
        widths += high - low;
        misses += Math.max(0, Math.max(low - tip, tip - high));
    }

    /** Counts the best guess for a single trip, such as the median. */
    void addTypical(double guess, double tip) {
        guessed++;
        nearGuesses += Math.abs(tip - guess) <= 0.0501 ? 1 : 0;
        guessErrors += Math.abs(tip - guess);
    }

    void merge(AmountSums other) {
        rows += other.rows;
        tips += other.tips;
        predictions += other.predictions;
        squaredTips += other.squaredTips;
        squaredErrors += other.squaredErrors;
        absoluteErrors += other.absoluteErrors;
        ranged += other.ranged;
        covered += other.covered;
        widths += other.widths;
        misses += other.misses;
        guessed += other.guessed;
        nearGuesses += other.nearGuesses;
        guessErrors += other.guessErrors;
    }

    double meanPrediction() {
        return predictions / rows;
    }

    double meanTip() {
        return tips / rows;
    }

    Metrics metrics() {
        double variation = squaredTips - tips * tips / rows;
        // When all tips are equal, rounding leaves a tiny variation in place of zero.
        double r2 = variation > 1e-10 * squaredTips ? 1 - squaredErrors / variation : Double.NaN;
        return new Metrics(
                rows,
                Map.of(
                        Metric.R2, r2,
                        Metric.RMSE, Math.sqrt(squaredErrors / rows),
                        Metric.MAE, absoluteErrors / rows,
                        Metric.RANGE_COVERAGE, (double) covered / ranged,
                        Metric.RANGE_WIDTH, widths / ranged,
                        Metric.MEDIAN_MAE, guessErrors / guessed,
                        Metric.WITHIN_5_CENTS, (double) nearGuesses / guessed,
                        Metric.INTERVAL_SCORE, (widths + 2 / (1 - TipRange.COVERAGE) * misses) / ranged),
                Optional.empty());
    }
}
