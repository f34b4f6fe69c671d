package dev.tipcast.evaluation.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class SparkDriftMeterTest {
    private static final SparkSession SPARK =
            SparkSession.builder().master("local[2]").getOrCreate();
    private static final EncodedColumn FARE = new EncodedColumn(
            Feature.FARE_AMOUNT, List.of(), 10, false, new Spread(11, 4, List.of(10.0), List.of(0.5, 0.5), 0));
    private static final EncodedColumn ZONE = new EncodedColumn(
            Feature.PICKUP_ZONE, List.of("1", "2"), 0, true, new Spread(0, 0, List.of(), List.of(0.5, 0.5), 0));

    private static List<FeatureDrift> drift(int partitions, Set<Field> fields) {
        Dataset<Row> table = SPARK.range(0, 1000, 1, partitions)
                .selectExpr(
                        "IF(id < 200, 10D, 20D) AS fare_amount",
                        "CASE id % 4 WHEN 0 THEN '1' WHEN 1 THEN '2' WHEN 2 THEN '9' END AS pickup_zone");
        return new SparkDriftMeter().measure(new Trips<>(table, fields, false), List.of(FARE, ZONE), 1_000_000);
    }

    @Test
    void measuresEachColumnInOrderWhateverThePartitions() {
        Set<Field> both = Set.of(Field.FARE_AMOUNT, Field.PICKUP_ZONE);
        List<FeatureDrift> drift = drift(7, both);

        assertThat(drift.get(0).psi()).isCloseTo(-0.3 * Math.log(0.4) + 0.3 * Math.log(1.6), within(1e-12));
        assertThat(drift.get(0).mean().now()).isEqualTo(18);
        assertThat(drift.get(1).unseen()).containsExactly("9");
        assertThat(drift.get(1).unseenShare()).isEqualTo(0.25);
        assertThat(drift.get(1).missing().now()).isEqualTo(0.25);
        assertThat(drift).isEqualTo(drift(1, both));
    }

    @Test
    void aFieldThatTheInputLacksIsLeftOutAndHasNotDrifted() {
        FeatureDrift zone = drift(2, Set.of(Field.FARE_AMOUNT)).get(1);

        assertThat(zone.missing().now()).isEqualTo(1);
        assertThat(zone.sendingChanged()).isTrue();
        assertThat(zone.drifted()).isFalse();
    }
}
