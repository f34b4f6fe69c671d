package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.Collection;
import java.util.Set;

/**
 * Narrows and joins tables of trips. Nothing is read before a pass visits the result.
 *
 * @param <T> the engine's table
 */
public interface TripTables<T> extends TripRows<T> {

    /** The trips that meet a condition, which sees only these fields. */
    Trips<T> where(Trips<T> trips, Set<Field> fields, Summary.Condition<Trip> condition);

    /** The same trips, in which these fields and own columns are not known. */
    Trips<T> hiding(Trips<T> trips, Set<Field> fields, Collection<String> ownColumns);

    /**
     * One row for each id that a log of predictions or the trips with the real tips have, and one for the rows of each
     * that have none.
     *
     * @param idColumn the column of the tips that holds what the log has as {@link Joined#ID}
     */
    Rows<Joined> join(RawTrips<T> log, Trips<T> tips, String idColumn);
}
