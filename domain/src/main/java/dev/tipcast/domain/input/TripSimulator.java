package dev.tipcast.domain.input;

import dev.tipcast.domain.fault.InputFault;

/**
 * Invents realistic trips.
 *
 * @param <T> the engine's table
 */
public interface TripSimulator<T> {
    /** The same trips for the same seed, on any number of cores. They are marked as simulated. */
    RawTrips<T> simulate(long rows, long seed);

    /**
     * Writes the same trips to a new file that is recognised as simulated when it is read: in the TLC's yellow layout
     * if the location ends in {@code .parquet} or {@code .csv}, and in the walkthroughs' 27 columns for {@code .tsv}.
     * Without an ending it becomes a folder of Parquet files.
     *
     * @throws InputFault when the location exists, cannot be written or has another ending
     */
    void write(long rows, long seed, String location);
}
