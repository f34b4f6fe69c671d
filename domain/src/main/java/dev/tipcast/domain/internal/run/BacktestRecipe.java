package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.evaluation.Backtest;
import dev.tipcast.domain.internal.evaluation.MonthlyTrips;
import dev.tipcast.domain.internal.evaluation.Outcome;
import dev.tipcast.domain.internal.evaluation.Scorecard;
import dev.tipcast.domain.internal.evaluation.Scores;
import dev.tipcast.domain.internal.evaluation.TripRows;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.monitoring.Trial;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Trains a recipe once for each month, on the months before it, and tests those models on every month from there on.
 *
 * @param <T> the engine's table
 */
public record BacktestRecipe<T>(
        TripCleaner<T> cleaner,
        Function<Trips<T>, MonthlyTrips<T>> calendar,
        InMemoryTraining<T> training,
        TripRows<T> rows) {

    private static final int FEWEST_MONTHS = 3;
    private static final long FEWEST_TRIPS = 100;
    /** A month with less than this share of the fullest one's trips holds only stray dates. */
    private static final double LEAST_SHARE = 0.01;

    /** Every earlier training scores the month again, so a larger month is sampled. */
    private static final long MOST_TESTED_IN_A_MONTH = 200_000;
    /** A training wants test trips, whose figures are not used here. */
    private static final long TESTED_IN_TRAINING = 2_000;

    /** What a training says of those test trips, of the usual weight of the payment type, or again of the whole input. */
    private static final Set<NoticeKind> NOT_PASSED_ON = EnumSet.of(
            NoticeKind.FEW_TEST_TRIPS,
            NoticeKind.POOR_CALIBRATION,
            NoticeKind.POOR_COVERAGE,
            NoticeKind.PAYMENT_DOMINATES,
            NoticeKind.WARNING);

    /** See {@link TrainModels#train}. */
    public interface InMemoryTraining<T> {
        RunContent train(TrainingInput<T> input, RunRequest request, Progress progress);
    }

    /**
     * Costs one training and one pass over the later months for each month after the first window.
     *
     * @param request its recipe, rules, sample and seed
     * @throws InputFault when the trips lack tips or times, or have too few months
     */
    public Backtest run(TripInput<T> input, RunRequest request, BacktestWindow window, Progress progress) {
        RawTrips<T> raw = input.open(!Features.columns(request.recipe()).isEmpty());
        InputChecks.requireTips(raw, input.names());
        requireTimes(raw.trips());
        progress.now("Reading and cleaning");
        CleanTrips<T> clean = cleaner.clean(raw, request.rules());
        InputChecks.requireKept(clean, input.names());
        requireTimes(clean.trips());
        try (MonthlyTrips<T> trips = calendar.apply(clean.trips())) {
            List<Notice> notices = new ArrayList<>(clean.inspection().notices());
            SortedMap<YearMonth, Long> counts = fullMonths(trips.counts(), notices);
            List<YearMonth> months = List.copyOf(counts.keySet());
            int first = window.first(months.size());
            requireMonths(months, first);
            List<Trial> trials = new ArrayList<>();
            List<Trial> rules = new ArrayList<>();
            Map<Notice, List<String>> whileTraining = new LinkedHashMap<>();
            for (int next = first; next < months.size(); next++) {
                YearMonth from = months.get(window.growing() ? 0 : next - first);
                YearMonth to = months.get(next - 1);
                progress.now(
                        "Training " + (next - first + 1) + " of " + (months.size() - first) + ", on " + span(from, to));
                RunContent run = train(trips, raw.extraColumns(), from, to, months.get(next), request);
                run.record().notices().stream()
                        .filter(notice -> !NOT_PASSED_ON.contains(notice.kind()))
                        .forEach(notice -> whileTraining
                                .computeIfAbsent(notice, unused -> new ArrayList<>())
                                .add(span(from, to)));
                trials.addAll(test(
                        run.best(),
                        from,
                        to,
                        trips.sample(months.subList(next, months.size()), MOST_TESTED_IN_A_MONTH)));
                rules.addAll(test(
                        strongestRules(run),
                        from,
                        to,
                        trips.sample(List.of(months.get(next)), MOST_TESTED_IN_A_MONTH)));
            }
            whileTraining.forEach((notice, spans) -> notices.add(
                    spans.size() == months.size() - first
                            ? notice
                            : notice.about("Training on " + String.join(" and on ", spans))));
            return new Backtest(request.recipe().name(), clean.trips().simulated(), counts, trials, rules, notices);
        }
    }

    private record InMonth(YearMonth month, Outcome outcome) {}

    private List<Trial> test(List<TipModel> models, YearMonth from, YearMonth to, Trips<T> trips) {
        if (models.isEmpty()) {
            return List.of();
        }
        Forecaster forecaster = Forecaster.of(models);
        Summary<Trip, Breakdown<YearMonth, Breakdown<Boolean, Breakdown<Integer, Scores>>>> byMonth = Scorecard.SUMMARY
                .from(InMonth::outcome)
                .groupBy(YearMonth.class, InMonth::month)
                .from(trip -> new InMonth(
                        YearMonth.from((LocalDateTime) Objects.requireNonNull(trip.value(Field.PICKUP_DATETIME))),
                        Outcome.of(forecaster.predict(trip), trip, 1)));
        return Pass.over(rows.of(trips, forecaster.columns()), byMonth).sorted().entrySet().stream()
                .map(month -> new Trial(from, to, month.getKey(), new Scorecard(month.getValue()).assessment()))
                .toList();
    }

    private static List<TipModel> strongestRules(RunContent run) {
        List<String> names = run.best().stream()
                .flatMap(model -> model.card().strongestRule().stream())
                .toList();
        return run.models().stream()
                .filter(model -> names.contains(model.card().name()))
                .toList();
    }

    private RunContent train(
            MonthlyTrips<T> trips,
            List<String> columns,
            YearMonth from,
            YearMonth to,
            YearMonth next,
            RunRequest request) {
        TripInput<T> train = input(span(from, to), trips.between(from, to), columns);
        TripInput<T> test = input(next.toString(), trips.sample(List.of(next), TESTED_IN_TRAINING), columns);
        RunRequest onCleanTrips = RunRequest.builder()
                .from(request)
                .inputs(train.names())
                .testInputs(test.names())
                .rules(RuleSet.none())
                .build();
        return training.train(new TrainingInput<>(train, Optional.of(test)), onCleanTrips, Progress.SILENT);
    }

    private TripInput<T> input(String name, Trips<T> trips, List<String> ownColumns) {
        return TripInput.of(name, () -> new RawTrips<>(trips, ownColumns, List.of(), List.of()));
    }

    private static SortedMap<YearMonth, Long> fullMonths(SortedMap<YearMonth, Long> counts, List<Notice> notices) {
        double least =
                Math.max(FEWEST_TRIPS, LEAST_SHARE * counts.values().stream().reduce(0L, Math::max));
        SortedMap<YearMonth, Long> full = new TreeMap<>(counts);
        full.values().removeIf(trips -> trips < least);
        if (full.size() < counts.size()) {
            notices.add(NoticeKind.THIN_MONTHS.of(counts.keySet().stream()
                            .filter(month -> !full.containsKey(month))
                            .limit(12)
                            .map(YearMonth::toString)
                            .collect(Collectors.joining(", "))
                    + (counts.size() - full.size() > 12 ? " and more" : "")));
        }
        return full;
    }

    private static void requireTimes(Trips<?> trips) {
        if (!trips.has(Field.PICKUP_DATETIME)) {
            throw new InputFault(
                    "A backtest goes month by month, and these trips have no pickup times (pickup_datetime)."
                            + " Give trips that have them, or name the column with " + Control.COLUMNS + ".");
        }
    }

    private static void requireMonths(List<YearMonth> months, int window) {
        String found = months.isEmpty()
                ? "none"
                : months.size() + " (" + span(months.get(0), months.get(months.size() - 1)) + ")";
        if (months.size() < FEWEST_MONTHS) {
            throw new InputFault("A backtest needs at least " + FEWEST_MONTHS + " months with " + FEWEST_TRIPS
                    + " clean trips or more, and the input has " + found
                    + ". Give more months, or measure one model on later trips with " + Control.EVALUATE + ".");
        }
        if (months.size() < window + 2) {
            throw new InputFault(Control.WINDOW.with(window) + " must leave two months to test on, and the input has "
                    + found + ". Use " + Control.WINDOW.with(months.size() - 2) + " or less.");
        }
    }

    private static String span(YearMonth from, YearMonth to) {
        return from.equals(to) ? from.toString() : from + " to " + to;
    }
}
