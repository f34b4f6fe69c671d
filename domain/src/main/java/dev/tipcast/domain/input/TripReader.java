package dev.tipcast.domain.input;

import dev.tipcast.domain.fault.InputFault;
import java.util.List;

/**
 * Reads trip files of any known layout and format.
 *
 * @param <T> the engine's table
 */
public interface TripReader<T> {
    /**
     * Finds and recognises the files. Reads only their heads and footers; the rows are read when the table is used.
     *
     * @param inputs files, folders, globs, storage URIs or {@code tlc:} ranges
     * @throws InputFault when an input is missing, empty, damaged, ambiguous or of an unknown layout
     */
    RawTrips<T> read(List<String> inputs);

    /** As {@link #read}, but also keeps the columns that are not trip fields, and the order of the rows. */
    RawTrips<T> readWithExtraColumns(List<String> inputs);
}
