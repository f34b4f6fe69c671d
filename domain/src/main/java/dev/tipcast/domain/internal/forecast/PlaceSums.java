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

    private transient Map<Long, Place> byKey = new HashMap<>();

    private record Place(double trips, double multipliers, double labels) {
        Place plus(Place other) {
            return new Place(trips + other.trips, multipliers + other.multipliers, labels + other.labels);
        }
    }

    void add(long key, double multiplier, double label) {
        if (key != PlaceColumns.NO_KEY) {
            byKey.merge(key, new Place(1, multiplier, label), Place::plus);
        }
    }

    @Override
    public PlaceSums merge(PlaceSums other) {
        other.byKey.forEach((key, place) -> byKey.merge(key, place, Place::plus));
        return this;
    }

    /**
     * What each place's trips left, over what their payment type's line expects of them.
     *
     * @param priorTrips both sums get this many of the type's average trips, which draws a rare place towards the line
     */
    PlaceTable table(PlaceColumns places, List<LineSums> lines, double priorTrips) {
        SortedMap<Long, Integer> factors = new TreeMap<>();
        byKey.forEach((key, place) -> {
            LineSums line = lines.get(PlaceColumns.paymentOf(key, places.columns().length));
            double prior = priorTrips * line.meanY();
            double expected = Math.max(0, place.trips * line.intercept() + place.multipliers * line.slope());
            if (prior > 0) {
                factors.put(key, (int)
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
        out.writeInt(byKey.size());
        for (Map.Entry<Long, Place> entry : byKey.entrySet()) {
            out.writeLong(entry.getKey());
            out.writeDouble(entry.getValue().trips);
            out.writeDouble(entry.getValue().multipliers);
            out.writeDouble(entry.getValue().labels);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        byKey = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            byKey.put(in.readLong(), new Place(in.readDouble(), in.readDouble(), in.readDouble()));
        }
    }
}
