package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.ListPorts;
import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.Backtest;
import dev.tipcast.domain.internal.evaluation.MonthlyTrips;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BacktestRecipeTest {

    private final ListPorts ports = new ListPorts();
    private final List<Set<YearMonth>> trainedOn = new ArrayList<>();
    private int kept;
    private IntFunction<List<Notice>> told = training -> List.of();

    private static YearMonth month(Trip trip) {
        return YearMonth.from((LocalDateTime) trip.value(Field.PICKUP_DATETIME));
    }

    private static SortedMap<YearMonth, Long> counts(Trips<List<Trip>> trips) {
        return trips.table().stream()
                .collect(Collectors.groupingBy(BacktestRecipeTest::month, TreeMap::new, Collectors.counting()));
    }

    private final class Months implements MonthlyTrips<List<Trip>> {
        private final Trips<List<Trip>> trips;

        Months(Trips<List<Trip>> trips) {
            this.trips = trips;
            kept++;
        }

        @Override
        public SortedMap<YearMonth, Long> counts() {
            return BacktestRecipeTest.counts(trips);
        }

        @Override
        public Trips<List<Trip>> between(YearMonth first, YearMonth last) {
            return sample(counts().subMap(first, last.plusMonths(1)).keySet(), 0);
        }

        @Override
        public Trips<List<Trip>> sample(Collection<YearMonth> months, long most) {
            return new Trips<>(
                    trips.table().stream()
                            .filter(trip -> months.contains(month(trip)))
                            .toList(),
                    trips.fields(),
                    false);
        }

        @Override
        public void close() {
            kept--;
        }
    }

    private RunContent train(TrainingInput<List<Trip>> input, RunRequest request, Progress progress) {
        trainedOn.add(counts(input.train().open(false).trips()).keySet());
        TipModel model = TipModel.builder()
                .card(Invented.card("two", Task.TIP_AMOUNT, Map.of(), Map.of())
                        .best(true)
                        .build())
                .provenance(Invented.provenance())
                .encoding(Invented.ENCODING)
                .fitted(new FittedModel(Task.TIP_AMOUNT, new Linear(2, List.of()), Link.IDENTITY, null))
                .build();
        Notices notices = new Notices(told.apply(trainedOn.size()));
        return new RunContent(
                RunRecord.builder()
                        .provenance(model.provenance())
                        .warnings(notices.sentences())
                        .typedWarnings(notices)
                        .build(),
                List.of(model));
    }

    /** The trips of each month from November 2024 on. */
    private Backtest run(BacktestWindow window, int... trips) {
        ports.files.put(
                "trips",
                IntStream.range(0, trips.length)
                        .mapToObj(month -> Collections.nCopies(
                                trips[month],
                                Trip.builder()
                                        .value(
                                                Field.PICKUP_DATETIME,
                                                LocalDateTime.of(2024, 11, 1, 0, 0)
                                                        .plusMonths(month))
                                        .number(Field.TIP_AMOUNT, 1)
                                        .build()))
                        .flatMap(List::stream)
                        .toList());
        return run(window);
    }

    private Backtest run(BacktestWindow window) {
        RunRequest request = RunRequest.builder()
                .addInputs("trips")
                .store("")
                .recipe(Recipe.builder().name("any").build())
                .build();
        return new BacktestRecipe<List<Trip>>(
                        ports, Months::new, this::train, (trips, columns) -> ListRows.of(trips.table(), 2))
                .run(TripInput.of(ports, List.of("trips")), request, window, Progress.SILENT);
    }

    @Test
    void neverTestsOnAMonthThatItTrainedOnAndSkipsAThinOne() {
        Backtest backtest = run(BacktestWindow.USUAL, 100, 100, 100, 5, 100);

        assertThat(trainedOn).hasToString("[[2024-11, 2024-12], [2024-12, 2025-01]]");
        assertThat(backtest.trials())
                .extracting(trial -> trial.trainedTo() + " " + trial.month() + " " + trial.age())
                .containsExactly("2024-12 2025-01 1", "2024-12 2025-03 3", "2025-01 2025-03 2");
        assertThat(backtest.notices()).containsExactly(NoticeKind.THIN_MONTHS.of("2025-02"));
        assertThat(backtest.advice().verdict()).singleElement().asString().startsWith("No metric is defined");
        assertThat(kept).isZero();
    }

    @Test
    void aGrowingWindowKeepsEveryEarlierMonth() {
        run(BacktestWindow.GROWING, 100, 100, 100);

        assertThat(trainedOn).hasToString("[[2024-11], [2024-11, 2024-12]]");
    }

    @Test
    void refusesWhatCannotShowAgeBeforeItTrains() {
        assertThatThrownBy(() -> run(BacktestWindow.USUAL, 100, 100, 99))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("has 2 (2024-11 to 2024-12)");
        assertThatThrownBy(() -> run(BacktestWindow.of(2), 100, 100, 100))
                .hasMessageContaining("Use BacktestAction.window(1) or less");
        assertThatThrownBy(() -> BacktestWindow.of(0)).isInstanceOf(InputFault.class);
        ports.files.put("trips", ListPorts.trips(500));
        assertThatThrownBy(() -> run(BacktestWindow.USUAL)).hasMessageContaining("no pickup times");
        assertThat(trainedOn).isEmpty();
        assertThat(kept).isZero();
    }

    @Test
    void passesOnWhatEachTrainingWarnsOf() {
        told = training -> List.of(
                NoticeKind.FEW_TEST_TRIPS.of(9),
                NoticeKind.FEATURES_LEFT_OUT.of("speed"),
                NoticeKind.FIT_FAILED.of(training == 1 ? "a" : "b", "it diverged"));

        assertThat(run(BacktestWindow.USUAL, 100, 100, 100).notices())
                .extracting(Notice::text)
                .containsExactly(
                        "Features left out, because the training trips lack their fields: speed.",
                        "Training on 2024-11: a could not be trained: it diverged",
                        "Training on 2024-12: b could not be trained: it diverged");
    }
}
