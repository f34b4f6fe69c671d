package dev.tipcast.features;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.xxhash64;

import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.trip.NameList;
import dev.tipcast.domain.internal.trip.RowAccess;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Brings trips into an order and a partitioning that depend only on their values and the seed. */
final class KeyedTrips {
    private static final String HASH = "_hash";
    private static final String TEST = "_test";
    private static final RowAccess<InternalRow> CELLS = new RowAccess<>(
            InternalRow::isNullAt,
            InternalRow::getInt,
            InternalRow::getLong,
            InternalRow::getDouble,
            InternalRow::getString);

    /** Small enough to sort in memory. The count of partitions feeds MLlib's seeds, so it must not follow the cores. */
    private static final long ROWS_PER_PARTITION = 250_000;

    private KeyedTrips() {}

    /** Whether a trip has been seen before. Rows without a pickup time can be equal by chance, and are never copies. */
    enum Repeat {
        NO,
        COPY,
        COPY_OF_TEST_TRIP
    }

    /**
     * A trip and the seeded hash of its values.
     *
     * @param twin how many equal rows without a pickup time came before it
     * @param rare whether it is outside the sample, and was kept for its rare kind
     */
    record Keyed(Trip trip, long hash, long twin, Repeat repeat, boolean givenAsTest, boolean rare) {}

    /** The shuffle's files outlive the job, so a second pass over the result does not read the input again. */
    static JavaRDD<Keyed> of(List<TripPool> trainThenTest, List<FeatureDefinition> features, long seed) {
        Trips<Dataset<Row>> first = trainThenTest.get(0).trips();
        Set<Field> read = Features.reads(features);
        // A field that a feature reads may have no value in any trip, and yet be known to be none.
        Set<Field> kept = Stream.concat(
                        read.stream(), trainThenTest.stream().flatMap(pool -> pool.trips().fields().stream()))
                .filter(field -> field == Field.TIP_AMOUNT || !field.revealsTip())
                .filter(field ->
                        field.kind() != Field.Kind.TIME || read.contains(field) || field == Field.PICKUP_DATETIME)
                .collect(Collectors.toSet());
        List<String> own = Features.columns(features);
        String[] all = Stream.concat(own.stream(), Stream.of(TripColumns.UNKNOWN, TripColumns.UNKNOWN_COLUMNS))
                .toArray(String[]::new);
        TripColumns columns = TripColumns.of(new Trips<>(first.table(), kept, false), all, kept, own);

        Dataset<Row> rows = keyed(trainThenTest.get(0), first.fields(), columns, kept, own, false, seed);
        if (trainThenTest.size() > 1) {
            rows = rows.union(keyed(trainThenTest.get(1), first.fields(), columns, kept, own, true, seed));
        }
        long count = trainThenTest.stream().mapToLong(TripPool::rows).sum();
        int partitions = (int) (2 * (1 + count / (2 * ROWS_PER_PARTITION)));
        return rows.repartition(partitions, col(HASH))
                .sortWithinPartitions(col(HASH), col(TEST).desc())
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(sorted -> new Numbering(sorted, columns));
    }

    private static Dataset<Row> keyed(
            TripPool pool,
            Set<Field> identifying,
            TripColumns columns,
            Set<Field> kept,
            List<String> own,
            boolean test,
            long seed) {
        Set<Field> fields = EnumSet.copyOf(kept);
        fields.addAll(identifying);
        Dataset<Row> table = withEveryColumn(pool.trips(), fields, own);
        // The constant keeps every trip in the part that earlier releases put it in.
        List<Column> hashed = new ArrayList<>(List.of(lit(seed), lit(false)));
        for (Field field : identifying) {
            // The hash skips nulls, so on its own it would not tell (null, 1) from (1, null).
            hashed.addAll(List.of(col(field.id()), col(field.id()).isNull()));
        }
        Column timed = identifying.containsAll(List.of(Field.PICKUP_DATETIME, Field.PICKUP_HOUR))
                ? col(Field.PICKUP_DATETIME.id())
                        .isNotNull()
                        .and(col(Field.PICKUP_HOUR.id()).isNotNull())
                : lit(false);
        Stream<Column> keys = Stream.of(
                col(HASH),
                lit(test).as(TEST),
                timed.as("_timed"),
                pool.outside(col(HASH)).as("_rare"));
        return pool.drawn(
                        table.where(col(Field.TIP_AMOUNT.id()).isNotNull())
                                .withColumn(HASH, xxhash64(hashed.toArray(Column[]::new))),
                        col(HASH),
                        !test)
                .select(Stream.concat(Stream.of(columns.expressions()).map(functions::expr), keys)
                        .toArray(Column[]::new));
    }

    /** Training and test trips may differ in their columns. What one of them lacks is not known there. */
    private static Dataset<Row> withEveryColumn(Trips<Dataset<Row>> trips, Set<Field> fields, List<String> own) {
        Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        present.addAll(List.of(trips.table().columns()));
        Map<String, Column> added = new HashMap<>();
        Stream.concat(fields.stream().map(Field::id), own.stream())
                .filter(name -> !present.contains(name))
                .forEach(name -> added.put(name, lit(null)));
        added.put(
                TripColumns.UNKNOWN,
                functions.expr(TripColumns.unknown(trips, trips.table().columns())));
        String lacking =
                NameList.of(own.stream().filter(name -> !present.contains(name)).toList());
        added.put(
                TripColumns.UNKNOWN_COLUMNS,
                present.contains(TripColumns.UNKNOWN_COLUMNS)
                        ? functions.concat_ws(",", col(TripColumns.UNKNOWN_COLUMNS), lit(lacking))
                        : lit(lacking).cast("string"));
        return trips.table().withColumns(added);
    }

    /** Equal rows are next to each other, those of the test input first. */
    private static final class Numbering implements Iterator<Keyed> {
        private final Iterator<InternalRow> sorted;
        private final TripColumns columns;
        private final int keys;
        private @Nullable Keyed previous;

        Numbering(Iterator<InternalRow> sorted, TripColumns columns) {
            this.sorted = sorted;
            this.columns = columns;
            this.keys = columns.expressions().length;
        }

        @Override
        public boolean hasNext() {
            return sorted.hasNext();
        }

        @Override
        public Keyed next() {
            InternalRow row = sorted.next();
            long hash = row.getLong(keys);
            boolean test = row.getBoolean(keys + 1);
            long twin = 0;
            Repeat repeat = Repeat.NO;
            if (previous != null && previous.hash() == hash) {
                if (row.getBoolean(keys + 2)) {
                    boolean tested = previous.givenAsTest() || previous.repeat() == Repeat.COPY_OF_TEST_TRIP;
                    repeat = tested && !test ? Repeat.COPY_OF_TEST_TRIP : Repeat.COPY;
                } else if (previous.givenAsTest() == test) {
                    twin = previous.twin() + 1;
                }
            }
            previous = new Keyed(columns.read(row, CELLS), hash, twin, repeat, test, row.getBoolean(keys + 3));
            return previous;
        }
    }
}
