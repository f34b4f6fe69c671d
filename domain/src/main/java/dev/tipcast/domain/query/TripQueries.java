package dev.tipcast.domain.query;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.ZoneNames;
import java.util.OptionalInt;

/**
 * Answers SQL about trips, which it sees as {@code trips} and as {@code taxi_train}, with {@code TrafficTimeBins} and
 * {@code bill} added. A statement that would write or change anything is refused.
 *
 * @param <T> the engine's table
 */
public interface TripQueries<T> {
    /**
     * Fails early on a query that no trips could answer.
     *
     * @throws InputFault when it cannot be parsed, or is not a query
     */
    void check(String sql);

    /**
     * The query's rows, in its order.
     *
     * @param table trips, with any further columns
     * @param most the most rows to give; when empty, all are streamed
     * @throws InputFault with the engine's reason and the table's columns, here or while the rows are read
     */
    Answer ask(T table, String sql, OptionalInt most);

    /** As {@link #ask}, but a seeded random sample of the rows, in no order. */
    Answer sample(T table, String sql, int most);

    /**
     * The table with the name and the borough of each trip's two zones.
     *
     * @hidden
     */
    @Internal
    default T withZoneNames(T table, ZoneNames names) {
        return table;
    }
}
