package dev.tipcast.domain.input;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;

/**
 * Cleans trips and keeps both halves of the result.
 *
 * @param <T> the engine's table
 */
public interface TripArchiver<T> {
    /** The file, inside the folder, that lists the rejected rows. Readers of Parquet folders pass over such a name. */
    String REJECTED = "_rejected.csv";

    /**
     * Writes a new folder, whole or not at all: the clean trips as Parquet, with their other columns and with what each
     * does not know, and in {@link #REJECTED} every other row with its file, its text and the reason.
     *
     * @throws InputFault when the location exists or cannot be written, or as {@link TripCleaner#clean} does
     */
    Inspection archive(RawTrips<T> raw, RuleSet rules, String location);
}
