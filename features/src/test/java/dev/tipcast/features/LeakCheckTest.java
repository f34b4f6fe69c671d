package dev.tipcast.features;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.internal.trip.TripBytes;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class LeakCheckTest {
    private static final List<Double> SHARES = List.of(0.0, 0.1, 0.2, 0.2, 0.2, 0.2, 0.25, 0.3);

    /** A column's value, from the fare, the tip and chance. */
    private interface Column {
        Object of(double fare, double tip, Random random);
    }

    static Stream<Arguments> leaks() {
        return Stream.of(
                column("total", false, (fare, tip, random) -> fare + 1.5 + tip),
                column("percent", false, (fare, tip, random) -> Math.round(100 * tip / fare)),
                column("share of the total", false, (fare, tip, random) -> tip / (fare + tip)),
                column("log of the total", false, (fare, tip, random) -> Math.log(fare + 1.5 + tip)),
                column("inverse of the total", false, (fare, tip, random) -> 1 / (fare + 1.5 + tip)),
                column("total as an exponent", false, (fare, tip, random) -> Math.exp(fare + tip)),
                column("total in whole dollars", false, (fare, tip, random) -> Math.rint(fare + 1.5 + tip)),
                column(
                        "total with bad cells",
                        false,
                        (fare, tip, random) -> random.nextInt(200) == 0 ? 99_999 : fare + tip),
                column(
                        "log with bad cells among the others",
                        false,
                        (fare, tip, random) ->
                                Math.log(random.nextInt(200) == 0 ? 5 + 50 * random.nextDouble() : fare + tip)),
                column(
                        "log for half of the trips",
                        false,
                        (fare, tip, random) -> random.nextBoolean() ? null : Math.log(fare + tip)),
                column("cube of the tip", false, (fare, tip, random) -> -Math.pow(tip, 3)),
                column(
                        "pay with bad cells",
                        false,
                        (fare, tip, random) -> random.nextInt(400) == 0 ? -9999 : 0.6 * fare + tip),
                column("cents", false, (fare, tip, random) -> 100 * tip),
                column("flag", false, (fare, tip, random) -> tip > 0),
                column("empty without a tip", false, (fare, tip, random) -> tip > 0 ? random.nextDouble() : null),
                column(
                        "band",
                        true,
                        (fare, tip, random) -> tip / fare > 0.22 ? "generous" : tip / fare > 0.12 ? "usual" : "poor"),
                column("a code for each dollar", true, (fare, tip, random) -> new Random((long) (tip)).nextLong()),
                column("yes or no", true, (fare, tip, random) -> tip > 0 ? "Y" : "N"));
    }

    static Stream<Arguments> honest() {
        return Stream.of(
                column("rain", false, (fare, tip, random) -> random.nextDouble()),
                column("the fare again", false, (fare, tip, random) -> 2 * fare),
                column("a strong hint", false, (fare, tip, random) -> tip / fare + 0.1 * random.nextGaussian()),
                column(
                        "a hint that explains three quarters",
                        false,
                        (fare, tip, random) -> tip / fare + 0.05 * random.nextGaussian()),
                column(
                        "the rider's last share",
                        false,
                        (fare, tip, random) -> random.nextInt(10) < 7 ? tip / fare : SHARES.get(random.nextInt(8))),
                column("tipped last time", false, (fare, tip, random) -> tip > 0 ^ random.nextInt(20) == 0),
                column("log of the fare", false, (fare, tip, random) -> Math.log(fare)),
                column(
                        "rain with bad cells",
                        false,
                        (fare, tip, random) -> random.nextInt(200) == 0 ? 1e9 : random.nextDouble()),
                column("constant", false, (fare, tip, random) -> 1),
                column("ids", true, (fare, tip, random) -> "trip-" + random.nextLong()),
                column("fare band", true, (fare, tip, random) -> (int) (fare / 10)));
    }

    private static Arguments column(String name, boolean categorical, Column column) {
        return Arguments.of(name, categorical, column);
    }

    private static LeakCheck checked(boolean categorical, Column column, int trips) {
        CustomFeature feature =
                categorical ? CustomFeature.categoryColumn("extra_1") : CustomFeature.numberColumn("extra_1");
        LeakCheck[] halves = {new LeakCheck(feature), new LeakCheck(feature)};
        Random random = new Random(5);
        for (int i = 0; i < trips; i++) {
            double fare = 5 + 40 * random.nextDouble();
            double tip = i % 3 == 0 ? 0 : fare * SHARES.get(random.nextInt(8));
            Trip trip = Trip.builder()
                    .code(Field.PAYMENT_TYPE, i % 3 == 0 ? "CSH" : "CRD")
                    .number(Field.FARE_AMOUNT, fare)
                    .number(Field.TIP_AMOUNT, tip)
                    .column("extra_1", column.of(fare, tip, random))
                    .build();
            halves[i % 2].add(new Placed(
                    new PackedTrip(ByteBuffer.wrap(TripBytes.pack(trip, feature.columns()))),
                    Part.TRAIN,
                    random.nextFloat()));
        }
        halves[0].merge(halves[1]);
        return halves[0];
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("leaks")
    void namesAColumnThatGivesTheTipAway(String name, boolean categorical, Column column) {
        for (int trips : new int[] {900, 12_000}) {
            assertThatThrownBy(checked(categorical, column, trips)::refuseLeak, "%d trips", trips)
                    .isInstanceOf(InputFault.class)
                    .hasMessageContaining("extra_1 gives the tip away");
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("honest")
    void letsAnHonestColumnPass(String name, boolean categorical, Column column) {
        for (int trips : new int[] {0, 3, 90, 900, 12_000}) {
            assertThatCode(checked(categorical, column, trips)::refuseLeak)
                    .as("%d trips", trips)
                    .doesNotThrowAnyException();
        }
    }
}
