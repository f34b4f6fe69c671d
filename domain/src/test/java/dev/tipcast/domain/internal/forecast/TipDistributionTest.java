package dev.tipcast.domain.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TipDistributionTest {

    private static final Encoding ENCODING =
            Invented.marked(Invented.payment(0.7, 0.3, 0), Invented.number(Feature.BILL, 10));
    private static final TipCells CELLS = new TipCells(ENCODING, ENCODING.definitions(), false);
    private static final FittedModel RULE = new FittedModel(
            Task.TIP_AMOUNT, new PaymentRule(0, 1, new double[] {0.19, 0, 0}, 0.1, 10), Link.IDENTITY, null);
    private static final TipDistribution HABITS = habits();

    private static float[] input(String payment, double bill) {
        return ENCODING.encode(Trip.builder()
                .code(Field.PAYMENT_TYPE, payment)
                .number(Field.FARE_AMOUNT, bill)
                .build());
    }

    /** On cards a tenth leave nothing, and the rest mostly 20%, some 10% and some 30%. */
    private static TipDistribution habits() {
        double[] shares = {0, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.3, 0.3};
        TipCounts counts = new TipCounts();
        for (int i = 0; i < 20_000; i++) {
            double bill = 5 + i / 10 % 90;
            counts.add(CELLS, RULE, input("CRD", bill), shares[i % 10] * bill);
            counts.add(CELLS, RULE, input("CSH", bill), 0);
        }
        return new TipDistribution(CELLS, counts);
    }

    @Test
    void findsTheHabitsToTheCentOnSmallAndLargeBills() {
        TipOutcomes small = HABITS.of(input("CRD", 17.35), 0.19 * 17.35, Double.NaN);
        TipOutcomes large = HABITS.of(input("CRD", 300), 57, Double.NaN);

        assertThat(List.of(small.low(), small.quantile(0.15), small.quantile(0.5), small.high()))
                .containsExactly(0.0, 1.74, 3.47, 5.21);
        assertThat(small.classes()).containsExactly(new double[] {0.1, 0.7, 0.2, 0, 0}, within(0.01));
        assertThat(List.of(large.quantile(0.5), large.high())).containsExactly(60.0, 90.0);
        assertThat(HABITS.of(input("CSH", 17.35), 0, Double.NaN).high()).isZero();
    }

    @Test
    void aTipOfExactlyFiveDollarsIsInClassOne() {
        assertThat(HABITS.of(input("CRD", 25), 4.75, 1).classes()[1]).isEqualTo(7 / 9.0, within(0.01));
    }

    @Test
    void allAnswersAgreeForAnyTrip() {
        Random random = new Random(3);
        for (int i = 0; i < 3000; i++) {
            double bill = random.nextInt(5) == 0 ? Double.NaN : Math.exp(9 * random.nextDouble() - 2);
            double tipped = i % 50 == 0 ? i / 50 % 2 : random.nextDouble();
            TipDistribution distribution = i % 3 == 0 ? new TipDistribution(CELLS, new TipCounts()) : HABITS;
            TipOutcomes outcomes = distribution.of(
                    input(random.nextBoolean() ? "CRD" : null, bill), 30 * random.nextGaussian(), tipped);

            assertThat(new double[] {
                        0, outcomes.low(), outcomes.quantile(0.5), outcomes.high(), outcomes.quantile(0.999)
                    })
                    .isSorted();
            assertThat(Arrays.stream(outcomes.classes()).sum()).isEqualTo(1, within(1e-12));
            assertThat(Arrays.stream(outcomes.classes()).min().orElseThrow()).isNotNegative();
            assertThat(outcomes.classes()[0]).isEqualTo(1 - tipped);
            assertThat(outcomes.quantile(0.5) > 0).isEqualTo(tipped > 0.5);
        }
    }

    @Test
    void readsAndNamesLevels() {
        assertThat(Arrays.stream(Quantiles.parse("0.9, .05,0.975,0.9")).mapToObj(Quantiles::name))
                .containsExactly("tip_q5", "tip_q90", "tip_q97_5");
        Stream.of("90", "0", "", "0.1,", "NaN")
                .forEach(wrong ->
                        assertThatThrownBy(() -> Quantiles.parse(wrong)).isInstanceOf(InputFault.class));
    }
}
