package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.monitoring.Trial;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** What a model may lose with age before it is due. R² moves by a hundredth from one fit to the next. */
    private static final Map<Metric, Double> TOLERATED_LOSS =
            Map.of(Metric.R2, 0.02, Metric.AUC, 0.01, Metric.RANGE_COVERAGE, 0.02);

    /** A constant has 0 and 0.5. */
    private static final double UNSOUND_R2 = -0.1;

    private static final double UNSOUND_AUC = 0.45;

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

        /** What is lost that matters. A loss that older models do not share, or whose interval holds 0, may be chance. */
        private List<Metric> lost() {
            return losses.keySet().stream()
                    .filter(metric -> {
                        Loss onward = Objects.requireNonNull(lossesFromHere.get(metric));
                        return Objects.requireNonNull(losses.get(metric)).mean() > tolerated(metric)
                                && onward.mean() > tolerated(metric)
                                && onward.low() > 0;
                    })
                    .toList();
        }

        /** Whether no interval reaches a loss that matters. */
        private boolean surelyGood() {
            return !losses.isEmpty()
                    && losses.entrySet().stream()
                            .allMatch(loss -> loss.getValue().high() <= tolerated(loss.getKey()));
        }
    }

    private static double tolerated(Metric metric) {
        return Objects.requireNonNull(TOLERATED_LOSS.get(metric));
    }

    /** Whether the figures that count are those of card trips, as they are if every month has some. */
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
        for (Metric metric : TOLERATED_LOSS.keySet()) {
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

    /**
     * In months: the greatest age that was tried before models became due, or if none did, at which they are surely still
     * good. Empty if they are unsound, or the months are too few to tell.
     */
    public OptionalInt retrainEvery() {
        if (unsound().isPresent()) {
            return OptionalInt.empty();
        }
        List<AgeBand> bands = byAge();
        int due = firstDue(bands);
        if (due < bands.size()) {
            return OptionalInt.of(
                    due == 0 ? bands.get(0).youngest() : bands.get(due - 1).oldest());
        }
        // The youngest are the newest models themselves, and so prove nothing.
        return bands.stream()
                .skip(1)
                .filter(AgeBand::surelyGood)
                .mapToInt(AgeBand::oldest)
                .max();
    }

    /** The first training whose models are far worse than a constant while they are the newest, as after a fit that diverged. */
    private Optional<String> unsound() {
        return retrained().values().stream()
                .flatMap(
                        trial -> Stream.of(Metric.R2, Metric.AUC)
                                .filter(metric -> trial.measured().all().value(metric)
                                        < (metric == Metric.R2 ? UNSOUND_R2 : UNSOUND_AUC))
                                .map(
                                        metric -> "The newest models for " + trial.month() + " have " + metric.label()
                                                + " "
                                                + Display.fixed(
                                                        trial.measured().all().value(metric), 3)
                                                + ", which is far worse than a constant. Their fit may have diverged, so they cannot tell how often to retrain. Mend the recipe first."))
                .findFirst();
    }

    /** The bands' number if none is. */
    private static int firstDue(List<AgeBand> bands) {
        return IntStream.range(0, bands.size())
                .filter(index -> !bands.get(index).lost().isEmpty())
                .findFirst()
                .orElse(bands.size());
    }

    /** What age costs, and last how often to retrain. */
    public List<String> verdict() {
        List<AgeBand> bands = byAge();
        AgeBand oldest = bands.get(bands.size() - 1);
        List<String> sentences = new ArrayList<>();
        if (simulated) {
            sentences.add("These results come from simulated trips, and say nothing about real riders.");
        }
        if (unsound().isPresent()) {
            sentences.add(unsound().get());
            return sentences;
        }
        List<Metric> shown = METRICS.stream()
                .filter(TOLERATED_LOSS::containsKey)
                .filter(oldest.aged()::containsKey)
                .toList();
        if (shown.isEmpty()) {
            sentences.add("No metric is defined on these trips, so they cannot tell how often to retrain.");
            return sentences;
        }
        sentences.add((cardOnly() ? "On card trips, models" : "Models") + " aged " + oldest.ages() + " months have "
                + against(oldest, shown) + ".");
        sentences.add(advice(bands));
        return sentences;
    }

    private String advice(List<AgeBand> bands) {
        if (retrainEvery().isEmpty()) {
            int tested = bands.size() < 2
                    ? 0
                    : bands.get(1).lossesFromHere().values().stream()
                            .mapToInt(Loss::months)
                            .max()
                            .orElse(0);
            return "There is too little evidence to say how often to retrain: older models were set against the newest on "
                    + Display.count(tested, "month")
                    + (tested < Loss.FEWEST_MONTHS
                            ? ", and an interval needs " + Loss.FEWEST_MONTHS + "."
                            : ", which show neither a loss that matters nor that there is none.")
                    + " Give more months.";
        }
        int months = retrainEvery().getAsInt();
        String every = months == 1 ? "every month" : "every " + months + " months";
        int due = firstDue(bands);
        if (due == bands.size()) {
            return "Retraining " + every
                    + " is enough: at that age, no 95% interval reaches a loss of accuracy or coverage that matters"
                    + (months < bands.get(due - 1).oldest()
                            ? ". For older models there is too little evidence."
                            : ", and none older was tried.");
        }
        AgeBand band = bands.get(due);
        Metric first = band.lost().get(0);
        Loss loss = Objects.requireNonNull(band.lossesFromHere().get(first));
        return "Retrain " + every + ": at an age of " + band.ages() + " months, models have "
                + against(band, band.lost()) + ". From that age on they lose "
                + Display.fixed(loss.mean(), 3) + " of " + name(first) + " (95% interval "
                + Display.fixed(loss.low(), 3) + " to " + Display.fixed(loss.high(), 3) + ", over " + loss.months()
                + " months)"
                + (band.youngest() > months + 1 ? ", and no age in between was tried." : ".");
    }

    private static String name(Metric metric) {
        return metric == Metric.RANGE_COVERAGE ? "coverage" : metric.label();
    }

    private static String against(AgeBand band, List<Metric> metrics) {
        return metrics.stream()
                .map(metric -> name(metric) + " "
                        + figure(metric, band.aged()) + " against " + figure(metric, band.retrained())
                        + (metric == metrics.get(0) ? " when retrained" : ""))
                .collect(Collectors.joining(", "));
    }

    private static String figure(Metric metric, Map<Metric, Double> values) {
        double value = values.getOrDefault(metric, Double.NaN);
        return metric == Metric.RANGE_COVERAGE ? Display.percent(value) : Display.fixed(value, 3);
    }
}
