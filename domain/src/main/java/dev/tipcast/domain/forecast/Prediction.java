package dev.tipcast.domain.forecast;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.forecast.Quantiles;
import dev.tipcast.domain.internal.forecast.TipOutcomes;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the models say about a trip. An answer is empty when no model for its task was loaded; the median, the classes
 * and the quantiles are also empty for a model of release 1.0.0. Predictions are equal when they print alike.
 */
public final class Prediction {
    private final double tipProbability;
    private final double predictedTip;
    private final double tipLow;
    private final double tipMedian;
    private final double tipHigh;
    private final double[] classes;
    private final @Nullable String note;
    private final @Nullable TipOutcomes outcomes;

    private Prediction(Builder given) {
        tipProbability = given.tipProbability;
        predictedTip = given.predictedTip;
        tipLow = given.tipLow;
        tipMedian = given.tipMedian;
        tipHigh = given.tipHigh;
        classes = given.classes;
        note = given.note;
        outcomes = given.outcomes;
    }

    /** Starts a prediction with no answers, for a test of code that uses them. */
    public static Builder builder() {
        return new Builder();
    }

    /** The probability of a recorded tip. */
    public OptionalDouble tipProbability() {
        return known(tipProbability);
    }

    /** The expected recorded tip, in dollars: the figure to add up over many trips. */
    public OptionalDouble predictedTip() {
        return known(predictedTip);
    }

    /** The lower end of the 90% range, in dollars. */
    public OptionalDouble tipLow() {
        return known(tipLow);
    }

    /** The median tip, in dollars: the best guess for one trip. */
    public OptionalDouble tipMedian() {
        return known(tipMedian);
    }

    /** The upper end of the 90% range, in dollars. */
    public OptionalDouble tipHigh() {
        return known(tipHigh);
    }

    /** The probability of each {@code tip_class}, from 0 (no tip) to 4 (above 20 dollars). They add up to 1. */
    public List<Double> tipClassProbabilities() {
        Double[] boxed = new Double[classes.length];
        Arrays.setAll(boxed, tipClass -> classes[tipClass]);
        return List.of(boxed);
    }

    /**
     * The tip, in dollars, that is not exceeded with this probability. Empty for a prediction from a builder.
     *
     * @throws InputFault unless the level is above 0 and below 1
     */
    public OptionalDouble tipQuantile(double level) {
        Quantiles.check(level);
        return outcomes == null ? OptionalDouble.empty() : OptionalDouble.of(outcomes.quantile(level));
    }

    /** Why to trust it less: values that are missing, unseen or far out, or a model from simulated trips. */
    public Optional<String> note() {
        return Optional.ofNullable(note);
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private Map<String, Object> answers() {
        Map<String, Object> answers = new LinkedHashMap<>();
        tipProbability().ifPresent(value -> answers.put("tipProbability", value));
        predictedTip().ifPresent(value -> answers.put("predictedTip", value));
        tipLow().ifPresent(value -> answers.put("tipLow", value));
        tipMedian().ifPresent(value -> answers.put("tipMedian", value));
        tipHigh().ifPresent(value -> answers.put("tipHigh", value));
        if (classes.length > 0) {
            answers.put("tipClassProbabilities", tipClassProbabilities());
        }
        note().ifPresent(text -> answers.put("note", text));
        return answers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prediction prediction && answers().equals(prediction.answers());
    }

    @Override
    public int hashCode() {
        return answers().hashCode();
    }

    @Override
    public String toString() {
        return "Prediction" + answers();
    }

    /** Collects the answers, as given and unchecked. Not thread-safe. */
    public static final class Builder {
        private double tipProbability = Double.NaN;
        private double predictedTip = Double.NaN;
        private double tipLow = Double.NaN;
        private double tipMedian = Double.NaN;
        private double tipHigh = Double.NaN;
        private double[] classes = {};
        private @Nullable String note;
        private @Nullable TipOutcomes outcomes;

        private Builder() {}

        public Builder tipProbability(double probability) {
            tipProbability = probability;
            return this;
        }

        public Builder predictedTip(double dollars) {
            predictedTip = dollars;
            return this;
        }

        public Builder tipMedian(double dollars) {
            tipMedian = dollars;
            return this;
        }

        public Builder range(double low, double high) {
            tipLow = low;
            tipHigh = high;
            return this;
        }

        public Builder tipClassProbabilities(double... probabilities) {
            classes = probabilities.clone();
            return this;
        }

        public Builder note(@Nullable String text) {
            note = text;
            return this;
        }

        Builder outcomes(TipOutcomes all) {
            outcomes = all;
            classes = all.classes();
            return range(all.low(), all.high()).tipMedian(all.quantile(0.5));
        }

        public Prediction build() {
            return new Prediction(this);
        }
    }
}
