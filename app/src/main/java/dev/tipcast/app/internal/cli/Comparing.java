package dev.tipcast.app.internal.cli;

import dagger.Lazy;
import dev.tipcast.app.internal.wiring.UseCases;
import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.run.TripInput;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.store.StoredRun;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Compares two runs on a command's trips. Spark starts only when that is asked for. */
final class Comparing {
    private final Lazy<UseCases> jobs;
    private final Lazy<Progress> progress;

    @Inject
    Comparing(Lazy<UseCases> jobs, Lazy<Progress> progress) {
        this.jobs = jobs;
        this.progress = progress;
    }

    RunComparison run(
            StoredRun candidate, StoredRun incumbent, List<String> inputs, RulesOption rules, KnownOption known) {
        Optional<RuleSet> chosen =
                Optional.of(rules.resolveFor(incumbent.record().provenance()));
        return jobs.get()
                .comparing()
                .run(
                        candidate,
                        incumbent,
                        TripInput.of(jobs.get().reader(), inputs),
                        chosen,
                        known.names,
                        progress.get());
    }
}
