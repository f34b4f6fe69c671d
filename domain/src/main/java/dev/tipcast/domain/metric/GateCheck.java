package dev.tipcast.domain.metric;

import dev.tipcast.domain.internal.Internal;

/**
 * One figure that a promotion depends on, for two runs on the same trips.
 *
 * @param view what the runs were shown of each trip: a view such as {@code at_pickup}, or the names that were given
 * @param metric {@code auc}, {@code r2} or {@code range_coverage}, also with {@code card_} before it; {@code bias}, in
 *     dollars; or {@code tip_rate_bias}
 * @param label both for people, such as "R² at pickup"
 * @param candidate its value for the run that would replace the other
 * @param incumbent its value for that other
 * @param gain how much better the candidate's is, and negative if it is worse. A bias is better when it is nearer to 0,
 *     and coverage above 90% gains nothing
 * @param margin half the width of the gain's 95% interval; NaN on too few trips
 * @param tolerance the largest loss that does not matter
 */
public record GateCheck(
        String view,
        String metric,
        String label,
        double candidate,
        double incumbent,
        double gain,
        double margin,
        double tolerance) {

    /** A gate makes some twenty checks. With intervals this much wider, chance fails any of them in under 5% of gates. */
    private static final double FOR_MANY_CHECKS = 1.5;

    /** A loss of so many tolerances is not risked, even where the trips are too few to be sure of it. */
    private static final double GRAVE = 4;

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public GateCheck {}

    /** Whether it is a loss that surely matters, or a grave one. */
    public boolean worse() {
        return surelyMatters(-gain) || -gain > GRAVE * tolerance;
    }

    /** Whether it is a gain that surely matters. */
    public boolean better() {
        return surelyMatters(gain);
    }

    private boolean surelyMatters(double gap) {
        return gap - margin > tolerance && gap > FOR_MANY_CHECKS * margin;
    }
}
