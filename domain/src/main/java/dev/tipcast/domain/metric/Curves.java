package dev.tipcast.domain.metric;

import java.util.List;

/**
 * The curves of a probability model, thinned to a few hundred points.
 *
 * @param roc false positive rate against true positive rate
 * @param precisionRecall recall against precision
 * @param calibration mean probability against tip rate, for each of ten equal bins that holds trips
 */
public record Curves(List<Point> roc, List<Point> precisionRecall, List<Point> calibration) {
    /**
     * A point of a curve.
     *
     * @param x the first quantity
     * @param y the second
     * @param rows the trips in the bin, or at or above the threshold
     */
    public record Point(double x, double y, long rows) {}
}
