package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.EvaluationReporter;
import dev.tipcast.domain.query.Answer;
import dev.tipcast.domain.query.ChartDrawer;
import dev.tipcast.domain.query.ChartKind;
import dev.tipcast.domain.run.Explorer;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes each report as one HTML page that opens offline, and whose size does not grow with the trips. */
public final class HtmlReports
        implements Reporter<Dataset<Row>>, Explorer<Dataset<Row>>, EvaluationReporter<Dataset<Row>>, ChartDrawer {
    /** Needs no session: each table brings its own. */
    public HtmlReports() {}

    @Override
    public Draft<Dataset<Row>> start(
            CleanTrips<Dataset<Row>> trips, Optional<CleanTrips<Dataset<Row>>> test, long seed) {
        return new RunPage(trips, test, seed);
    }

    @Override
    public String explore(CleanTrips<Dataset<Row>> trips, long seed) {
        TripProfile profile = Passes.profile(trips.trips(), seed);
        DataSection.Input input = new DataSection.Input("Input", trips.inspection(), profile.days);
        Section data = DataSection.of(List.of(input));
        data.warn(trips.inspection().warnings());
        return new Page()
                .render(
                        "Trips and their tips",
                        input.summary(),
                        trips.trips().simulated(),
                        List.of(data, ExplorationSection.of(profile)));
    }

    @Override
    public String report(
            Evaluation evaluation, CleanTrips<Dataset<Row>> trips, Optional<Examples<Dataset<Row>>> examples) {
        Trips<Dataset<Row>> times = new Trips<>(trips.trips().table(), Set.of(Field.PICKUP_DATETIME), false);
        DataSection.Input input = new DataSection.Input("New trips", trips.inspection(), Passes.profile(times, 0).days);
        return EvaluationPage.html(evaluation, input, examples);
    }

    @Override
    public Drawing draw(ChartKind kind, String sql, Answer answer, boolean simulated) {
        return QueryChart.draw(kind, sql, answer, simulated);
    }
}
