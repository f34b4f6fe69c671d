package dev.tipcast.features;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.xxhash64;

import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.summary.Parcel;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.internal.trip.NameList;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import java.io.Serializable;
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
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import scala.Function1;

/** Brings trips into an order and a partitioning that depend only on their values and the seed. */
final class KeyedTrips {
    private static final String HASH = "_hash";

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
    record Keyed(PackedTrip packed, long hash, long twin, Repeat repeat, boolean givenAsTest, boolean rare) {}

    /** Reads the input once, for the pass too. The shuffle's files outlive the job, so later passes read only those. */
    static JavaRDD<Keyed> of(
            List<TripPool> trainThenTest, List<FeatureDefinition> features, long seed, Pass<InputTrip> alongside) {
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
        return shuffled(rows, new BlockWriter.Layout(columns, own, partitions), alongside);
    }

    private static JavaRDD<Keyed> shuffled(Dataset<Row> rows, BlockWriter.Layout layout, Pass<InputTrip> alongside) {
        int partitions = layout.partitions();
        Rows.Task<InputTrip> task = alongside.isPending() ? alongside.task() : null;
        JavaRDD<byte[]> blocks = rows.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitionsToPair(partition -> new BlockWriter(partition, layout, task))
                .partitionBy(new HashPartitioner(partitions + 1))
                .values();
        if (task != null) {
            alongside.finish(only(blocks, partitions, partitions + 1)
                    .mapPartitions(sums -> merged(sums, task))
                    .collect());
        }
        return only(blocks, 0, partitions).mapPartitions(BlockReader::new);
    }

    private static JavaRDD<byte[]> only(JavaRDD<byte[]> blocks, int from, int to) {
        return PartitionPruningRDD.create(blocks.rdd(), new Within(from, to)).toJavaRDD();
    }

    private record Within(int from, int to) implements Function1<Object, Object>, Serializable {
        @Override
        public Object apply(Object partition) {
            return (Integer) partition >= from && (Integer) partition < to;
        }
    }

    private static Iterator<Parcel> merged(Iterator<byte[]> sums, Rows.Task<InputTrip> task) {
        List<Parcel> all = new ArrayList<>();
        sums.forEachRemaining(bytes -> all.add(Parcel.ofBytes(bytes)));
        return List.of(task.merge(all)).iterator();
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
        Column marks = mark(lit(test), BlockWriter.TEST)
                .plus(mark(timed, BlockWriter.TIMED))
                .plus(mark(pool.outside(col(HASH)), BlockWriter.RARE))
                .plus(mark(col(Field.TIP_AMOUNT.id()).isNotNull().and(pool.drawn(col(HASH))), BlockWriter.DRAWN));
        return table.withColumn(HASH, xxhash64(hashed.toArray(Column[]::new)))
                .select(Stream.concat(
                                Stream.of(columns.expressions()).map(functions::expr), Stream.of(col(HASH), marks))
                        .toArray(Column[]::new));
    }

    private static Column mark(Column condition, int mark) {
        return functions.when(condition, mark).otherwise(0);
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
}
