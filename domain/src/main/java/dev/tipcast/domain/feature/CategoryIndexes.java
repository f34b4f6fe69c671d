package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.trip.ZoneKeys;
import dev.tipcast.domain.internal.trip.ZoneNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a category's index in each column of an encoding. A zone may come by its name, or spelt otherwise than in training. */
final class CategoryIndexes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<EncodedColumn> columns;
    private final ZoneNames zones;
    private final List<Map<String, Integer>> indexes = new ArrayList<>();

    /** Made when a zone is first spelt otherwise than in training, which most callers never do. */
    private final Map<Integer, Map<String, Integer>> zoneIndexes = new ConcurrentHashMap<>();

    CategoryIndexes(List<EncodedColumn> columns, ZoneNames zones) {
        this.columns = columns;
        this.zones = zones;
        for (EncodedColumn column : columns) {
            Map<String, Integer> index = new HashMap<>();
            for (int position = 0; position < column.categories().size(); position++) {
                index.put(column.categories().get(position), position);
            }
            indexes.add(index);
        }
    }

    /** NaN for a category that is missing, or that training did not see. */
    float of(int column, @Nullable String category) {
        if (category == null) {
            return Float.NaN;
        }
        Integer index = indexes.get(column).get(category);
        if (index == null && isZone(columns.get(column))) {
            index = zoneIndexes.computeIfAbsent(column, this::byZoneKey).get(ZoneKeys.of(zones.idOf(category)));
        }
        return index == null ? Float.NaN : index.floatValue();
    }

    /** Of spellings that a model of 1.0.0 kept apart, the commonest stands for the others. */
    private Map<String, Integer> byZoneKey(int column) {
        Map<String, Integer> index = new HashMap<>();
        indexes.get(column).forEach((zone, position) -> index.merge(ZoneKeys.of(zone), position, Math::min));
        return index;
    }

    private static boolean isZone(EncodedColumn column) {
        return column.definition() == Feature.PICKUP_ZONE || column.definition() == Feature.DROPOFF_ZONE;
    }
}
