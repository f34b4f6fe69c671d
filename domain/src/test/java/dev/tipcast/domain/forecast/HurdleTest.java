package dev.tipcast.domain.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.forecast.BillLine;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.forecast.TipCells;
import dev.tipcast.domain.internal.forecast.TipCounts;
import dev.tipcast.domain.internal.forecast.TipDistribution;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A mean tip that is the probability of a tip times the mean of a tip that is left, and the one distribution behind both. */
class HurdleTest {

    private static final Encoding ENCODING = Invented.marked(
            Invented.payment(0.7, 0.3, 0),
            Invented.number(Feature.BILL, 10),
            Invented.number(Feature.TRIP_DISTANCE, 2));
    private static final FittedModel PROBABILITY = new FittedModel(
            Task.TIPPED, new PaymentRule(0, -1, new double[] {0.9, 0.0002, 0.6}, 0.6, 0), Link.IDENTITY, null);
    private static final Hurdle HURDLE = new Hurdle("payment-rule", PROBABILITY, List.of(Feature.PAYMENT_TYPE), true);
    private static final BillLine LINE = new BillLine(1, 0, 0.21, 10);

    /** Takes 30 cents off a trip of up to five miles, and adds 90 to a longer one. */
    private static final TreeEnsemble BY_DISTANCE = new TreeEnsemble(0, List.of(split(2, 5, -0.3, 0.9)));

    /** Says $3 without a bill, where a split on the bill takes it, and then goes by the distance. */
    private static final FittedModel PARTIAL = new FittedModel(
            Task.TIP_AMOUNT,
            LINE.plus(new TreeEnsemble(0, List.of(split(1, 0, 0.9, -0.3), split(2, 5, -0.3, 6)))),
            Link.NON_NEGATIVE,
            null);

    private static final FittedModel AMOUNT =
            calibrated(new FittedModel(Task.TIP_AMOUNT, LINE.plus(BY_DISTANCE), Link.NON_NEGATIVE, null)
                    .withHurdle(HURDLE)
                    .withPartial(new PartialModel(
                            PARTIAL, ENCODING.definitions(), new PartialEncoding(ENCODING), new int[] {0, 1, 2})));
    private static final Forecaster BOTH = Forecaster.of(ENCODING, PROBABILITY, AMOUNT);

    private static Tree split(int column, float threshold, double atMost, double above) {
        return new Tree(
                new int[] {column, -1, -1},
                new int[] {1, 0, 0},
                new float[] {threshold, 0, 0},
                new int[3][0],
                new boolean[] {true, false, false},
                new double[] {(3 * atMost + above) / 4, atMost, above},
                new double[] {4, 3, 1});
    }

    /** Riders who tip mostly leave 20%, and some 10%, 25% or 30%. */
    private static FittedModel calibrated(FittedModel model) {
        double[] shares = {0, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.25, 0.3};
        TipCells cells = new TipCells(ENCODING, ENCODING.definitions(), true);
        TipCounts counts = new TipCounts();
        for (int i = 0; i < 20_000; i++) {
            double bill = 5 + i / 10 % 90;
            counts.add(cells, model, ENCODING.encode(trip("CRD", bill, bill / 4)), shares[i % 10] * bill);
            counts.add(cells, model, ENCODING.encode(trip(null, Double.NaN, bill / 4)), shares[i % 10] * bill);
        }
        return model.withDistribution(new TipDistribution(cells, counts));
    }

    private static Trip trip(String payment, double fare, double miles) {
        return Trip.builder()
                .code(Field.PAYMENT_TYPE, payment)
                .number(Field.FARE_AMOUNT, fare)
                .number(Field.TRIP_DISTANCE, miles)
                .build();
    }

    private static Trip randomTrip(Random random) {
        return trip(
                new String[] {"CRD", "CSH", null}[random.nextInt(3)],
                random.nextInt(4) == 0 ? Double.NaN : Math.exp(8 * random.nextDouble() - 1),
                random.nextInt(4) == 0 ? Double.NaN : 20 * random.nextDouble());
    }

    /** The mean of the quantiles above those that are zero, times their share. */
    private static double meanOfQuantiles(Prediction prediction) {
        double tipped = 1 - prediction.tipClassProbabilities().get(0);
        int slices = 2000;
        return tipped
                * IntStream.range(0, slices)
                        .mapToDouble(slice -> prediction
                                .tipQuantile(1 - tipped * (slice + 0.5) / slices)
                                .orElseThrow())
                        .average()
                        .orElseThrow();
    }

