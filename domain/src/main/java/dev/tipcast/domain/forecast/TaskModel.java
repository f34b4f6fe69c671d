package dev.tipcast.domain.forecast;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part of a saved model that predicts, and so travels to executors. */
record TaskModel(Encoding encoding, FittedModel fitted, List<Feature> features) implements Serializable {
    Explanation explain(Trip trip) {
        float[] input = encoding.encode(trip);
        double[] parts = new double[input.length];
        double baseMargin = fitted.predictor().attribute(input, parts);
        double base = fitted.link().apply(baseMargin);
        double moved = Arrays.stream(parts).sum();
        // The parts add up in margins. One common factor makes them add up in the prediction's own unit.
        double factor = Math.abs(moved) > 1e-9
                ? (fitted.link().apply(baseMargin + moved) - base) / moved
                : (fitted.link().apply(baseMargin + 1e-6) - base) / 1e-6;
        Map<String, Double> contributions = new LinkedHashMap<>();
        features.forEach(feature -> contributions.put(feature.id(), 0.0));
        for (int column = 0; column < parts.length; column++) {
            if (parts[column] != 0) {
                contributions.merge(encoding.columns().get(column).feature().id(), parts[column] * factor, Double::sum);
            }
        }
        return new Explanation(fitted.predict(input) - moved * factor, contributions);
    }
}
