package dev.tipcast.domain.input;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.internal.trip.HeldTrips;

/**
 * Applies cleaning rules.
 *
 * @param <T> the engine's table
 */
public interface TripCleaner<T> {
    /**
     * Counts what each rule drops, in one pass over the rows. A rule whose field the input lacks is left out, with a
     * warning. The result may hold no trips.
     *
     * @throws InputFault when too many rows are malformed, or a file turns out to be damaged
     */
    CleanTrips<T> clean(RawTrips<T> raw, RuleSet rules);

    /**
     * As {@link #clean}, for trips that will be read again. Those that fit into memory are cached by the same pass.
     *
     * @hidden
     */
    @Internal
    default HeldTrips<T> cleanAndHold(RawTrips<T> raw, RuleSet rules) {
        return new HeldTrips<>(clean(raw, rules), CodeTotals.NONE, () -> {});
    }
}
