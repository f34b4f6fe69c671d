package dev.tipcast.domain.input;

import dev.tipcast.domain.fault.InputFault;

/**
 * Writes a table, whole or not at all, and never over anything that exists.
 *
 * @param <T> the engine's table
 */
public interface TableWriter<T> {
    /**
     * Fails early if {@link #write} could not succeed.
     *
     * @throws InputFault when the location exists or cannot be written
     */
    void checkWritable(String location);

    /**
     * Writes every column, keeping the order of the rows: one file if the location ends in {@code .csv},
     * {@code .tsv} or {@code .parquet}, else a folder of Parquet files.
     *
     * @return the number of rows written
     */
    long write(T table, String location);
}
