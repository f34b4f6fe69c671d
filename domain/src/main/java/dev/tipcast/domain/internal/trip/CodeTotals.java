package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import java.util.Map;

/** How many clean trips have each value of each code field. A sample keeps the rare values by it. */
public record CodeTotals(Map<Field, Map<String, Long>> byField) {
    public static final CodeTotals NONE = new CodeTotals(Map.of());
}
