package dev.tipcast.domain.forecast;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The part of a saved model that predicts, and so travels to executors. */
final class TaskModel implements Serializable {
    private static final long serialVersionUID = 2L;

    final FittedModel fitted;

    /** Its own, then any more that its model for partly known trips and its hurdle have. */
    final List<FeatureDefinition> features;

    /** Those that an explanation names. */
    final List<FeatureDefinition> explained;

    /** For each column of the encoding, its feature's place among those. */
    private final int[] places;

    /** @param servedRule then all of the run's features are explained, so that the columns stay when a rule takes a model's place */
    TaskModel(FittedModel fitted, List<FeatureDefinition> features, Encoding encoding, boolean servedRule) {
        this.fitted = fitted;
        this.features = features;
        this.explained = servedRule ? encoding.definitions() : features;
        places = encoding.columns().stream()
                .mapToInt(column -> explained.indexOf(column.definition()))
                .toArray();
    }

    @SuppressWarnings("ReferenceEquality") // Trees are not compared by value.
    boolean takesProbabilityFrom(TaskModel tipped) {
        Hurdle hurdle = fitted.hurdle();
        return hurdle != null && hurdle.probability() == tipped.fitted;
    }

    /** NaN unless it is a hurdle model. */
    double hurdleProbability(float[] input) {
        Hurdle hurdle = fitted.hurdle();
        return hurdle == null ? Double.NaN : hurdle.probability().predict(input);
    }

    /** The base, then each feature's contribution. */
    double[] explain(Trip trip, float[] encoded) {
        double[] explanation = explain(fitted, encoded);
        creditOnlyKnown(explanation, trip);
        return explanation;
    }

    private double[] explain(FittedModel model, float[] encoded) {
        PartialModel partial = model.partial();
        boolean partly = partial != null && partial.answers(encoded);
        double[] own = partial != null && partly
                ? explainLink(partial.fitted(), partial.encoding().input(encoded))
                : explainLink(model.withHurdle(null), encoded);
        Hurdle hurdle = model.hurdle();
        return hurdle != null && (partly || hurdle.ownPredictor())
                ? product(own, explain(hurdle.probability(), encoded))
                : own;
    }

    /** What moves one factor counts at the other's mean of before and after, so the parts add up exactly. */
    private static double[] product(double[] one, double[] other) {
        double oneMidway = (one[0] + Arrays.stream(one).sum()) / 2;
        double otherMidway = (other[0] + Arrays.stream(other).sum()) / 2;
        double[] both = new double[one.length];
        Arrays.setAll(both, i -> i == 0 ? one[0] * other[0] : one[i] * otherMidway + other[i] * oneMidway);
        return both;
    }

    /**
     * A step on a feature that was not sent only leads on to where the others matter. So its credit goes to those that were, in
     * proportion to their own, or to the base when they have none.
     */
    private void creditOnlyKnown(double[] explanation, Trip trip) {
        double unclaimed = 0;
        double claimed = 0;
        for (int i = 1; i < explanation.length; i++) {
            if (explanation[i] != 0 && !explained.get(i - 1).isKnownTo(trip)) {
                unclaimed += explanation[i];
                explanation[i] = 0;
            }
            claimed += Math.abs(explanation[i]);
        }
        if (claimed == 0) {
            explanation[0] += unclaimed;
            return;
        }
        for (int i = 1; i < explanation.length; i++) {
            explanation[i] += unclaimed * Math.abs(explanation[i]) / claimed;
        }
    }

    private double[] explainLink(FittedModel answering, float[] input) {
        double[] parts = new double[places.length];
        double baseMargin = answering.predictor().attribute(input, parts);
        double base = answering.link().apply(baseMargin);
        double moved = 0;
        for (double part : parts) {
            moved += part;
        }
        // The parts add up in margins. One common factor makes them add up in the prediction's own unit.
        double factor = Math.abs(moved) > 1e-9
                ? (answering.link().apply(baseMargin + moved) - base) / moved
                : (answering.link().apply(baseMargin + 1e-6) - base) / 1e-6;
        double[] explanation = new double[1 + explained.size()];
        explanation[0] = answering.predict(input) - moved * factor;
        for (int column = 0; column < parts.length; column++) {
            if (parts[column] != 0 && places[column] >= 0) {
                explanation[1 + places[column]] += parts[column] * factor;
            }
        }
        return explanation;
    }
}
