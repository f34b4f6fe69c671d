package dev.tipcast.features;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.xxhash64;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;

/** Brings trips into an order and a partitioning that depend only on their values and the seed. */
final class KeyedTrips {
    private static final String HASH = "_hash";
    private static final int FIRST_FIELD = 2;

    /** Small enough to sort in memory. The count of partitions feeds MLlib's seeds, so it must not follow the cores. */
    private static final long ROWS_PER_PARTITION = 250_000;

    private KeyedTrips() {}

    /** A trip, the seeded hash of its values, and how many identical trips came before it. */
    record Keyed(Trip trip, long hash, long copy, boolean givenAsTest) {}

    /** The shuffle's files outlive the job, so a second pass over the result does not read the input again. */
    static JavaRDD<Keyed> of(List<CleanTrips<Dataset<Row>>> trainThenTest, boolean keepTimes, long seed) {
        Field[] kept = trainThenTest.stream()
                .flatMap(clean -> clean.trips().fields().stream())
                .distinct()
                .filter(field -> field == Field.TIP_AMOUNT || !field.revealsTip())
                .filter(field -> field.kind() != Field.Kind.TIME || (keepTimes && field == Field.PICKUP_DATETIME))
                .toArray(Field[]::new);
        Dataset<Row> all = keyed(trainThenTest.get(0).trips(), kept, false, seed);
        if (trainThenTest.size() > 1) {
            all = all.union(keyed(trainThenTest.get(1).trips(), kept, true, seed));
        }
        long rows = trainThenTest.stream()
                .mapToLong(clean -> clean.inspection().kept())
                .sum();
        int partitions = (int) (2 * (1 + rows / (2 * ROWS_PER_PARTITION)));
        return all.repartition(partitions, col(HASH))
                .sortWithinPartitions(HASH)
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(sorted -> counted(sorted, kept));
    }

    private static Dataset<Row> keyed(Trips<Dataset<Row>> trips, Field[] kept, boolean test, long seed) {
        List<Column> hashed = new ArrayList<>(List.of(lit(seed), lit(test)));
        for (Field field : trips.fields()) {
            // The hash skips nulls, so on its own it would not tell (null, 1) from (1, null).
            hashed.addAll(List.of(col(field.id()), col(field.id()).isNull()));
        }
        List<Column> selected = new ArrayList<>(List.of(
                xxhash64(hashed.toArray(Column[]::new)).as(HASH), lit(test).as("_test")));
        Arrays.stream(kept).map(field -> col(field.id())).forEach(selected::add);
        return trips.table().where(col(Field.TIP_AMOUNT.id()).isNotNull()).select(selected.toArray(Column[]::new));
    }

    private static Iterator<Keyed> counted(Iterator<InternalRow> sorted, Field[] fields) {
        return new Iterator<>() {
            private long previousHash;
            private long copy = -1;

            @Override
            public boolean hasNext() {
                return sorted.hasNext();
            }

            @Override
            public Keyed next() {
                InternalRow row = sorted.next();
                long hash = row.getLong(0);
                copy = hash == previousHash ? copy + 1 : 0;
                previousHash = hash;
                return new Keyed(trip(row, fields), hash, copy, row.getBoolean(1));
            }
        };
    }

    private static Trip trip(InternalRow row, Field[] fields) {
        Trip.Builder trip = Trip.builder();
        for (int i = 0; i < fields.length; i++) {
            int column = FIRST_FIELD + i;
            if (!row.isNullAt(column)) {
                switch (fields[i].kind()) {
                    case CODE -> trip.code(fields[i], row.getString(column));
                    case TIME -> trip.number(fields[i], Math.floor(row.getLong(column) / 1e6));
                    case WHOLE -> trip.number(fields[i], row.getInt(column));
                    case DECIMAL -> trip.number(fields[i], row.getDouble(column));
                }
            }
        }
        return trip.build();
    }
}
