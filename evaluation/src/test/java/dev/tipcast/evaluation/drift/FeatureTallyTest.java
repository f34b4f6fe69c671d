package dev.tipcast.evaluation.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureTallyTest {
    private static final long FITTED = 1_000_000;
    private static final EncodedColumn FARE = new EncodedColumn(
            Feature.FARE_AMOUNT, List.of(), 10, false, new Spread(11, 4, List.of(10.0), List.of(0.5, 0.5), 0, 0));
    private static final EncodedColumn ZONE = new EncodedColumn(
            Feature.PICKUP_ZONE,
            List.of("1", "2", "3", "4"),
            0,
            true,
            new Spread(0, 0, List.of(), List.of(0.6, 0.296, 0.002, 0.002), 0.1, 0));

    private static final String NONE = "";
    private static final String LEFT_OUT = "?";

    private static FeatureTally count(EncodedColumn column, Map<Object, Integer> values) {
        Field field = column.definition().needs().get(0);
        Summary<Trip, FeatureTally> summary = SparkDriftMeter.tally(column, List.of(column), ZoneNames.NONE);
        FeatureTally tally = summary.empty();
        values.forEach((value, times) -> {
            Trip trip = (value.equals(NONE)
                            ? Trip.builder().none(field)
                            : Trip.builder().value(field, value.equals(LEFT_OUT) ? null : value))
                    .build();
            IntStream.range(0, times).forEach(time -> summary.add(tally, trip));
        });
        return tally;
    }

    /** In training, 30% of the trips were of each type, and 40% had no value. */
    private static FeatureDrift tripTypes(double leftOutInTraining, int first, int second, int none, int leftOut) {
        Spread spread = new Spread(0, 0, List.of(), List.of(0.3, 0.3), 0.4, leftOutInTraining);
        return count(
                        new EncodedColumn(Feature.TRIP_TYPE, List.of("1", "2"), 0, true, spread),
                        Map.of("1", 100 * first, "2", 100 * second, NONE, 100 * none, LEFT_OUT, 100 * leftOut))
                .drift(FITTED);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the training trips,                        0.1, 30, 30, 30, 10,  false, false
            half send nothing,                         0,   15, 15, 20, 50,  false, true
            half send nothing and the rest moved,      0,   25, 5,  20, 50,  true,  true
            nones are left out and not sent as null,   0,   30, 30, 0,  40,  false, true
            all send what some files lacked,           0.4, 50, 50, 0,  0,   false, true
            nobody sends it,                           0,   0,  0,  0,  100, false, true
            more nones,                                0.1, 10, 10, 70, 10,  true,  false
            fewer nones,                               0.1, 45, 45, 0,  10,  true,  false
            only nones,                                0,   0,  0,  50, 50,  true,  true
            older: the training trips,                 NaN, 30, 30, 30, 10,  false, false
            older: half send nothing,                  NaN, 15, 15, 20, 50,  false, true
            older: half send nothing and no null,      NaN, 25, 25, 0,  50,  false, true
            older: half send nothing and the rest moved, NaN, 25, 5, 20, 50, true,  true
            older: more nones,                         NaN, 10, 10, 80, 0,   true,  false
            older: fewer nones,                        NaN, 50, 50, 0,  0,   true,  false
            """)
    void tellsDriftFromAChangeInWhatIsSent(
            String name,
            double leftOutInTraining,
            int first,
            int second,
            int none,
            int leftOut,
            boolean drifted,
            boolean sendingChanged) {
        FeatureDrift drift = tripTypes(leftOutInTraining, first, second, none, leftOut);

        assertThat(drift.drifted()).isEqualTo(drifted);
        assertThat(drift.psi()).isBetween(drifted ? 0.1 : 0, drifted ? 20 : 1e-9);
        assertThat(drift.sendingChanged()).isEqualTo(sendingChanged);
        assertThat(drift.leftOut().now()).isEqualTo(leftOut / 100.0);
        assertThat(drift.missing()).isEqualTo(new FeatureDrift.Change(0.4, (none + leftOut) / 100.0));
    }

    @Test
    void allowsForChanceByTheTripsThatGaveTheFeature() {
        assertThat(count(FARE, Map.of(10.0, 2, 20.0, 8, LEFT_OUT, 10_000))
                        .drift(FITTED)
                        .drifted())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2.75, 0, false", "2.749, 0, false", "2.5, 0, true", "3, 0, true", "2.75, -1, true", "2.75, 0.25, true"
    })
    void seesAMoveFromEitherCommonValueOfAnOlderModel(double high, double low, boolean drifted) {
        EncodedColumn surcharge = new EncodedColumn(
                Feature.CONGESTION_SURCHARGE,
                List.of(),
                0,
                false,
                new Spread(0.825, 1.26, List.of(0.0, 2.75), List.of(0.7, 0.3, 0.0), 0));

        assertThat(count(surcharge, Map.of(low, 7000, high, 3000)).drift(FITTED).drifted())
                .isEqualTo(drifted);
    }

    @Test
    void givesThePsiWorkedOutByHandWithAnEdgeInTheLowerBin() {
        FeatureTally tally = count(FARE, Map.of(10.0, 2000));
        tally.merge(count(FARE, Map.of(20.0, 8000)));

        FeatureDrift drift = tally.drift(FITTED);

        assertThat(drift.psi()).isCloseTo(-0.3 * Math.log(0.4) + 0.3 * Math.log(1.6), within(1e-12));
        assertThat(drift.level()).isEqualTo(FeatureDrift.Level.MAJOR);
        assertThat(drift.mean()).isEqualTo(new FeatureDrift.Change(11, 18));
        assertThat(drift.bins()).extracting(FeatureDrift.Bin::name).containsExactly("up to 10", "over 10");
    }

    @Test
    void doesNotFlagWhatChanceGivesInASmallSample() {
        FeatureDrift drift = count(FARE, Map.of(10.0, 2, 20.0, 8)).drift(FITTED);

        assertThat(drift.psi()).isGreaterThan(0.25);
        assertThat(drift.drifted()).isFalse();
    }

    @Test
    void poolsRareCategories() {
        FeatureDrift drift =
                count(ZONE, Map.of("1", 600, "2", 296, "4", 4, "", 100)).drift(FITTED);

        assertThat(drift.psi()).isCloseTo(0, within(1e-12));
    }

    @Test
    void tellsUnseenValuesFromMissingOnes() {
        FeatureDrift drift =
                count(ZONE, Map.of("1", 500, "8", 100, "9", 150, "", 250)).drift(FITTED);

        assertThat(drift.unseenShare()).isEqualTo(0.25);
        assertThat(drift.unseen()).containsExactly("9", "8");
        assertThat(drift.missing()).isEqualTo(new FeatureDrift.Change(0.1, 0.25));
        assertThat(drift.psi()).isFinite().isGreaterThan(1);
    }

    @Test
    void seesAMoveWithinTheOneBinThatAnOlderModelHas() {
        EncodedColumn surcharge = new EncodedColumn(
                Feature.IMPROVEMENT_SURCHARGE,
                List.of(),
                1,
                false,
                new Spread(0.99, 0.08, List.of(1.0), List.of(1.0, 0.0), 0));

        assertThat(count(surcharge, Map.of(0.3, 1000)).drift(FITTED).level()).isEqualTo(FeatureDrift.Level.MAJOR);
        assertThat(count(surcharge, Map.of(0.3, 14, 1.0, 986)).drift(FITTED).psi())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void namesTheBinOfOneCommonValue() {
        List<Double> edges = List.of((double) Math.nextDown(1f), 1.0);
        EncodedColumn surcharge = new EncodedColumn(
                Feature.IMPROVEMENT_SURCHARGE,
                List.of(),
                1,
                false,
                new Spread(0.99, 0.3, edges, List.of(0.05, 0.9, 0.05), 0, 0));

        FeatureDrift drift = count(surcharge, Map.of(0.9, 1000)).drift(FITTED);

        assertThat(drift.level()).isEqualTo(FeatureDrift.Level.MAJOR);
        assertThat(drift.bins()).extracting(FeatureDrift.Bin::name).containsExactly("under 1", "1", "over 1");
    }
}
