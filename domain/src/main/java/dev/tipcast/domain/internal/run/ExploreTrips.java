package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.run.ExplorationRun;
import dev.tipcast.domain.run.Explorer;

/**
 * Reads, cleans and describes trips, without training.
 *
 * @param <T> the engine's table
 */
public record ExploreTrips<T>(TripCleaner<T> cleaner, Explorer<T> explorer) {
    public ExplorationRun.Result run(TripInput<T> input, RuleSet rules, long seed, Progress progress) {
        progress.now("Reading and cleaning");
        CleanTrips<T> trips = cleaner.clean(input.open(false), rules);
        InputChecks.requireRows(trips.inspection(), input.names());
        progress.now("Exploring");
        return new ExplorationRun.Result(explorer.explore(trips, seed), trips.inspection());
    }
}
