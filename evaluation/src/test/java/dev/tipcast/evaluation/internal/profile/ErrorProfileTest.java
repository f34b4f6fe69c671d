package dev.tipcast.evaluation.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.forecast.Explanation;
import dev.tipcast.domain.internal.evaluation.Segment;
import dev.tipcast.domain.internal.evaluation.Segments;
import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ErrorProfileTest {
    private static final EncodedColumn FARE = new EncodedColumn(
            Feature.FARE_AMOUNT,
            List.of(),
            10,
            false,
            new Spread(20, 10, List.of(10.0, 50.0), List.of(0.1, 0.8, 0.1), 0));

    /** A tenth of the fare, give or take a dollar, against a rule of two dollars. The fare is credited with half. */
    private static ErrorProfile errors(String payment, double fare, double tip) {
        Trip trip = Trip.builder()
                .code(Field.PAYMENT_TYPE, payment)
                .code(Field.PICKUP_ZONE, fare < 20 ? "1" : "2")
                .number(Field.FARE_AMOUNT, fare)
                .number(Field.TIP_AMOUNT, tip)
                .build();
        return new ErrorProfile("m", true, List.of(FARE))
                .add(
                        trip,
                        new ErrorProfile.Answer(fare / 10, fare / 10 - 1, fare / 10 + 1, 2),
                        () -> new Explanation(0, Map.of("fare_amount", fare / 20)));
    }

    @Test
    void fitsTheLineAndFillsTheBandsAsWorkedOutByHand() {
        ErrorProfile errors = errors("CRD", 10, 1).merge(errors("CSH", 10, 5)).merge(errors("CRD", 50, 11));

        assertThat(errors.slope()).isCloseTo(2, within(1e-9));
        assertThat(errors.intercept()).isCloseTo(1, within(1e-9));
        Errors band = errors.allByFare.get(ErrorProfile.FARE_BANDS.indexOf("10–15"));
        assertThat(new double[] {band.trips(), band.bias(), band.rmse(), band.ruleRmse(), band.coverage()})
                .containsExactly(2, -2, Math.sqrt(8), Math.sqrt(5), 0.5);
        assertThat(errors.byFare.sorted().values()).extracting(Errors::trips).containsExactly(1L, 1L);
    }

    @Test
    void aConstantHasNoLine() {
        assertThat(errors("CRD", 10, 1).merge(errors("CRD", 10, 3)).slope()).isNaN();
    }

    @Test
    void segmentsAreOfAllTripsAndEffectsOfCardTripsAlone() {
        ErrorProfile errors = errors("CSH", 10, 0);
        for (int trip = 0; trip < 50; trip++) {
            errors.merge(errors("CRD", 10, 1))
                    .merge(errors("CRD", 50, 6 + 2 * (trip % 2)))
                    .merge(errors(null, 15, 0));
        }

        Segments segments = errors.segments(ZoneNames.of(List.of(new Zone("2", "Airport", "East"))));

        assertThat(segments.whole().trips()).isEqualTo(151);
        assertThat(segments.parts())
                .extracting(Segment::label)
                .containsExactly(
                        "pickups in East",
                        "fares of $50 or more",
                        "trips without a payment type",
                        "fares of $15 to $20",
                        "card trips",
                        "fares of $10 to $15");
        assertThat(segments.parts().get(0).bias()).isEqualTo(-2);
        assertThat(segments.parts().get(0).biasError()).isCloseTo(1 / 7.0, within(1e-12));
        assertThat(errors.effects.get(0).curve(20))
                .extracting(group ->
                        List.of(group.meanValue(), group.meanTip(), group.meanPrediction(), group.meanContribution()))
                .containsExactly(List.of(10.0, 1.0, 1.0, 0.5), List.of(50.0, 7.0, 5.0, 2.5));
    }
}
