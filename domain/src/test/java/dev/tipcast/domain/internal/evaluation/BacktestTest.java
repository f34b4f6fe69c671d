package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.monitoring.Trial;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final YearMonth START = YearMonth.of(2024, 1);

    /** Later months are harder for every model, which must not be taken for age. */
    private static Backtest backtest(Metric metric, IntToDoubleFunction byAge, int... months) {
        List<Trial> trials = new ArrayList<>();
        for (int trained = 0; trained < months.length; trained++) {
            for (int tested = trained + 1; tested < months.length; tested++) {
                double hardness = metric == Metric.R2 ? 0.01 * months[tested] : 0;
                Metrics card = new Metrics(
                        100,
                        Map.of(metric, byAge.applyAsDouble(months[tested] - months[trained]) - hardness),
                        Optional.empty());
                YearMonth last = START.plusMonths(months[trained]);
                trials.add(new Trial(
                        last,
                        last,
                        START.plusMonths(months[tested]),
                        new Assessment(
                                new Metrics(
                                        200,
                                        Map.of(metric, Math.min(0.99, card.value(metric) + 0.3)),
                                        Optional.empty()),
                                Optional.of(card),
                                Optional.empty())));
            }
        }
        return new Backtest("quick", false, new TreeMap<>(), trials, List.of(), List.of());
    }

    @Test
    void retrainsBeforeTheFirstAgeThatLosesTooMuch() {
        Backtest backtest = backtest(Metric.R2, age -> age < 4 ? 0.5 - 0.008 * age : 0.46, 0, 1, 2, 3, 4, 5, 6);

        assertThat(backtest.byAge()).extracting(Backtest.AgeBand::trials).containsExactly(6, 5, 4, 6);
        assertThat(backtest.advice().retrainEvery()).hasValue(3);
        assertThat(backtest.advice().verdict())
                .last()
                .isEqualTo(
                        "Retrain every 3 months: at an age of 4 to 6 months, models have R² 0.407 against 0.439 when retrained."
                                + " From that age on they lose 0.032 of R² (95% interval 0.032 to 0.032, over 3 months).");
    }

    @Test
    void oneMonthsGapIsTooLittleEvidenceEitherWay() {
        for (double loss : List.of(0.0, 0.2)) {
            Backtest backtest = backtest(Metric.R2, age -> 0.5 - loss * (age - 1), 0, 1, 2);

            assertThat(backtest.advice().retrainEvery()).isEmpty();
            assertThat(backtest.advice().verdict())
                    .last()
                    .asString()
                    .contains("too little evidence", "on 1 month, and an interval needs 3");
        }
    }

    @Test
    void aLossThatOneOddMonthMakesIsTooLittleEvidence() {
        Iterator<Double> ofOlderModels = List.of(0.3, 0.5, 0.5, 0.5, 0.5, 0.5).iterator();
        Backtest backtest = backtest(Metric.R2, age -> age == 1 ? 0.5 : ofOlderModels.next(), 0, 1, 2, 3, 4);

        assertThat(backtest.byAge().get(1).losses().get(Metric.R2)).satisfies(loss -> {
            assertThat(loss.mean()).isCloseTo(0.2 / 3, within(1e-9));
            assertThat(loss.margin()).isCloseTo(4.303 * 0.2 / 3, within(1e-9));
        });
        assertThat(backtest.advice().retrainEvery()).isEmpty();
        assertThat(backtest.advice().verdict())
                .last()
                .asString()
                .contains("neither a loss that matters nor that there is none");
    }

    @Test
    void promisesNothingBeyondTheAgesThatWereTried() {
        Backtest backtest = backtest(Metric.R2, age -> 0.5, 0, 1, 2, 3, 4, 5);

        assertThat(backtest.advice().verdict())
                .last()
                .asString()
                .startsWith("Retraining every 3 months is enough")
                .endsWith("For older models there is too little evidence.");
        assertThat(backtest(Metric.R2, age -> 0.5, 0, 1, 2, 3, 4, 5, 6).advice().verdict())
                .last()
                .asString()
                .startsWith("Retraining every 6 months is enough")
                .endsWith("none older was tried.");
    }

    @Test
    void aLossThatOlderModelsDoNotShareIsChance() {
        assertThat(backtest(Metric.AUC, age -> age == 2 ? 0.735 : 0.75, 0, 1, 2, 3, 4, 5, 6)
                        .advice()
                        .retrainEvery())
                .hasValue(6);
    }

    @Test
    void coverageCountsOnlyBelowItsAim() {
        assertThat(backtest(Metric.RANGE_COVERAGE, age -> age == 1 ? 0.96 : 0.9, 0, 1, 2, 3, 4)
                        .advice()
                        .retrainEvery())
                .hasValue(2);
        assertThat(backtest(Metric.RANGE_COVERAGE, age -> age == 1 ? 0.9 : 0.85, 0, 1, 2, 3, 4)
                        .advice()
                        .verdict())
                .last()
                .asString()
                .startsWith("Retrain every month")
                .contains("coverage 85.0% against 90.0%");
    }

    @Test
    void aMonthAfterAGapHasNoFreshModelAndSoTellsNothingOfAge() {
        Backtest backtest = backtest(Metric.AUC, age -> age < 10 ? 0.75 : 0.7, 0, 1, 2, 14, 15, 16, 17);

        assertThat(backtest.byAge()).extracting(Backtest.AgeBand::ages).containsExactly("1", "2", "3", "13 to 17");
        assertThat(backtest.byAge().get(3).retrained()).containsEntry(Metric.AUC, 0.75);
        assertThat(backtest.advice().verdict())
                .last()
                .asString()
                .startsWith("Retrain every 3 months")
                .endsWith("no age in between was tried.");
    }

    @Test
    void quarterlyTripsAreJudgedAgainstRetrainingEachQuarter() {
        assertThat(backtest(Metric.AUC, age -> 0.8 - 0.01 * age, 0, 3, 6, 9, 12)
                        .advice()
                        .retrainEvery())
                .hasValue(3);
    }

    @Test
    void givesNoAdviceFromModelsThatDiverged() {
        Backtest backtest = backtest(Metric.R2, age -> -40.0 * age, 0, 1, 2, 3);

        assertThat(backtest.advice().retrainEvery()).isEmpty();
        assertThat(backtest.advice().verdict())
                .singleElement()
                .asString()
                .contains("2024-02", "far worse than a constant");
    }
}
