package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.trip.Trips;
import java.util.List;

/**
 * Compares new trips with those that a model was fitted on.
 *
 * @param <T> the engine's table
 */
public interface DriftMeter<T> {
    /**
     * The drift of each column's feature, in their order, from one pass over the trips.
     *
     * @param trips at least one
     * @param fitted the number of trips that the columns were learned from
     */
    List<FeatureDrift> measure(Trips<T> trips, List<EncodedColumn> columns, long fitted);
}
