package dev.tipcast.domain.input;

/**
 * Invents realistic trips.
 *
 * @param <T> the engine's table
 */
public interface TripSimulator<T> {
    /** The same trips for the same seed, on any number of cores. They are marked as simulated. */
    RawTrips<T> simulate(long rows, long seed);
}
