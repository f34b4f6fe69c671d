package dev.tipcast.app.internal.cli;

import dagger.Lazy;
import dev.tipcast.app.internal.view.EvaluationView;
import dev.tipcast.app.spark.EvaluateAction;
import dev.tipcast.app.spark.SparkTipcast;
import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.TipModel;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a saved model, and drift, on new trips. */
@Command(
        name = "evaluate",
        description = {
            "Measure a saved model on new trips, and show which features have drifted. Trips that it was trained on are left out.",
            "Without --rules, the trips are cleaned by the built-in rules that the model was trained under."
        },
        footer = {
            "",
            "Examples:",
            "  tipcast evaluate green_tripdata_2025-01.parquet --model runs \\",
            "    --fail-below auc=0.9 --out january.html",
            "  tipcast evaluate predictions.jsonl --model runs --tips tips.csv"
        })
final class EvaluateCommand extends ReadingCommand {

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, folders, globs, URIs or tlc:green/2024-01.")
    List<String> inputs;

    @Mixin
    ModelOption model;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write an HTML report. It must not exist.")
    @Nullable
    String out;

    @Option(
            names = "--fail-below",
            paramLabel = "METRIC=VALUE",
            description =
                    "Exit 3 if the metric is worse than this, such as auc=0.9, card_r2=0.3 or rmse=2.5. Repeatable.")
    List<String> thresholds = new ArrayList<>();

    @Option(
            names = "--payment",
            paramLabel = "TYPE",
            description = "card or all. Default: card if the model saw only card trips.")
    @Nullable
    Payment payment;

    @Option(
            names = "--tips",
            paramLabel = "INPUT",
            description =
                    "The real tips. The input is then a server's log of predictions, whose answers are joined to them by id and measured. Repeatable.")
    List<String> tips = new ArrayList<>();

    @Option(
            names = "--id-column",
            paramLabel = "NAME",
            description = "The column of --tips that has the ids of the requests. Default: id.")
    @Nullable
    String idColumn;

    @Mixin
    KnownOption known;

    @Mixin
    RulesOption rules;

    private final Lazy<SparkTipcast> tipcast;
    private final Lazy<ModelStore> store;
    private final Lazy<Storage> storage;

    @Inject
    EvaluateCommand(Lazy<SparkTipcast> tipcast, Lazy<ModelStore> store, Lazy<Storage> storage) {
        this.tipcast = tipcast;
        this.store = store;
        this.storage = storage;
    }

    @Override
    int execute() {
        List<Threshold> parsed = thresholds.stream().map(Threshold::parse).toList();
        Optional<PageFile> page = Optional.ofNullable(out).map(file -> PageFile.reserve(storage.get(), file));
        List<TipModel> models = store.get().load(model.location);
        RuleSet ruleSet = rules.resolveFor(models.get(0).provenance());
        EvaluateAction action = tipcast.get().withRules(ruleSet).evaluate(models, inputs.toArray(String[]::new));
        parsed.forEach(action::require);
        page.ifPresent(file -> action.report(file::write));
        action.known(known.names.toArray(String[]::new));
        if (!tips.isEmpty()) {
            action.tips(tips.toArray(String[]::new));
        }
        if (idColumn != null) {
            action.idColumn(idColumn);
        }
        if (payment != null) {
            action.cardOnly(payment == Payment.CARD);
        }
        Evaluation evaluation = action.execute();
        EvaluationView view = new EvaluationView(evaluation, page.map(PageFile::location));
        console.tell(evaluation.notices());
        if (options.json) {
            console.printJson(view.json());
        } else {
            view.print(console.out());
        }
        evaluation.shortfalls().forEach(shortfall -> console.err().println("failed: " + shortfall + "."));
        return evaluation.shortfalls().isEmpty() ? 0 : THRESHOLD_MISSED;
    }
}
