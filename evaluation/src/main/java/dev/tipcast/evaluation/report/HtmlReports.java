package dev.tipcast.evaluation.report;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.store.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes each report as one HTML page that opens offline, and whose size does not grow with the trips. */
public final class HtmlReports implements Reporter<Dataset<Row>> {
    /** Needs no session: each table brings its own. */
    public HtmlReports() {}

    @Override
    public Draft<Dataset<Row>> start(
            CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, long seed) {
        List<DataSection.Input> inputs = new ArrayList<>();
        TripProfile whole = new TripProfile(seed);
        BiConsumer<String, CleanTrips<Dataset<Row>>> add = (name, clean) -> {
            TripProfile profile = Passes.profile(clean.trips(), seed);
            inputs.add(new DataSection.Input(name, clean.inspection(), profile.days));
            whole.merge(profile);
        };
        add.accept(test.isPresent() ? "Training input" : "Input", trips);
        test.ifPresent(clean -> add.accept("Test input", clean));
        Section data = DataSection.of(inputs);
        Section exploration = ExplorationSection.of(whole);
        Page page = new Page();
        return (record, models, examples) -> page.render(
                "Tip models",
                subtitle(record.provenance()),
                record.provenance().simulated(),
                List.of(
                        Leaderboard.verdict(record),
                        Leaderboard.section(record),
                        data,
                        exploration,
                        TippedSection.of(Leaderboard.cards(record, Task.TIPPED)),
                        AmountSection.of(
                                models.stream()
                                        .filter(model -> model.card().best()
                                                && model.card().task() == Task.TIP_AMOUNT)
                                        .findFirst(),
                                examples),
                        InsideSection.of(models),
                        ProvenanceSection.of(record.provenance(), record.stageSeconds())));
    }

    private static String subtitle(Provenance provenance) {
        return String.join(
                " · ",
                Figures.count(provenance.rows().train(), "training trip"),
                Figures.count(provenance.rows().test(), "test trip"),
                provenance.recipe() + " recipe",
                ProvenanceSection.started(provenance));
    }
}
