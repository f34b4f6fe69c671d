package dev.tipcast.domain.internal.evaluation;

import java.util.Collection;

/**
 * What older models lose against the newest, over several months. The months are the evidence, and not their trips: one
 * month's gap also holds the luck of two fits and whatever was odd about that month.
 *
 * @param margin half the width of the mean's 95% interval; NaN with fewer than three months
 */
public record Loss(int months, double mean, double margin) {

    static final int FEWEST_MONTHS = 3;

    /** Student's t for 95%, from 2 degrees of freedom on. */
    private static final double[] T_VALUES = {4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    static Loss of(Collection<Double> byMonth) {
        int months = byMonth.size();
        double mean = byMonth.stream().mapToDouble(loss -> loss).average().orElse(Double.NaN);
        if (months < FEWEST_MONTHS) {
            return new Loss(months, mean, Double.NaN);
        }
        int freedom = months - 1;
        double t = freedom - 2 < T_VALUES.length ? T_VALUES[freedom - 2] : 1.96 + 2.6 / freedom;
        double squares = byMonth.stream()
                .mapToDouble(loss -> (loss - mean) * (loss - mean))
                .sum();
        return new Loss(months, mean, t * Math.sqrt(squares / freedom / months));
    }

    public double low() {
        return mean - margin;
    }

    public double high() {
        return mean + margin;
    }
}
