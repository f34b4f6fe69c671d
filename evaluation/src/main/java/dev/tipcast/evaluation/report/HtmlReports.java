package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.evaluation.Review;
import dev.tipcast.domain.internal.evaluation.ServedAmount;
import dev.tipcast.domain.internal.run.ReportWatch;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Comparison;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.EvaluationReporter;
import dev.tipcast.domain.query.Answer;
import dev.tipcast.domain.query.ChartDrawer;
import dev.tipcast.domain.query.ChartKind;
import dev.tipcast.domain.run.Explorer;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.evaluation.internal.profile.ErrorProfile;
import dev.tipcast.evaluation.internal.profile.Profiler;
import dev.tipcast.evaluation.internal.report.EvaluationPage;
import dev.tipcast.evaluation.internal.report.ExplorationPage;
import dev.tipcast.evaluation.internal.report.QueryChart;
import java.util.List;
import java.util.Optional;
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
        return watch(trips, test, seed, new Pass<>()).draft();
    }

    /**
     * {@inheritDoc}
     *
     * @hidden
     */
    @Internal
    @Override
    public ReportWatch<Dataset<Row>> watch(
            CleanTrips<Dataset<Row>> trips,
            Optional<CleanTrips<Dataset<Row>>> test,
            long seed,
            Pass<InputTrip> reading) {
        return new RunReport(Profiler.data(reading, trips, test, seed));
    }

    @Override
    public String explore(CleanTrips<Dataset<Row>> trips, long seed) {
        return ExplorationPage.html(
                Profiler.data(trips, Optional.empty(), seed), trips.trips().simulated());
    }

    @Override
    public String report(
            Evaluation evaluation, CleanTrips<Dataset<Row>> trips, Optional<Examples<Dataset<Row>>> examples) {
        return review(evaluation, trips, examples).page().get();
    }

    /**
     * {@inheritDoc}
     *
     * @hidden
     */
    @Internal
    @Override
    public Review review(
            Evaluation evaluation, CleanTrips<Dataset<Row>> trips, Optional<Examples<Dataset<Row>>> examples) {
        List<TipModel> models =
                evaluation.comparisons().stream().map(Comparison::model).toList();
        Optional<ErrorProfile> errors = evaluation.comparisons().stream()
                .filter(comparison -> comparison.model().card().task() == Task.TIP_AMOUNT)
                .findFirst()
                .flatMap(amount ->
                        Profiler.errors(examples.orElseThrow(), ServedAmount.of(models, amount.model(), amount.now())));
        ZoneNames kept =
                models.isEmpty() ? ZoneNames.NONE : models.get(0).encoding().zones();
        return new Review(
                errors.map(profile ->
                        profile.segments(trips.trips().zones().or(kept).names())),
                () -> EvaluationPage.html(
                        evaluation, Profiler.data(trips, Optional.empty(), 0).knowing(kept), errors));
    }

    @Override
    public Drawing draw(ChartKind kind, String sql, Answer answer, boolean simulated) {
        return QueryChart.draw(kind, sql, answer, simulated);
    }
}
