package dev.tipcast.domain.internal.summary;

import java.util.OptionalDouble;

/** The sums behind a least-squares line.  Not thread-safe. */
public final class LineSums implements Mergeable<LineSums> {
    private static final long serialVersionUID = 1L;

    private long count;
    private double xs;
    private double ys;
    private double xSquares;
    private double ySquares;
    private double products;

    public void add(double x, double y) {
        count++;
        xs += x;
        ys += y;
        xSquares += x * x;
        ySquares += y * y;
        products += x * y;
    }

    @Override
    public LineSums merge(LineSums other) {
        count += other.count;
        xs += other.xs;
        ys += other.ys;
        xSquares += other.xSquares;
        ySquares += other.ySquares;
        products += other.products;
        return this;
    }

    public long count() {
        return count;
    }

    public double meanY() {
        return ys / count;
    }

    /** 0 when x does not vary. */
    public double slope() {
        double spread = xSquares - xs * xs / count;
        return spread > 1e-9 * xSquares ? (products - xs * ys / count) / spread : 0;
    }

    public double intercept() {
        return (ys - slope() * xs) / count;
    }

    /** The slope of the best line through the origin; empty when every x is 0. */
    public OptionalDouble slopeThroughOrigin() {
        return xSquares > 0 ? OptionalDouble.of(products / xSquares) : OptionalDouble.empty();
    }

    /** The sum of the squared distances of y from its mean. */
    public double variation() {
        return ySquares - ys * ys / count;
    }
}
