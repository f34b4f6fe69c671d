package dev.tipcast.domain.metric;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A model's measures on some trips.
 *
 * @param rows the number of trips
 * @param values the metrics; one that is undefined, such as the AUC when every trip is tipped, is absent
 * @param confusion present for probabilities
 */
public record Metrics(long rows, Map<Metric, Double> values, Optional<Confusion> confusion) {
    /** Keeps the finite values, in the order of {@link Metric}. */
    public Metrics {
        Map<Metric, Double> defined = new EnumMap<>(Metric.class);
        defined.putAll(values);
        defined.values().removeIf(value -> !Double.isFinite(value));
        values = Collections.unmodifiableMap(defined);
    }

    /** The metric's value, or NaN when it is undefined. */
    public double value(Metric metric) {
        return values.getOrDefault(metric, Double.NaN);
    }
}
