package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.internal.summary.LineSums;
import dev.tipcast.domain.internal.summary.Mergeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sums behind a {@link PlaceTable}. Not thread-safe. */
final class PlaceSums implements Mergeable<PlaceSums> {
    private static final long serialVersionUID = 1L;

    /** Odd, so that no two keys share a product. The keys' own hashes would put the routes into a few buckets. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private transient Map<Long, Place> byScatteredKey = new HashMap<>();

    private static final class Place {
        final long key;
        double trips;
        double multipliers;
        double labels;

        Place(long key) {
            this.key = key;
        }
    }

    void add(long key, double multiplier, double label) {
        if (key != PlaceColumns.NO_KEY) {
            add(key, 1, multiplier, label);
        }
    }

    private void add(long key, double trips, double multipliers, double labels) {
        Place place = byScatteredKey.computeIfAbsent(key * SCATTER, unused -> new Place(key));
        place.trips += trips;
        place.multipliers += multipliers;
        place.labels += labels;
    }

    @Override
    public PlaceSums merge(PlaceSums other) {
        other.byScatteredKey.values().forEach(place -> add(place.key, place.trips, place.multipliers, place.labels));
        return this;
    }

    /**
     * What each place's trips left, over what their payment type's line expects of them.
     *
     * @param priorTrips both sums get this many of the type's average trips, which draws a rare place towards the line
     */
    PlaceTable table(PlaceColumns places, List<LineSums> lines, double priorTrips) {
        SortedMap<Long, Integer> factors = new TreeMap<>();
        byScatteredKey.values().forEach(place -> {
            LineSums line = lines.get(PlaceColumns.paymentOf(place.key, places.columns().length));
            double prior = priorTrips * line.meanY();
            double expected = Math.max(0, place.trips * line.intercept() + place.multipliers * line.slope());
            if (prior > 0) {
                factors.put(place.key, (int)
                        Math.round(PlaceTable.UNCHANGED * (Math.max(0, place.labels) + prior) / (expected + prior)));
            }
        });
        factors.values().removeIf(factor -> factor == PlaceTable.UNCHANGED);
        return new PlaceTable(
                places,
                factors.keySet().stream().mapToLong(Long::longValue).toArray(),
                factors.values().stream().mapToInt(Integer::intValue).toArray());
    }

    /** As plain numbers, since tens of thousands of small objects are slow to serialize. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(byScatteredKey.size());
        for (Place place : byScatteredKey.values()) {
            out.writeLong(place.key);
            out.writeDouble(place.trips);
            out.writeDouble(place.multipliers);
            out.writeDouble(place.labels);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        byScatteredKey = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            add(in.readLong(), in.readDouble(), in.readDouble(), in.readDouble());
        }
    }
}
