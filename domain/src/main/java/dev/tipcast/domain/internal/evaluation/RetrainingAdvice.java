package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.evaluation.Backtest.AgeBand;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.monitoring.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a backtest says about how often to retrain. */
public final class RetrainingAdvice {
    /** What a model may lose with age before it is due. R² moves by a hundredth from one fit to the next. */
    static final Map<Metric, Double> TOLERATED_LOSS =
            Map.of(Metric.R2, 0.02, Metric.AUC, 0.01, Metric.RANGE_COVERAGE, 0.02);

    /** A constant has 0 and 0.5. */
    private static final double UNSOUND_R2 = -0.1;

    private static final double UNSOUND_AUC = 0.45;

    private final Backtest backtest;
    private final List<AgeBand> bands;

    RetrainingAdvice(Backtest backtest) {
        this.backtest = backtest;
        this.bands = backtest.byAge();
    }

    /**
     * In months: the greatest age that was tried before models became due, or if none did, at which they are surely still
     * good. Empty if they are unsound, or the months are too few to tell.
     */
    public OptionalInt retrainEvery() {
        if (unsound().isPresent()) {
            return OptionalInt.empty();
        }
        int due = firstDue();
        if (due < bands.size()) {
            return OptionalInt.of(
                    due == 0 ? bands.get(0).youngest() : bands.get(due - 1).oldest());
        }
        // The youngest are the newest models themselves, and so prove nothing.
        return bands.stream()
                .skip(1)
                .filter(RetrainingAdvice::isSurelyGood)
                .mapToInt(AgeBand::oldest)
                .max();
    }

    /** What age costs, and last how often to retrain. */
    public List<String> verdict() {
        AgeBand oldest = bands.get(bands.size() - 1);
        List<String> sentences = new ArrayList<>();
        if (backtest.simulated()) {
            sentences.add("These results come from simulated trips, and say nothing about real riders.");
        }
        Optional<String> unsound = unsound();
        if (unsound.isPresent()) {
            sentences.add(unsound.get());
            return sentences;
        }
        List<Metric> shown = Backtest.METRICS.stream()
                .filter(TOLERATED_LOSS::containsKey)
                .filter(oldest.aged()::containsKey)
                .toList();
        if (shown.isEmpty()) {
            sentences.add("No metric is defined on these trips, so they cannot tell how often to retrain.");
            return sentences;
        }
        sentences.add((backtest.cardOnly() ? "On card trips, models" : "Models") + " aged " + oldest.ages()
                + " months have " + against(oldest, shown) + ".");
        OptionalInt months = retrainEvery();
        sentences.add(months.isPresent() ? schedule(months.getAsInt()) : tooLittleEvidence());
        return sentences;
    }

    /** Names the first models that are far worse than a constant while they are the newest, as after a fit that diverged. */
    private Optional<String> unsound() {
        for (Trial trial : backtest.retrained().values()) {
            for (Metric metric : List.of(Metric.R2, Metric.AUC)) {
                double value = trial.measured().all().value(metric);
                if (value < (metric == Metric.R2 ? UNSOUND_R2 : UNSOUND_AUC)) {
                    return Optional.of("The newest models for " + trial.month() + " have " + metric.label() + " "
                            + Display.fixed(value, 3) + ", which is far worse than a constant. Their fit may have"
                            + " diverged, so they cannot tell how often to retrain. Fix the recipe first.");
                }
            }
        }
        return Optional.empty();
    }

    /** The index of the first band that has lost something that matters, or the number of bands. */
    private int firstDue() {
        return IntStream.range(0, bands.size())
                .filter(index -> !lost(bands.get(index)).isEmpty())
                .findFirst()
                .orElse(bands.size());
    }

    /** What is lost that matters. A loss that older models do not share, or whose interval holds 0, may be chance. */
    private static List<Metric> lost(AgeBand band) {
        return band.losses().keySet().stream()
                .filter(metric -> {
                    Loss onward = Objects.requireNonNull(band.lossesFromHere().get(metric));
                    return Objects.requireNonNull(band.losses().get(metric)).mean() > tolerated(metric)
                            && onward.mean() > tolerated(metric)
                            && onward.low() > 0;
                })
                .toList();
    }

    /** Whether no interval reaches a loss that matters. */
    private static boolean isSurelyGood(AgeBand band) {
        return !band.losses().isEmpty()
                && band.losses().entrySet().stream()
                        .allMatch(loss -> loss.getValue().high() <= tolerated(loss.getKey()));
    }

    private String tooLittleEvidence() {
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

    private String schedule(int months) {
        String every = months == 1 ? "every month" : "every " + months + " months";
        int due = firstDue();
        if (due == bands.size()) {
            return "Retraining " + every
                    + " is enough: at that age, no 95% interval reaches a loss of accuracy or coverage that matters"
                    + (months < bands.get(due - 1).oldest()
                            ? ". For older models there is too little evidence."
                            : ", and none older was tried.");
        }
        AgeBand band = bands.get(due);
        Metric first = lost(band).get(0);
        Loss loss = Objects.requireNonNull(band.lossesFromHere().get(first));
        return "Retrain " + every + ": at an age of " + band.ages() + " months, models have "
                + against(band, lost(band))
                + ". From that age on they lose " + Display.fixed(loss.mean(), 3) + " of " + name(first)
                + " (95% interval " + Display.fixed(loss.low(), 3) + " to " + Display.fixed(loss.high(), 3) + ", over "
                + loss.months() + " months)"
                + (band.youngest() > months + 1 ? ", and no age in between was tried." : ".");
    }

    private static double tolerated(Metric metric) {
        return Objects.requireNonNull(TOLERATED_LOSS.get(metric));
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
