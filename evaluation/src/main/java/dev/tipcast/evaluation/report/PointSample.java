package dev.tipcast.evaluation.report;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * A bounded sample that does not depend on how the rows are partitioned: the points with the lowest hashes. Trips that
 * cannot be told apart count as one, as they would in the plot.
 */
final class PointSample implements Serializable {
    static final int SIZE = 2_000;

    private static final long serialVersionUID = 1L;

    private final TreeMap<Long, Point> lowest = new TreeMap<>();
    private long cutoff = Long.MAX_VALUE;

    /** A trip in a scatter plot. */
    record Point(double x, double y, double size, boolean card) implements Serializable {}

    /** Folds a value into a hash, with the finaliser of SplitMix64. */
    static long mix(long hash, double value) {
        long bits = (hash ^ Double.doubleToLongBits(value)) + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    void offer(long hash, Point point) {
        if (hash < cutoff) {
            lowest.put(hash, point);
            if (lowest.size() > SIZE) {
                cutoff = lowest.pollLastEntry().getKey();
            }
        }
    }

    void merge(PointSample other) {
        other.lowest.forEach(this::offer);
    }

    List<Point> points() {
        return List.copyOf(lowest.values());
    }

    /** A round end for an axis, past all but the farthest half percent of the points. */
    double reach(ToDoubleFunction<Point> coordinate) {
        double[] values =
                lowest.values().stream().mapToDouble(coordinate).sorted().toArray();
        double far = values.length == 0 ? 1 : Math.max(1, values[(int) (values.length * 0.995)]);
        double step = Histogram.roundStep(far / 6);
        return Math.ceil(far / step) * step;
    }

    /** Adds the points to the chart, card trips apart from the others. */
    Chart plot(Chart chart) {
        if (lowest.values().stream().noneMatch(Point::card)) {
            return chart.with(series("Trips", Series.Tone.ALL, false));
        }
        return chart.with(series("Card trips", Series.Tone.CARD, true))
                .with(series("Cash and other", Series.Tone.OTHER, false));
    }

    private Series series(String name, Series.Tone tone, boolean card) {
        return new Series(
                name,
                Series.Mark.DOT,
                tone,
                lowest.values().stream()
                        .filter(point -> point.card() == card)
                        .map(point -> new double[] {point.x(), point.y(), point.size()})
                        .toList());
    }
}
