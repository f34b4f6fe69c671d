package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.Promotion;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the run that another is held against, and promotes a run that is good enough. Needs no engine. */
public record ChooseRuns(RunCatalog catalog) {

    private static final int MOST_COMPARISONS = 3;

    /**
     * What came of a promotion.
     *
     * @param shortfalls empty when the run was promoted
     * @param comparison with the run that was promoted before, if one was asked for and there was another such run
     */
    public record Outcome(List<String> shortfalls, Optional<RunComparison> comparison) {}

    /**
     * The run to compare the candidate with, if there is one.
     *
     * @param named an id in the candidate's store, or any run's folder or store; when empty, the promoted run, or if
     *     that is none or the candidate, the run before it
     * @throws InputFault when the named run is not there
     */
    public Optional<StoredRun> incumbent(StoredRun candidate, Optional<String> named, Storage storage) {
        return named.map(run -> storage.isFolder(run) ? catalog.run(run) : catalog.run(storeOf(candidate), run))
                .or(() -> promoted(candidate).filter(run -> !run.id().equals(candidate.id())))
                .or(() -> catalog.runs(storeOf(candidate)).stream()
                        .filter(run -> run.id().compareTo(candidate.id()) < 0)
                        .reduce((earlier, later) -> later));
    }

    /**
     * Promotes the run if it meets the thresholds and is no worse than the promoted run. If another run is promoted
     * meanwhile, it is compared again, with that one.
     *
     * @param compare measures the candidate against the run that it is given; when empty, only the thresholds count
     */
    public Outcome promote(
            StoredRun candidate,
            List<Threshold> required,
            Optional<Function<StoredRun, RunComparison>> compare,
            InstantSource clock) {
        if (compare.isEmpty()) {
            return new Outcome(Promotion.attempt(catalog, candidate, required, clock.instant()), Optional.empty());
        }
        for (int attempt = 0; attempt < MOST_COMPARISONS; attempt++) {
            Optional<StoredRun> promoted = promoted(candidate);
            Optional<RunComparison> comparison =
                    promoted.filter(run -> !run.id().equals(candidate.id())).map(compare.get());
            List<String> shortfalls = new ArrayList<>(Promotion.shortfalls(candidate, required));
            comparison.map(RunComparison::shortfalls).ifPresent(shortfalls::addAll);
            if (!shortfalls.isEmpty()
                    || catalog.promoteInPlaceOf(candidate, promoted.map(StoredRun::id), clock.instant())) {
                return new Outcome(shortfalls, comparison);
            }
        }
        throw new EnvironmentFault(candidate.id()
                + " was not promoted: each time that it had been compared, another run was promoted first. Try again.");
    }

    /** Asks the store what it stands for, so that a promoted run that is damaged or gone is a fault, and not taken for none. */
    private Optional<StoredRun> promoted(StoredRun candidate) {
        return Optional.of(catalog.run(storeOf(candidate))).filter(StoredRun::promoted);
    }

    private static String storeOf(StoredRun run) {
        return run.location().substring(0, Math.max(1, run.location().lastIndexOf('/')));
    }
}
