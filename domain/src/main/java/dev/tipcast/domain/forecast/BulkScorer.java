package dev.tipcast.domain.forecast;

import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.trip.Trips;

/**
 * Scores a table of trips.
 *
 * @param <T> the engine's table
 */
public interface BulkScorer<T> {
    /**
     * One row for each row of the input, in order: the input's trip fields and extra columns, then {@code
     * tip_probability}, {@code predicted_tip}, {@code tip_low}, {@code tip_high} and {@code note}. A row that could not
     * be parsed has no prediction, and the reason as its note. Nothing is computed until the table is used.
     *
     * @param explain whether to add each feature's contribution, as {@code why_<task>_<feature>} columns
     */
    T score(RawTrips<T> trips, Forecaster forecaster, boolean explain);

    /** Every column of the table, then the five columns of the prediction. */
    T withPredictions(Trips<T> trips, Forecaster forecaster);
}