    @Test
    void theMeanIsTheProbabilityTimesTheTipThatIsLeftAndFollowsTheBill() {
        Prediction large = BOTH.predict(trip("CRD", 400, 30));

        assertThat(large.predictedTip().orElseThrow()).isEqualTo(0.9 * (84 + 0.9), within(1e-9));
        assertThat(large.tipMedian()).hasValue(80);
        assertThat(BOTH.predict(trip("CSH", 20, 3)).predictedTip().orElseThrow())
                .isEqualTo(0.0002 * 3.9, within(1e-9));
    }

    @Test
    void aFareBelowZeroIsNotedAndIsNotPricedLikeAUsualOne() {
        assertThat(BOTH.predict(trip("CRD", -3, 3)).predictedTip()).hasValue(0);
        assertThat(Forecaster.of(Invented.ENCODING, PROBABILITY)
                        .predict(trip("CRD", -3, 3))
                        .note())
                .hasValue("far outside the training trips: fare_amount=-3");
    }

    @Test
    void reweightingKeepsTheHabitsToTheCent() {
        Prediction prediction = BOTH.predict(trip("CRD", 17.35, 3));

        assertThat(IntStream.range(1, 100)
                        .mapToObj(level ->
                                prediction.tipQuantile((level - 0.5) / 100).orElseThrow()))
                .containsOnly(0.0, 1.74, 3.47, 4.34, 5.21);
    }

    @Test
    void theMeanIsThatOfTheQuantilesWhateverIsKnownAndWhicheverModelGivesTheProbability() {
        FittedModel constant = new FittedModel(Task.TIPPED, new Linear(0.5, List.of()), Link.IDENTITY, null);
        Random random = new Random(5);
        for (Forecaster forecaster :
                List.of(BOTH, Forecaster.of(ENCODING, AMOUNT), Forecaster.of(ENCODING, constant, AMOUNT))) {
            for (int i = 0; i < 150; i++) {
                Trip trip = randomTrip(random);
                Prediction prediction = forecaster.predict(trip);
                double mean = prediction.predictedTip().orElseThrow();

                assertThat(mean).isEqualTo(AMOUNT.predict(ENCODING.encode(trip)));
                assertThat(meanOfQuantiles(prediction)).as("%s", trip).isEqualTo(mean, within(0.01 + 0.01 * mean));
            }
        }
    }

    @Test
    void aRuleIsNotMultipliedButItsModelForPartlyKnownTripsIs() {
        FittedModel rule = new FittedModel(
                        Task.TIP_AMOUNT, new PaymentRule(0, 1, new double[] {0.18, 0, 0}, 0.1, 10), Link.IDENTITY, null)
                .withPartial(AMOUNT.partial())
                .withHurdle(new Hurdle(HURDLE.name(), PROBABILITY, HURDLE.features(), false));

        assertThat(rule.predict(ENCODING.encode(trip("CRD", 20, 3)))).isEqualTo(3.6, within(1e-9));
        assertThat(rule.predict(ENCODING.encode(trip("CRD", Double.NaN, 3))))
                .isEqualTo(0.9 * (2.1 + 0.9 - 0.3), within(1e-9));
    }

    @Test
    void explanationsAddUpAndCreditOnlyWhatWasSent() {
        Random random = new Random(6);
        for (int i = 0; i < 500; i++) {
            Trip trip = randomTrip(random);
            Explanation why = BOTH.explain(trip).get(Task.TIP_AMOUNT);

            assertThat(why.base()
                            + why.contributions().values().stream()
                                    .mapToDouble(part -> part)
                                    .sum())
                    .isEqualTo(BOTH.predict(trip).predictedTip().orElseThrow(), within(1e-9));
            Map.of("payment_type", Field.PAYMENT_TYPE, "bill", Field.FARE_AMOUNT, "trip_distance", Field.TRIP_DISTANCE)
                    .forEach((feature, field) -> assertThat(
                                    trip.knows(field) || why.contributions().get(feature) == 0)
                            .as("%s of %s", feature, trip)
                            .isTrue());
        }
    }

    @Test
    void aLinearModelTakesTheLineIntoItsOwnTerms() {
        Linear rest = new Linear(0.5, List.of(new Linear.Term(1, false, new double[] {-0.01}, -0.1, -0.1)));

        Linear sum = (Linear) LINE.plus(rest);

        assertThat(sum.coefficients(ENCODING).get("bill")).isEqualTo(0.2, within(1e-12));
        assertThat(sum.margin(ENCODING.encode(trip("CRD", 400, 1)))).isEqualTo(80.5, within(1e-9));
    }
}
