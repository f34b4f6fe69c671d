package dev.tipcast.domain.store;

import dev.tipcast.domain.fault.InputFault;
import java.time.Instant;
import java.util.List;

/** Keeps runs and their models. */
public interface ModelStore {
    /**
     * Reserves a new time-stamped run folder, and so proves that the store can be written.
     *
     * @throws InputFault when it cannot
     */
    PendingRun begin(String store, Instant now);

    /**
     * Loads at most one model for each task, and at least one in all.
     *
     * @param location a run's folder (its best models), one model's folder, or a store (its promoted run, else its
     *     latest)
     * @throws InputFault when there is no model, or a file is damaged, oversized or of a newer format
     */
    List<TipModel> load(String location);
}
