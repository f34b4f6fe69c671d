package dev.tipcast.domain.metric;

import dev.tipcast.domain.internal.Internal;

/**
 * One metric of two runs on the same trips.
 *
 * @param metric what is compared
 * @param cardOnly whether on card trips or on all
 * @param trips how many those are
 * @param candidate its value for the run that would replace the other
 * @param incumbent its value for that other
 * @param low the lower end of the 95% interval of the candidate's value less the incumbent's; NaN on too few trips
 * @param high its upper end
 */
public record Difference(
        Metric metric, boolean cardOnly, long trips, double candidate, double incumbent, double low, double high) {
    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public Difference {}

    /** As a threshold names it, such as {@code card_r2}. */
    public String name() {
        return new Threshold(metric, cardOnly, 0).name();
    }

    /** The candidate's less the incumbent's. */
    public double value() {
        return candidate - incumbent;
    }
}
