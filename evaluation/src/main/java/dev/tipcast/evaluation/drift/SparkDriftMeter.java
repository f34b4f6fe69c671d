package dev.tipcast.evaluation.drift;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.monitoring.DriftMeter;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures drift on Spark. Only the counts reach the driver. */
public final class SparkDriftMeter implements DriftMeter<Dataset<Row>> {
    /** Needs no session: each table brings its own. */
    public SparkDriftMeter() {}

    @Override
    public List<FeatureDrift> measure(Trips<Dataset<Row>> trips, List<EncodedColumn> columns, long fitted) {
        Field[] fields =
                trips.fields().stream().filter(field -> !field.revealsTip()).toArray(Field[]::new);
        FeatureTally[] tallies = trips.table()
                .select(Arrays.stream(fields)
                        .map(field -> new Column(field.id()))
                        .toArray(Column[]::new))
                .javaRDD()
                .treeAggregate(
                        columns.stream().map(FeatureTally::new).toArray(FeatureTally[]::new),
                        (counted, row) -> add(counted, row, fields),
                        SparkDriftMeter::merge);
        return Arrays.stream(tallies).map(tally -> tally.drift(fitted)).toList();
    }

    private static FeatureTally[] add(FeatureTally[] tallies, Row row, Field[] fields) {
        Trip.Builder builder = Trip.builder();
        for (int i = 0; i < fields.length; i++) {
            builder.value(fields[i], row.get(i));
        }
        Trip trip = builder.build();
        for (FeatureTally tally : tallies) {
            tally.add(trip);
        }
        return tallies;
    }

    private static FeatureTally[] merge(FeatureTally[] left, FeatureTally[] right) {
        for (int i = 0; i < left.length; i++) {
            left[i].merge(right[i]);
        }
        return left;
    }
}
