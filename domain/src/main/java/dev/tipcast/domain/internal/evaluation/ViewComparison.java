package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.GateCheck;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Two runs on the same trips, of which they were shown what one caller knows.
 *
 * @param differences every metric that both have
 * @param checks the figures that a promotion depends on
 */
public record ViewComparison(List<Difference> differences, List<GateCheck> checks) {

    /** Sound retrainings differ by less than these. Another seed alone moves R² by up to 0.013 on a month of green trips. */
    private static final Map<Metric, Double> TOLERANCES =
            Map.of(Metric.AUC, 0.01, Metric.R2, 0.015, Metric.RANGE_COVERAGE, 0.02);

    /** As a share of the mean tip, or of the tip rate. */
    private static final double TOLERATED_BIAS = 0.05;

    private static final double Z_VALUE = 1.96;

    private record Measured(Scorecard scores, Breakdown<Task, BiasSums> biases) {}

    /** Adds the comparison to a pass. */
    public static Supplier<ViewComparison> include(
            Pass<Trip> pass, KnownFields view, Forecaster candidate, Forecaster incumbent) {
        Supplier<Measured> ours = measured(pass, view, candidate);
        Supplier<Measured> theirs = measured(pass, view, incumbent);
        return () -> of(view, ours.get(), theirs.get());
    }

    private static Supplier<Measured> measured(Pass<Trip> pass, KnownFields view, Forecaster forecaster) {
        return pass.include(
                Scorecard.SUMMARY
                        .and(BiasSums.SUMMARY)
                        .<Trip>from(trip ->
                                Outcome.of(forecaster.predict(view.seen(trip)), trip, Scorecard.JACKKNIFE_GROUPS))
                        .where(trip -> trip.has(Field.TIP_AMOUNT)),
                sums -> new Measured(new Scorecard(sums.first()), sums.second()));
    }

    private static ViewComparison of(KnownFields view, Measured ours, Measured theirs) {
        // On trips that are picked by what the models were not told, the one that predicts too much would win.
        List<Difference> differences = ours.scores().differencesFrom(theirs.scores()).stream()
                .filter(difference -> !difference.cardOnly() || view.fields().contains(Field.PAYMENT_TYPE))
                .toList();
        Stream<GateCheck> metrics = differences.stream()
                .filter(difference -> TOLERANCES.containsKey(difference.metric()))
                .map(difference -> check(view, difference));
        Stream<GateCheck> biases = Stream.of(Task.values())
                .map(task -> check(
                        view, task, ours.biases().get(task), theirs.biases().get(task)))
                .filter(check -> Double.isFinite(check.gain()));
        return new ViewComparison(differences, Stream.concat(metrics, biases).toList());
    }

    private static GateCheck check(KnownFields view, Difference difference) {
        boolean coverage = difference.metric() == Metric.RANGE_COVERAGE;
        double enough = coverage ? TipRange.COVERAGE : Double.POSITIVE_INFINITY;
        return new GateCheck(
                view.id(),
                difference.name(),
                (difference.cardOnly() ? "card " : "")
                        + (coverage ? "coverage" : difference.metric().label()) + " " + view.label(),
                difference.candidate(),
                difference.incumbent(),
                Math.min(enough, difference.candidate()) - Math.min(enough, difference.incumbent()),
                difference.high() - difference.value(),
                TOLERANCES.getOrDefault(difference.metric(), 0.0));
    }

    /** Which of two biases is nearer to 0 depends on the mean tip, whose noise does not cancel between the runs. */
    private static GateCheck check(KnownFields view, Task task, BiasSums ours, BiasSums theirs) {
        return new GateCheck(
                view.id(),
                task == Task.TIPPED ? "tip_rate_bias" : "bias",
                (task == Task.TIPPED ? "bias of the tip rate " : "bias ") + view.label(),
                ours.bias(),
                theirs.bias(),
                Math.abs(theirs.bias()) - Math.abs(ours.bias()),
                Z_VALUE * Math.hypot(ours.standardError(), theirs.standardError()),
                TOLERATED_BIAS * ours.meanActual());
    }
}
