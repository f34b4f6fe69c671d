package dev.tipcast.domain.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.GateCheck;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewComparisonTest {

    /** Tips are a fifth of the fare, give or take two dollars. The encoding fills in a fare of 10. */
    private static List<Trip> trips(int seed, int count) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double fare = 10 + 20 * random.nextDouble();
                    return Trip.builder()
                            .code(Field.PAYMENT_TYPE, i % 4 == 0 ? "CSH" : "CRD")
                            .number(Field.FARE_AMOUNT, fare)
                            .number(Field.TIP_AMOUNT, fare / 5 + 4 * random.nextDouble() - 2)
                            .build();
                })
                .toList();
    }

    /** Its range reaches about this many dollars either way. */
    private static Forecaster line(double intercept, double slope, double reach) {
        Map<PaymentGroup, TipRange.Band> reaches = Stream.of(PaymentGroup.values())
                .collect(Collectors.toMap(group -> group, group -> new TipRange.Band(reach / 25, reach / 25)));
        return Forecaster.of(
                Invented.ENCODING,
                new FittedModel(
                        Task.TIP_AMOUNT,
                        new Linear(intercept, List.of(new Linear.Term(1, false, new double[] {slope}, 0, 0))),
                        Link.IDENTITY,
                        new TipRange(reaches, 20)));
    }

    private static List<String> worse(List<Trip> trips, Forecaster candidate, Forecaster incumbent) {
        return Pass.forEach(
                        ListRows.of(trips, 2),
                        List.of(View.values()),
                        (pass, view) ->
                                ViewComparison.include(pass, KnownFields.of(view, List.of()), candidate, incumbent))
                .stream()
                .flatMap(view -> view.checks().stream())
                .filter(GateCheck::worse)
                .map(check -> check.view() + " " + check.metric())
                .toList();
    }

    @Test
    void aRunThatIsWorseOnlyWhereTheFareIsNotKnownFailsThere() {
        assertThat(worse(trips(1, 3000), line(0, 0.2, 9), line(2, 0.1, 9)))
                .containsExactly("at_pickup r2", "at_pickup bias");
    }

    @Test
    void aRangeCountsOnlyBelowItsAim() {
        assertThat(worse(trips(1, 3000), line(4, 0, 2), line(4, 0, 5)))
                .contains("everything card_range_coverage", "at_pickup range_coverage")
                .allMatch(check -> check.endsWith("coverage"))
                .doesNotContain("at_pickup card_range_coverage");
        assertThat(worse(trips(1, 3000), line(4, 0, 4), line(4, 0, 9))).isEmpty();
    }

    @Test
    void runsThatErrEquallyInOppositeWaysPassOnAnySample() {
        assertThat(IntStream.range(0, 60)
                        .mapToObj(seed -> worse(trips(seed, 1000), line(4.08, 0, 2.6), line(3.92, 0, 2.6)))
                        .flatMap(List::stream))
                .noneMatch(check -> check.startsWith("at_pickup"));
    }

    @Test
    void whatIsKnownIsNamedByViewsFieldsInAnySpellingAndOwnColumns() {
        KnownFields known = KnownFields.parse(List.of("lpep_pickup_datetime, Fare", "RAIN"), List.of("rain", "event"))
                .orElseThrow();

        assertThat(known.fields())
                .containsOnly(
                        Field.PICKUP_DATETIME, Field.PICKUP_HOUR, Field.PICKUP_WEEK, Field.WEEKDAY, Field.FARE_AMOUNT);
        assertThat(known.columns()).containsOnly("rain");
        assertThat(KnownFields.parse(List.of("at-pickup,vendor_id"), List.of())
                        .orElseThrow()
                        .fields())
                .contains(Field.PICKUP_ZONE, Field.VENDOR_ID)
                .doesNotContain(Field.FARE_AMOUNT);
        assertThatThrownBy(() -> KnownFields.parse(List.of("at_pikup"), List.of()))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("at_pickup");
    }
}
