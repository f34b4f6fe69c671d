package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.Toy;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.TrainedModel;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContenderTest {
    private final Contender rule = missingBy(trip -> 1);

    /** Validated on a thousand tips of 0 to 6 dollars, whose variance is 4. */
    private static Contender missingBy(IntToDoubleFunction dollars) {
        List<Outcome> outcomes = IntStream.range(0, 1000)
                .mapToObj(trip -> new Outcome(
                        Prediction.builder()
                                .predictedTip(trip % 7 + dollars.applyAsDouble(trip))
                                .build(),
                        trip % 7,
                        true,
                        trip % Scorecard.JACKKNIFE_GROUPS))
                .toList();
        Contender contender = new Contender(trained(), List.of());
        contender.onValidation = new Scorecard(Pass.over(ListRows.of(outcomes, 1), Scorecard.SUMMARY));
        contender.validation = contender.onValidation.metrics(contender.task);
        return contender;
    }

    private static TrainedModel trained() {
        ModelSpec spec = Toy.spec("model", "constant").build();
        return new TrainedModel(
                spec,
                new FitRequest(
                        spec.algorithm(), spec.task(), spec.features(), spec.settings(), Slice.of(Part.TRAIN), 1),
                Fit.of(new FittedModel(spec.task(), new Linear(0, List.of()), Link.IDENTITY, null)),
                Optional.empty(),
                0);
    }

    private double leadOver(Contender model) {
        return rule.validation.value(Metric.R2) - model.validation.value(Metric.R2);
    }

    @Test
    void aLeadFromOneOutlierIsNotClear() {
        Contender model = missingBy(trip -> trip == 5 ? 150 : 0);

        assertThat(leadOver(model)).isGreaterThan(1);
        assertThat(rule.onValidation.leastGainOver(model.onValidation, rule.task))
                .isBetween(-0.26, -0.24);
        assertThat(rule.clearlyBeats(model)).isFalse();
    }

    @Test
    void aLargeLeadOnEveryTripStaysWithoutAnyGroup() {
        Contender model = missingBy(trip -> 2);

        assertThat(rule.onValidation.leastGainOver(model.onValidation, rule.task))
                .isBetween(0.74, 0.76);
        assertThat(rule.clearlyBeats(model)).isTrue();
    }

    @Test
    void aLargeLeadFromTwoGroupsIsClearThoughItsIntervalHoldsZero() {
        Contender model = missingBy(trip -> trip == 5 || trip == 6 ? 150 : 0);

        assertThat(rule.onValidation.gainsOver(model.onValidation, rule.task))
                .isNotEmpty()
                .allSatisfy(gain -> assertThat(gain.low()).isNegative());
        assertThat(rule.clearlyBeats(model)).isTrue();
    }

    @Test
    void aSmallLeadOnEveryTripIsClearUnlessItIsTooSmallToMatter() {
        Contender behind = missingBy(trip -> 1.02);
        Contender level = missingBy(trip -> 1.002);

        assertThat(leadOver(behind)).isBetween(0.009, 0.011);
        assertThat(rule.clearlyBeats(behind)).isTrue();
        assertThat(leadOver(level)).isPositive();
        assertThat(rule.clearlyBeats(level)).isFalse();
    }
}
