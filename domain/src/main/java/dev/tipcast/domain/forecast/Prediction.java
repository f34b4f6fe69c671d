package dev.tipcast.domain.forecast;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What the models say about a trip. An answer is empty when no model for its task was loaded. */
public final class Prediction {
    private final double tipProbability;
    private final double predictedTip;
    private final double tipLow;
    private final double tipHigh;
    private final @Nullable String note;

    Prediction(double tipProbability, double predictedTip, double tipLow, double tipHigh, @Nullable String note) {
        this.tipProbability = tipProbability;
        this.predictedTip = predictedTip;
        this.tipLow = tipLow;
        this.tipHigh = tipHigh;
        this.note = note;
    }

    /** The probability of a recorded tip. */
    public OptionalDouble tipProbability() {
        return known(tipProbability);
    }

    /** The expected recorded tip, in dollars. */
    public OptionalDouble predictedTip() {
        return known(predictedTip);
    }

    /** The lower end of the 90% range, in dollars. */
    public OptionalDouble tipLow() {
        return known(tipLow);
    }

    /** The upper end of the 90% range, in dollars. */
    public OptionalDouble tipHigh() {
        return known(tipHigh);
    }

    /** Why to trust it less: missing values, unseen categories, or a model from simulated trips. */
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
