package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One forecaster's metrics, on all trips and on card trips. If the trips were dealt into {@link #JACKKNIFE_GROUPS}, it
 * also gives the 95% interval of a difference from another on the same trips, by leaving out each group in turn. Not
 * thread-safe.
 */
public final class Scorecard {
    public static final int JACKKNIFE_GROUPS = 20;

    /** By whether the trip was paid by card, then by its group. */
    public static final Summary<Outcome, Breakdown<Boolean, Breakdown<Integer, Scores>>> SUMMARY =
            Scores.SUMMARY.groupBy(Integer.class, Outcome::group).groupBy(Boolean.class, Outcome::card);

    /** Student's t for 95% and 19 degrees of freedom. */
    private static final double T_VALUE = 2.093;

    private final Breakdown<Integer, Scores> all;
    private final Breakdown<Integer, Scores> card;
    private final Map<Boolean, List<Metrics>> leftOut = new HashMap<>();

    public Scorecard(Breakdown<Boolean, Breakdown<Integer, Scores>> sums) {
        all = sums.total();
        card = sums.get(true);
    }

    /** Adds a forecaster's scorecard on a slice of the examples to a pass. */
    public static Supplier<Scorecard> include(
            Pass<CachedExample> pass, Slice slice, Forecaster forecaster, int groups) {
        return pass.include(
                SUMMARY.<CachedExample>from(cached -> Outcome.of(cached.answerOf(forecaster), cached.example(), groups))
                        .where(CachedExample.in(slice)),
                Scorecard::new);
    }

    /** The same, in its {@link #JACKKNIFE_GROUPS}, with the fields hidden that some caller does not know. */
    static Supplier<Scorecard> include(Pass<CachedExample> pass, Slice slice, Forecaster forecaster, View view) {
        Set<Field> known = view.fields();
        return pass.include(
                SUMMARY.<CachedExample>from(cached -> Outcome.of(
                                forecaster,
                                cached.seenAs(cached.trip().knowingOnly(known, column -> true), forecaster.encoding()),
                                JACKKNIFE_GROUPS))
                        .where(CachedExample::carriesTrip)
                        .where(CachedExample.in(slice)),
                Scorecard::new);
    }

    /** As the figures of a view, beside those of its rule on the same trips. */
    ViewFigures figures(View view, Task task, String ruleName, Scorecard rule) {
        Scores total = all.total();
        return new ViewFigures(
                view.id(),
                total.metrics(task),
                total.meanPrediction(task),
                total.meanActual(task),
                rule.metrics(task).value(Metric.headline(task)),
                Optional.of(ruleName),
                gainsOver(rule, task));
    }

    public Metrics metrics(Task task) {
        return all.total().metrics(task);
    }

    public Assessment assessment(Task task) {
        Scores total = all.total();
        return new Assessment(total.metrics(task), ifAny(card.total().metrics(task)), total.curves(task));
    }

    /** With the metrics of both tasks, and without curves. */
    public Assessment assessment() {
        return new Assessment(all.total().metrics(), ifAny(card.total().metrics()), Optional.empty());
    }

    private static Optional<Metrics> ifAny(Metrics metrics) {
        return Optional.of(metrics).filter(some -> some.rows() > 0);
    }

    /** What this one adds to the other's headline metric: on all, then on card trips, where each is defined. */
    public List<Gain> gainsOver(Scorecard rule, Task task) {
        return Stream.of(false, true)
                .map(cardOnly -> difference(rule, Metric.headline(task), cardOnly))
                .filter(difference -> Double.isFinite(difference.high()))
                .map(difference ->
                        new Gain(difference.cardOnly(), difference.value(), difference.low(), difference.high()))
                .toList();
    }

    /** The least that it adds to the other's headline metric when any one group is left out; NaN if that is undefined. */
    double leastGainOver(Scorecard other, Task task) {
        return Arrays.stream(gainsLeavingOutEach(other, Metric.headline(task), false))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    /** Each metric that is defined for both, on all trips and, where those are not all, on card trips. */
    public List<Difference> differencesFrom(Scorecard other) {
        Assessment whole = assessment();
        boolean cardApart =
                whole.card().filter(some -> some.rows() < whole.all().rows()).isPresent();
        return (cardApart ? Stream.of(false, true) : Stream.of(false))
                .flatMap(cardOnly -> Arrays.stream(Metric.values()).map(metric -> difference(other, metric, cardOnly)))
                .filter(difference -> Double.isFinite(difference.value()))
                .toList();
    }

    private Difference difference(Scorecard other, Metric metric, boolean cardOnly) {
        double[] gains = gainsLeavingOutEach(other, metric, cardOnly);
        double mean = Arrays.stream(gains).sum() / JACKKNIFE_GROUPS;
        double squares =
                Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
        double reach = T_VALUE * Math.sqrt(squares * (JACKKNIFE_GROUPS - 1) / JACKKNIFE_GROUPS);
        Metrics whole = leavingOutEach(cardOnly).get(JACKKNIFE_GROUPS);
        double value = whole.value(metric);
        double rival = other.leavingOutEach(cardOnly).get(JACKKNIFE_GROUPS).value(metric);
        return new Difference(
                metric, cardOnly, whole.rows(), value, rival, value - rival - reach, value - rival + reach);
    }

    private double[] gainsLeavingOutEach(Scorecard other, Metric metric, boolean cardOnly) {
        List<Metrics> ours = leavingOutEach(cardOnly);
        List<Metrics> theirs = other.leavingOutEach(cardOnly);
        return IntStream.range(0, JACKKNIFE_GROUPS)
                .mapToDouble(group ->
                        ours.get(group).value(metric) - theirs.get(group).value(metric))
                .toArray();
    }

    /** The metrics without each group in turn, and last with all of them. */
    private List<Metrics> leavingOutEach(boolean cardOnly) {
        return leftOut.computeIfAbsent(cardOnly, unused -> {
            Breakdown<Integer, Scores> groups = cardOnly ? card : all;
            List<Scores> from =
                    Stream.generate(Scores::new).limit(JACKKNIFE_GROUPS + 1).toList();
            for (int group = JACKKNIFE_GROUPS - 1; group >= 0; group--) {
                from.get(group).merge(from.get(group + 1)).merge(groups.get(group));
            }
            List<Metrics> metrics = new ArrayList<>();
            Scores before = new Scores();
            for (int group = 0; group < JACKKNIFE_GROUPS; group++) {
                metrics.add(from.get(group + 1).merge(before).metrics());
                before.merge(groups.get(group));
            }
            metrics.add(from.get(0).metrics());
            return metrics;
        });
    }
}
