package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The passes over the rows. Each folds them into a small tally, so that no trip reaches the driver. */
final class Passes {
    /** More test trips than this would not change a chart, and each costs a prediction. */
    static final int MOST_PREDICTIONS = 500_000;

    private static final int MOST_PARTITIONS_MERGED_AT_ONCE = 200;
    private static final Set<Field> NOT_PROFILED = EnumSet.of(
            Field.VENDOR_ID,
            Field.RATE_CODE,
            Field.DROPOFF_DATETIME,
            Field.PICKUP_WEEK,
            Field.PICKUP_LONGITUDE,
            Field.PICKUP_LATITUDE,
            Field.DROPOFF_LONGITUDE,
            Field.DROPOFF_LATITUDE,
            Field.DIRECT_DISTANCE,
            Field.DROPOFF_ZONE,
            Field.TRIP_TYPE,
            Field.TOTAL_AMOUNT,
            Field.TIPPED,
            Field.TIP_CLASS);

    private Passes() {}

    static TripProfile profile(Trips<Dataset<Row>> trips, long seed) {
        Field[] fields = trips.fields().stream()
                .filter(field -> !NOT_PROFILED.contains(field))
                .toArray(Field[]::new);
        Dataset<Row> columns = trips.table()
                .select(Arrays.stream(fields)
                        .map(field -> new Column(field.id()))
                        .toArray(Column[]::new));
        return fold(
                columns, new TripProfile(seed), (profile, row) -> profile.add(trip(row, fields)), TripProfile::merge);
    }

    static ErrorProfile errors(Examples<Dataset<Row>> examples, FittedModel model, @Nullable FittedModel rule) {
        Slice slice = Slice.sample(
                Part.TEST,
                (double) MOST_PREDICTIONS / Math.max(1, examples.counts().test()));
        Broadcast<ErrorProfile.Rivals> rivals = JavaSparkContext.fromSparkContext(
                        examples.table().sparkSession().sparkContext())
                .broadcast(new ErrorProfile.Rivals(model, rule));
        try {
            return fold(
                    examples.table(),
                    new ErrorProfile(),
                    (errors, row) -> {
                        byte[] packed = row.getBinary(0);
                        return slice.holds(packed) ? errors.add(Example.unpack(packed), rivals.value()) : errors;
                    },
                    ErrorProfile::merge);
        } finally {
            rivals.destroy();
        }
    }

    private static <T> T fold(Dataset<Row> table, T empty, Function2<T, InternalRow, T> add, Function2<T, T, T> merge) {
        JavaRDD<InternalRow> rows = table.queryExecution().toRdd().toJavaRDD();
        return rows.getNumPartitions() > MOST_PARTITIONS_MERGED_AT_ONCE
                ? rows.treeAggregate(empty, add, merge)
                : rows.aggregate(empty, add, merge);
    }

    private static Trip trip(InternalRow row, Field[] fields) {
        Trip.Builder trip = Trip.builder();
        for (int i = 0; i < fields.length; i++) {
            if (!row.isNullAt(i)) {
                switch (fields[i].kind()) {
                    case CODE -> trip.code(fields[i], row.getString(i));
                    case TIME -> trip.number(fields[i], (double) Math.floorDiv(row.getLong(i), 1_000_000));
                    case WHOLE -> trip.number(fields[i], row.getInt(i));
                    case DECIMAL -> trip.number(fields[i], row.getDouble(i));
                }
            }
        }
        return trip.build();
    }
}
