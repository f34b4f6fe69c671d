package dev.tipcast.domain.store;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.Internal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Looks through the runs of a store, and chooses the one that the store stands for. */
public interface RunCatalog {
    /**
     * The finished runs, oldest first.
     *
     * @throws InputFault when there is no such store
     */
    List<StoredRun> runs(String store);

    /**
     * The run that a location stands for.
     *
     * @param location a run's folder, or a store (its promoted run, else its latest)
     * @throws InputFault when there is none, or it is damaged
     */
    StoredRun run(String location);

    /**
     * One run of a store.
     *
     * @param store the store; a run's folder counts as a store of that one run
     * @param run its id, a beginning that only it has, its folder, or {@code latest}
     * @throws InputFault when there is none, or it is damaged
     */
    StoredRun run(String store, String run);

    /** Whether the location is one model's folder or file, and so neither a run nor a store. */
    boolean isModel(String location);

    /**
     * Loads one of a run's models.
     *
     * @throws InputFault when the run has no model of this name, or its file is damaged
     */
    TipModel model(StoredRun run, String name);

    /** What is wrong with the run's files, if anything. It reads every model. */
    default Optional<String> damage(StoredRun run) {
        try {
            run.record().models().forEach(card -> model(run, card.name()));
            return Optional.empty();
        } catch (InputFault damaged) {
            return Optional.ofNullable(damaged.getMessage());
        }
    }

    /**
     * Makes the store stand for this run, once every file of the run has passed its checksum.
     *
     * @throws InputFault when one has not
     */
    void promote(StoredRun run, Instant now);

    /**
     * The ids of the runs that were ever promoted in a store and are still there, the latest promotion first.
     *
     * @hidden
     */
    @Internal
    default List<String> promotions(String store) {
        return List.of();
    }

    /**
     * As {@link #promote}, unless the promoted run is by now another than this.
     *
     * @param promoted the id of the run that the store is thought to have promoted, or empty for none
     * @return whether it was promoted
     * @hidden
     */
    @Internal
    default boolean promoteInPlaceOf(StoredRun run, Optional<String> promoted, Instant now) {
        throw new UnsupportedOperationException("This catalog cannot promote on a condition");
    }
}
