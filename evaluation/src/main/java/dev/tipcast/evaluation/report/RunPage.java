package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A run's report. The parts that need no model are made first, while the run is still training. */
final class RunPage implements Reporter.Draft<Dataset<Row>> {
    private final Page page = new Page();
    private final Section data;
    private final Section exploration;

    RunPage(CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, long seed) {
        List<DataSection.Input> inputs = new ArrayList<>();
        TripProfile whole = new TripProfile(seed);
        BiConsumer<String, CleanTrips<Dataset<Row>>> add = (name, clean) -> {
            TripProfile profile = Passes.profile(clean.trips(), seed);
            inputs.add(new DataSection.Input(name, clean.inspection(), profile.days));
            whole.merge(profile);
        };
        add.accept(test.isPresent() ? "Training input" : "Input", trips);
        test.ifPresent(clean -> add.accept("Test input", clean));
        data = DataSection.of(inputs);
        exploration = ExplorationSection.of(whole);
    }

    @Override
    public String finish(RunRecord record, List<TipModel> models, Examples<Dataset<Row>> examples) {
        Provenance provenance = record.provenance();
        List<TippedSection.Entrant> classifiers = Leaderboard.cards(record, Task.TIPPED).stream()
                .sorted(Comparator.comparing(card -> !card.best()))
                .map(card -> new TippedSection.Entrant(card.name(), card.baseline(), card.test()))
                .toList();
        Optional<TipModel> bestForAmount = models.stream()
                .filter(model -> model.card().best() && model.card().task() == Task.TIP_AMOUNT)
                .findFirst();
        return page.render(
                "Tip models",
                String.join(
                        " · ",
                        Figures.count(provenance.rows().train(), "training trip"),
                        Figures.count(provenance.rows().test(), "test trip"),
                        "recipe " + provenance.recipe(),
                        ProvenanceSection.started(provenance)),
                provenance.simulated(),
                List.of(
                        Leaderboard.verdict(record),
                        Leaderboard.section(record),
                        data,
                        exploration,
                        TippedSection.of(classifiers),
                        AmountSection.of(bestForAmount, examples),
                        InsideSection.of(models),
                        ProvenanceSection.of(provenance, record.stageSeconds())));
    }
}
