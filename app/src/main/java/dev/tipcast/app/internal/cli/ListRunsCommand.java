package dev.tipcast.app.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dagger.Lazy;
import dev.tipcast.app.internal.view.StoreJson;
import dev.tipcast.domain.internal.run.BrowseRuns;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.StoredRun;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "List a store's finished runs, oldest first, with their best models' test metrics.",
        footer = {"", "Example:", "  tipcast models list tipcast-runs"})
final class ListRunsCommand extends TipcastCommand {
    @Parameters(paramLabel = "STORE", arity = "0..1", description = "Default: tipcast-runs.")
    String store = "tipcast-runs";

    private final Lazy<BrowseRuns> browsing;
    private final Lazy<Storage> storage;

    @Inject
    ListRunsCommand(Lazy<BrowseRuns> browsing, Lazy<Storage> storage) {
        this.browsing = browsing;
        this.storage = storage;
    }

    @Override
    int execute() {
        List<BrowseRuns.Listed> runs = browsing.get().list(store);
        console.warn(runs.stream().flatMap(listed -> listed.damage().stream()).toList());
        if (options.json) {
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("store", storage.get().absolute(store));
            ArrayNode summaries = json.putArray("runs");
            runs.forEach(listed -> summaries.add(StoreJson.summary(listed.run())
                    .put("damage", listed.damage().orElse(null))));
            console.printJson(json);
        } else if (runs.isEmpty()) {
            console.out().println("No finished runs in " + storage.get().absolute(store));
        } else {
            Table table =
                    new Table(List.of("run", "recipe", "trained on", "tipped", "AUC", "tip_amount", "R²", "note"));
            runs.forEach(run -> table.add(row(run)));
            table.print(console.out());
        }
        return 0;
    }

    private static List<String> row(BrowseRuns.Listed listed) {
        StoredRun run = listed.run();
        Provenance provenance = run.record().provenance();
        List<String> row = new ArrayList<>(List.of(
                run.id(), provenance.recipe(), Display.count(provenance.rows().train())));
        for (Task task : Task.values()) {
            Optional<ModelCard> best = run.record().best(task);
            row.add(best.map(ModelCard::name).orElse("-"));
            row.add(best.map(card -> Display.score(card.test().all().value(Metric.headline(task))))
                    .orElse("-"));
        }
        StringJoiner note = new StringJoiner(", ");
        listed.damage().ifPresent(damage -> note.add("damaged"));
        if (run.promoted()) {
            note.add("promoted");
        }
        if (provenance.simulated()) {
            note.add("simulated");
        }
        row.add(note.toString());
        return row;
    }
}
