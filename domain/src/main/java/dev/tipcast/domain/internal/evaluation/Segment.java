package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.model.TipRange;
import java.io.Serializable;

/**
 * A model's errors on the trips that share one value, such as a vendor.
 *
 * @param by {@code payment_type}, {@code vendor}, {@code rate_code}, {@code borough}, {@code fare_band} or {@code hour}
 * @param label such as "fares of $50 or more"
 * @param meanTip dollars
 * @param bias the mean of the predicted less the actual tips, in dollars
 * @param biasError the standard error of the bias
 * @param coverage the share of tips inside the 90% range; NaN without a range
 */
public record Segment(
        String by,
        String value,
        String label,
        long trips,
        double meanTip,
        double bias,
        double biasError,
        double coverage)
        implements Serializable {
    /** Some fifty segments are looked at, so two standard errors would flag a few by luck in every run. */
    private static final double STANDARD_ERRORS = 3;

    private static final double LEAST_BIAS_DOLLARS = 0.05;
    private static final double LEAST_BIAS_SHARE = 0.03;
    private static final double LEAST_SHORTFALL = 0.02;
    private static final double AIM = TipRange.COVERAGE;

    /** Whether the bias is both beyond chance and large enough to matter. */
    public boolean biased() {
        return Math.abs(bias) > STANDARD_ERRORS * biasError
                && Math.abs(bias) >= Math.max(LEAST_BIAS_DOLLARS, LEAST_BIAS_SHARE * meanTip);
    }

    /** Whether the range holds too few tips, both beyond chance and by enough to matter. */
    public boolean undercovered() {
        return AIM - coverage > Math.max(LEAST_SHORTFALL, STANDARD_ERRORS * Math.sqrt(AIM * (1 - AIM) / trips));
    }
}
