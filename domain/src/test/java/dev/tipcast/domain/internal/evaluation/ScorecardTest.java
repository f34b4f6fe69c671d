package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScorecardTest {
    private static final Scorecard RULE = missingBy(trip -> 1);

    /** On a thousand tips of 0 to 6 dollars, whose variance is 4. */
    private static Scorecard missingBy(IntToDoubleFunction dollars) {
        List<Outcome> outcomes = IntStream.range(0, 1000)
                .mapToObj(trip -> new Outcome(
                        Prediction.builder()
                                .predictedTip(trip % 7 + dollars.applyAsDouble(trip))
                                .build(),
                        trip % 7,
                        true,
                        trip % Scorecard.JACKKNIFE_GROUPS))
                .toList();
        return new Scorecard(Pass.over(ListRows.of(outcomes, 1), Scorecard.SUMMARY));
    }

    @Test
    void aGainFromOneOutlierIsGoneWithoutItsGroup() {
        Scorecard model = missingBy(trip -> trip == 5 ? 150 : 0);

        assertThat(RULE.metrics(Task.TIP_AMOUNT).value(Metric.R2))
                .isGreaterThan(model.metrics(Task.TIP_AMOUNT).value(Metric.R2) + 1);
        assertThat(RULE.leastGainOver(model, Task.TIP_AMOUNT)).isBetween(-0.26, -0.24);
    }

    @Test
    void aGainOnEveryTripStays() {
        assertThat(RULE.leastGainOver(missingBy(trip -> 2), Task.TIP_AMOUNT)).isBetween(0.74, 0.76);
    }
}
