package dev.tipcast.app.internal.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dagger.Lazy;
import dev.tipcast.app.internal.view.ComparisonView;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.run.ChooseRuns;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.store.RunCatalog;
import dev.tipcast.domain.store.StoredRun;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "promote",
        description = {
            "Make a run the one that its store stands for. Promoting an older run rolls back.",
            "Every file of the run is checked first."
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  tipcast models promote tipcast-runs latest --require auc=0.9",
            "  tipcast models promote tipcast-runs --no-worse-on tlc:green/2025-02"
        })
final class PromoteCommand extends ReadingCommand {
    @Parameters(index = "0", paramLabel = "STORE", description = "The store, or the run's folder.")
    String store;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RUN",
            description = "A run's id, or its beginning. Default: latest.")
    String run = "latest";

    @Option(
            names = "--require",
            paramLabel = "METRIC=VALUE",
            description =
                    "Refuse, with exit code 3, a run that is worse than this on its test trips: auc=0.9, rmse=2.5,"
                            + " or card_r2=0.3 for card trips. Repeatable.")
    List<String> required = new ArrayList<>();

    @Option(
            names = "--no-worse-on",
            paramLabel = "INPUT",
            arity = "1..*",
            description =
                    "Refuse, with exit code 3, a run whose AUC, R², bias or coverage on these new trips is worse than the promoted run's in any view."
                            + " Only this option starts Spark, and only it reads trips.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    KnownOption known;

    @Mixin
    RulesOption rules;

    private final Lazy<RunCatalog> catalog;
    private final Lazy<ChooseRuns> choosing;
    private final Comparing comparing;

    @Inject
    PromoteCommand(Lazy<RunCatalog> catalog, Lazy<ChooseRuns> choosing, Comparing comparing) {
        this.catalog = catalog;
        this.choosing = choosing;
        this.comparing = comparing;
    }

    @Override
    int execute() {
        if (inputs.isEmpty() && !known.names.isEmpty()) {
            throw new InputFault("--known is for the trips of --no-worse-on. Give those, or leave it out.");
        }
        List<Threshold> thresholds = required.stream().map(Threshold::parse).toList();
        StoredRun chosen = catalog.get().run(store, run);
        Function<StoredRun, RunComparison> compare =
                incumbent -> comparing.run(chosen, incumbent, inputs, rules, known);
        ChooseRuns.Outcome outcome = choosing.get()
                .promote(chosen, thresholds, inputs.isEmpty() ? Optional.empty() : Optional.of(compare), Instant::now);
        List<String> shortfalls = outcome.shortfalls();
        Optional<ComparisonView> comparison = outcome.comparison().map(ComparisonView::new);
        if (!inputs.isEmpty()) {
            console.tell(
                    outcome.comparison().map(RunComparison::notices).orElse(List.of(NoticeKind.NO_INCUMBENT.of())));
        }
        if (!options.json) {
            comparison.ifPresent(view -> view.print(console.out()));
        }
        if (!shortfalls.isEmpty()) {
            console.err()
                    .println("error: " + chosen.id() + " was not promoted: " + String.join("; ", shortfalls) + ".");
        } else if (chosen.record().provenance().simulated()) {
            console.tell(List.of(NoticeKind.SIMULATED_RUN.of("This run")));
        }
        if (options.json) {
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("id", chosen.id())
                    .put("run", chosen.location())
                    .put("promoted", shortfalls.isEmpty());
            shortfalls.forEach(json.putArray("shortfalls")::add);
            comparison.ifPresent(view -> json.set("comparison", view.json()));
            console.printJson(json);
        } else if (shortfalls.isEmpty()) {
            console.out().println("Promoted " + chosen.location());
        }
        return shortfalls.isEmpty() ? 0 : THRESHOLD_MISSED;
    }
}
