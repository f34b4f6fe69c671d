package dev.tipcast.domain.input;

import dev.tipcast.domain.trip.Trips;
import java.util.List;

/**
 * One row for each row of the input, before cleaning.
 *
 * @param <T> the engine's table
 * @param trips the rows; the column {@link #PROBLEM} is null, or says why the row could not be parsed
 * @param extraColumns the input's other columns, which the table keeps under these names when asked to
 * @param files the files that were read
 * @param warnings what the user should know about how they were read
 */
public record RawTrips<T>(Trips<T> trips, List<String> extraColumns, List<SourceFile> files, List<String> warnings) {
    /** The name of the column that says why a row could not be parsed. */
    public static final String PROBLEM = "_problem";
}
