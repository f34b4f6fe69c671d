package dev.tipcast.domain.model;

/** How a margin becomes a prediction. */
public enum Link {
    /** It is the prediction. */
    IDENTITY,
    /** It is the prediction, but never below zero. */
    NON_NEGATIVE,
    /** It is the log of the odds. */
    LOGISTIC;

    /** The prediction for this margin. */
    public double apply(double margin) {
        return switch (this) {
            case IDENTITY -> margin;
            case NON_NEGATIVE -> Math.max(0, margin);
            case LOGISTIC -> 1 / (1 + Math.exp(-margin));
        };
    }
}
