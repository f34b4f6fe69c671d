package dev.tipcast.domain.internal.forecast;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * How the tips that were left spread over the {@link ShareGrid}.
 *
 * @param upToStep for each step from 1, the part of the tips up to it; do not modify
 * @param mean their mean share of the bill
 */
record ShareTable(double[] upToStep, double mean) implements Serializable {
    /** A stronger tilt would put nearly all weight on the few trips at one end. */
    private static final double MOST_TILT = 4;

    private static final int BISECTIONS = 16;

    private static final double[] LOG_SHARES = IntStream.range(0, ShareGrid.STEPS)
            .mapToDouble(step -> Math.log(ShareGrid.share(step)))
            .toArray();

    /** From the part of the tips at each step. That of step 0 is ignored. */
    static ShareTable of(double[] parts) {
        double[] upToStep = new double[parts.length];
        double mean = 0;
        for (int step = 1; step < parts.length; step++) {
            upToStep[step] = parts[step] + upToStep[step - 1];
            mean += parts[step] * ShareGrid.share(step);
        }
        return new ShareTable(upToStep, mean);
    }

    /**
     * The same, weighted by the power of the share that brings the mean nearest to this one. Unlike a shift or a stretch, that
     * leaves riders' habits, such as 20%, where they are.
     */
    static ShareTable withMean(double[] parts, double mean) {
        double low = -MOST_TILT;
        double high = MOST_TILT;
        for (int i = 0; i < BISECTIONS; i++) {
            double power = (low + high) / 2;
            if (tilted(parts, power).mean < mean) {
                low = power;
            } else {
                high = power;
            }
        }
        return tilted(parts, (low + high) / 2);
    }

    private static ShareTable tilted(double[] parts, double power) {
        double[] weights = new double[parts.length];
        double total = 0;
        for (int step = 1; step < parts.length; step++) {
            weights[step] = parts[step] == 0 ? 0 : parts[step] * Math.exp(power * LOG_SHARES[step]);
            total += weights[step];
        }
        for (int step = 1; step < parts.length; step++) {
            weights[step] /= total;
        }
        return of(weights);
    }
}
