package dev.tipcast.app.internal.cli;

import dagger.Lazy;
import dev.tipcast.app.internal.view.ComparisonView;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.run.ChooseRuns;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Measure the best models of two runs on the same new trips, in every view, with the 95%% interval of each gain.",
            "Without --rules, the trips are cleaned as those of the run that is compared against."
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  tipcast models compare tipcast-runs --on tlc:green/2025-02",
            "  tipcast models compare runs/RUN --against old-runs/RUN --on new.parquet"
        })
final class CompareCommand extends ReadingCommand {
    @Parameters(index = "0", paramLabel = "STORE", description = "The store, or the candidate's folder.")
    String store;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RUN",
            description = "The candidate's id, or its beginning. Default: latest.")
    String run = "latest";

    @Option(
            names = "--on",
            paramLabel = "INPUT",
            arity = "1..*",
            required = true,
            description = "Trips with tips. Those that either run was trained on are left out.")
    List<String> inputs;

    @Option(
            names = "--against",
            paramLabel = "RUN",
            description =
                    "A run of the same store by its id, or any run's folder or store. Default: the promoted run, or else the run before the candidate.")
    @Nullable
    String against;

    @Mixin
    KnownOption known;

    @Mixin
    RulesOption rules;

    private final Lazy<RunCatalog> catalog;
    private final Lazy<Storage> storage;
    private final Lazy<ChooseRuns> choosing;
    private final Comparing comparing;

    @Inject
    CompareCommand(Lazy<RunCatalog> catalog, Lazy<Storage> storage, Lazy<ChooseRuns> choosing, Comparing comparing) {
        this.catalog = catalog;
        this.storage = storage;
        this.choosing = choosing;
        this.comparing = comparing;
    }

    @Override
    int execute() {
        StoredRun candidate = catalog.get().run(store, run);
        StoredRun incumbent = choosing.get()
                .incumbent(candidate, Optional.ofNullable(against), storage.get())
                .orElseThrow(() -> new InputFault("The store has no other promoted run, and none before "
                        + candidate.id() + ", to compare it with. Name one with --against."));
        RunComparison comparison = comparing.run(candidate, incumbent, inputs, rules, known);
        console.tell(comparison.notices());
        if (options.json) {
            console.printJson(new ComparisonView(comparison).json());
        } else {
            new ComparisonView(comparison).print(console.out());
        }
        return 0;
    }
}
