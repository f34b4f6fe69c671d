package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.monitoring.Trial;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * How models that were trained on earlier months did on each later one.
 *
 * @param months the trips of each month that took part
 * @param trials by their training, then by their month
 * @param rules for each tested month, the strongest simple rules of the newest training, on the same trips
 */
public record Backtest(
        String recipe,
        boolean simulated,
        SortedMap<YearMonth, Long> months,
        List<Trial> trials,
        List<Trial> rules,
        List<Notice> notices) {
    /** What is shown of each trial. */
    public static final List<Metric> METRICS = List.of(Metric.R2, Metric.AUC, Metric.MAE, Metric.RANGE_COVERAGE);

    /** Few trials have a great age, so those ages are pooled. */
    private static final int[] OLDEST_IN_BAND = {1, 2, 3, 6, 12, 24};

    /**
     * Trials of like age, against the newest models that there were for the same months.
     *
     * @param youngest in months
     * @param aged the mean of each metric over the trials
     * @param retrained the same for those newest models
     * @param losses at this age, of each metric that the advice goes by
     * @param lossesFromHere the same at this and every greater age
     */
    public record AgeBand(
            int youngest,
            int oldest,
            int trials,
            Map<Metric, Double> aged,
            Map<Metric, Double> retrained,
            Map<Metric, Loss> losses,
            Map<Metric, Loss> lossesFromHere) {

        /** Such as "3" or "4 to 6". */
        public String ages() {
            return youngest == oldest ? Integer.toString(oldest) : youngest + " to " + oldest;
        }
    }

    /** How often to retrain, and why. */
    public RetrainingAdvice advice() {
        return new RetrainingAdvice(this);
    }

    /** Whether the metrics that count are those of card trips, as they are if every month has some. */
    public boolean cardOnly() {
        return trials.stream().allMatch(trial -> trial.measured().card().isPresent());
    }

    /** On card trips if {@link #cardOnly}; NaN where it is not defined. */
    public ToDoubleFunction<Trial> value(Metric metric) {
        boolean card = cardOnly();
        return trial ->
                (card ? trial.measured().card().orElseThrow() : trial.measured().all()).value(metric);
    }

    /** For each tested month, the trial of the newest models: what retraining each month gives. */
    public SortedMap<YearMonth, Trial> retrained() {
        return byMonth((earlier, later) -> later);
    }

    /** For each tested month, the trial of the first models: what never retraining gives. */
    public SortedMap<YearMonth, Trial> neverRetrained() {
        return byMonth((earlier, later) -> earlier);
    }

    private SortedMap<YearMonth, Trial> byMonth(BinaryOperator<Trial> choice) {
        return trials.stream().collect(Collectors.toMap(Trial::month, trial -> trial, choice, TreeMap::new));
    }

    /** Youngest first. A month that follows a gap in the input has no fresh model to compare with, and is left out. */
    public List<AgeBand> byAge() {
        SortedMap<YearMonth, Trial> newest = retrained();
        Function<Trial, Trial> newestFor = trial -> Objects.requireNonNull(newest.get(trial.month()));
        int freshest = trials.stream()
                .filter(trial -> !newestFor.apply(trial).equals(trial))
                .mapToInt(trial -> newestFor.apply(trial).age())
                .min()
                .orElse(1);
        List<Trial> compared = trials.stream()
                .filter(trial -> newestFor.apply(trial).age() <= freshest)
                .toList();
        return compared.stream()
                .collect(Collectors.groupingBy(
                        trial -> Arrays.stream(OLDEST_IN_BAND)
                                .filter(oldest -> trial.age() > oldest)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(band -> {
                    int youngest = band.stream().mapToInt(Trial::age).min().orElseThrow();
                    return new AgeBand(
                            youngest,
                            band.stream().mapToInt(Trial::age).max().orElseThrow(),
                            band.size(),
                            means(band),
                            means(band.stream().map(newestFor).toList()),
                            losses(band, newestFor),
                            losses(
                                    compared.stream()
                                            .filter(trial -> trial.age() >= youngest)
                                            .toList(),
                                    newestFor));
                })
                .toList();
    }

    /** The trials of one month share its trips and its newest models, and so count as one. */
    private Map<Metric, Loss> losses(List<Trial> some, Function<Trial, Trial> newestFor) {
        Map<Metric, Loss> losses = new EnumMap<>(Metric.class);
        for (Metric metric : RetrainingAdvice.TOLERATED_LOSS.keySet()) {
            ToDoubleFunction<Trial> value = value(metric);
            // A range that holds fewer tips than it did, but still as many as it should, has lost nothing.
            double enough = metric == Metric.RANGE_COVERAGE ? TipRange.COVERAGE : Double.POSITIVE_INFINITY;
            ToDoubleFunction<Trial> loss = trial -> Math.min(enough, value.applyAsDouble(newestFor.apply(trial)))
                    - Math.min(enough, value.applyAsDouble(trial));
            Map<YearMonth, Double> byMonth = some.stream()
                    .filter(trial -> Double.isFinite(loss.applyAsDouble(trial)))
                    .collect(Collectors.groupingBy(Trial::month, TreeMap::new, Collectors.averagingDouble(loss)));
            if (!byMonth.isEmpty()) {
                losses.put(metric, Loss.of(byMonth.values()));
            }
        }
        return losses;
    }

    private Map<Metric, Double> means(List<Trial> some) {
        Map<Metric, Double> means = new EnumMap<>(Metric.class);
        for (Metric metric : METRICS) {
            some.stream()
                    .mapToDouble(value(metric))
                    .filter(Double::isFinite)
                    .average()
                    .ifPresent(mean -> means.put(metric, mean));
        }
        return means;
    }
}
