package dev.tipcast.domain.run;

import dev.tipcast.domain.input.CleanTrips;

/**
 * Writes the half of a report that needs no model.
 *
 * @param <T> the engine's table
 */
public interface Explorer<T> {
    /**
     * The whole page, as HTML, from one pass over the trips.
     *
     * @param seed picks the trips of the scatter plot
     */
    String explore(CleanTrips<T> trips, long seed);
}
