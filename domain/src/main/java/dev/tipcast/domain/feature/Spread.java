package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.Internal;
import java.io.Serializable;
import java.util.List;

/**
 * How a feature's values were spread over some trips: the reference for scaling and for drift.
 *
 * @param mean of the known numbers; 0 for categories
 * @param deviation the standard deviation of the known numbers; 0 for categories
 * @param edges ascending upper bounds, inclusive, of every bin but the last; empty for categories
 * @param shares of all the trips, for each bin or category
 * @param missingShare of all the trips, those without a value
 * @param leftOutShare for Tipcast itself: of all the trips, the part of those whose source left the field out, where
 *     the others had it as none; NaN in a model from before 1.2.0
 */
public record Spread(
        double mean,
        double deviation,
        List<Double> edges,
        List<Double> shares,
        double missingShare,
        double leftOutShare)
        implements Serializable {
    /**
     * Copies the lists.
     *
     * @hidden
     */
    @Internal
    public Spread {
        edges = List.copyOf(edges);
        shares = List.copyOf(shares);
    }

    /** As a model from before 1.2.0 has it, whose edges are deciles and which does not say why values were missing. */
    public Spread(double mean, double deviation, List<Double> edges, List<Double> shares, double missingShare) {
        this(mean, deviation, edges, shares, missingShare, Double.NaN);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public double leftOutShare() {
        return leftOutShare;
    }
}
