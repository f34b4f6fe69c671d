package dev.tipcast.domain.forecast;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Why a model said what it did. The base and the contributions add up to the prediction, and are in its unit.
 *
 * @param base the prediction for an average training trip
 * @param contributions what each of the model's features adds, by the feature's name
 */
public record Explanation(double base, Map<String, Double> contributions) {
    /** Keeps the order. */
    public Explanation {
        contributions = Collections.unmodifiableMap(new LinkedHashMap<>(contributions));
    }
}
