package dev.tipcast.domain.internal.forecast;

/** The distribution of one trip's tip. Everything that is said about it comes from here, and so agrees. */
public final class TipOutcomes {
    /** The upper ends, in dollars, of the tip classes 1 to 3. */
    private static final double[] CLASS_LIMITS = {5, 10, 20};

    /** The share of tips that is left out at each end of the range. */
    private static final double TAIL = 0.05;

    /** Cash trips are always inside their range, so without this a mix of trips would be over 96% of the time. */
    private static final double TAIL_FROM_ZERO = 0.065;

    private final double tipped;
    private final double bill;
    private final ShareTable lower;
    private final ShareTable upper;
    private final double upperWeight;

    /** A tip that is left is drawn from a mix of the two tables. */
    TipOutcomes(double tipped, double bill, ShareTable lower, ShareTable upper, double upperWeight) {
        this.tipped = tipped;
        this.bill = bill;
        this.lower = lower;
        this.upper = upper;
        this.upperWeight = upperWeight;
    }

    public double low() {
        return quantile(TAIL);
    }

    /** Nothing can fall below a range that starts at zero, so some of the tail that is unused there is spent at the top. */
    public double high() {
        return quantile(1 - (TAIL <= 1 - tipped ? TAIL_FROM_ZERO : TAIL));
    }

    /** The least tip, in whole cents, that is not exceeded with this probability. */
    public double quantile(double level) {
        if (level <= 1 - tipped) {
            return 0;
        }
        double among = (level - (1 - tipped)) / tipped - 1e-12;
        int first = 1;
        for (int last = ShareGrid.STEPS - 1; first < last; ) {
            int middle = (first + last) >>> 1;
            if (upTo(middle) < among) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        return dollars(first);
    }

    /** The probability of each tip class, from 0 to 4. */
    public double[] classes() {
        double[] classes = new double[CLASS_LIMITS.length + 2];
        classes[0] = 1 - tipped;
        double below = 0;
        for (int i = 0; i < CLASS_LIMITS.length; i++) {
            int step = ShareGrid.firstAtLeast((CLASS_LIMITS[i] + 0.005) / bill) - 1;
            double upTo = step < 1 ? 0 : Math.min(1, upTo(step));
            classes[i + 1] = tipped * (upTo - below);
            below = upTo;
        }
        classes[classes.length - 1] = tipped * (1 - below);
        return classes;
    }

    private double upTo(int step) {
        return lower.upToStep()[step] + upperWeight * (upper.upToStep()[step] - lower.upToStep()[step]);
    }

    private double dollars(int step) {
        return Math.max(1, Math.round(100 * ShareGrid.share(step) * bill + 1e-6)) / 100.0;
    }
}
