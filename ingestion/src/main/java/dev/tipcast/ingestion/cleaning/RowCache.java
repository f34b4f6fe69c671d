package dev.tipcast.ingestion.cleaning;

import static org.apache.spark.sql.functions.lit;

import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trips;
import dev.tipcast.ingestion.table.TripTable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.unsafe.Platform;

/**
 * Keeps raw trips in the executors' memory from their first read on. The rows are copied into blocks as they are, since
 * filling Spark's own cache, column by column, takes about as long as parsing them again.
 */
final class RowCache {
    /** The examples, the shuffle and the fits need the rest of the memory. */
    private static final double SHARE_OF_STORAGE = 1.0 / 3;

    /** A code takes a word for its place and one for its text. */
    private static final int BYTES_OF_A_CELL = 10;

    private static final int BLOCK_BYTES = 1 << 20;

    private final JavaRDD<byte[]> blocks;
    private final RawTrips<Dataset<Row>> trips;

    private RowCache(RawTrips<Dataset<Row>> raw, Dataset<Row> stored) {
        StructType schema = stored.schema();
        int width = schema.length();
        blocks = stored.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(rows -> new Packing(rows, UnsafeProjection.create(schema)))
                .persist(StorageLevel.MEMORY_AND_DISK());
        Dataset<Row> table = ((org.apache.spark.sql.classic.SparkSession) stored.sparkSession())
                .internalCreateDataFrame(
                        blocks.flatMap(block -> new Unpacking(block, width)).rdd(), schema, false);
        Column[] columns = Arrays.stream(raw.trips().table().schema().fields())
                .filter(column -> !column.name().equals(TripTable.TEXT))
                .map(column -> isStored(raw, column.name())
                        ? TripTable.column(column.name())
                        : lit(null).cast(column.dataType()).as(column.name()))
                .toArray(Column[]::new);
        Trips<Dataset<Row>> all = raw.trips();
        trips = new RawTrips<>(
                new Trips<>(table.select(columns), all.fields(), all.simulated(), all.zones()),
                raw.extraColumns(),
                raw.files(),
                raw.notices());
    }

    /** Empty when the trips would not fit, or nothing tells how many they are. */
    static Optional<RowCache> of(RawTrips<Dataset<Row>> raw) {
        Dataset<Row> table = raw.trips().table();
        Column[] stored = Arrays.stream(table.columns())
                .filter(name -> isStored(raw, name))
                .map(TripTable::column)
                .toArray(Column[]::new);
        double rows = raw.files().stream()
                .map(SourceFile::estimatedRows)
                .mapToDouble(
                        estimate -> estimate.isPresent() ? (double) estimate.getAsLong() : Double.POSITIVE_INFINITY)
                .sum();
        long storage = Arrays.stream(
                        table.sparkSession().sparkContext().statusTracker().getExecutorInfos())
                .mapToLong(SparkExecutorInfo::totalOnHeapStorageMemory)
                .sum();
        return rows > 0 && rows * stored.length * BYTES_OF_A_CELL <= SHARE_OF_STORAGE * storage
                ? Optional.of(new RowCache(raw, table.select(stored)))
                : Optional.empty();
    }

    private static boolean isStored(RawTrips<?> raw, String column) {
        return !column.equals(TripTable.TEXT)
                && Field.named(column).map(raw.trips()::has).orElse(true);
    }

    /** The same trips, without the text of their rows. */
    RawTrips<Dataset<Row>> trips() {
        return trips;
    }

    void release() {
        if (!blocks.context().isStopped()) {
            blocks.unpersist(false);
        }
    }

    /** In a block, each row follows its length, as a long to keep the rows aligned. */
    private record Packing(Iterator<InternalRow> rows, UnsafeProjection projection) implements Iterator<byte[]> {
        @Override
        public boolean hasNext() {
            return rows.hasNext();
        }

        @Override
        public byte[] next() {
            ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
            int size = 0;
            // Most rows are about as large as the one before, so a block seldom has to grow.
            while (block.remaining() > 2 * size && rows.hasNext()) {
                InternalRow next = rows.next();
                UnsafeRow row = next instanceof UnsafeRow unsafe ? unsafe : projection.apply(next);
                size = Long.BYTES + row.getSizeInBytes();
                if (size > block.remaining()) {
                    block = ByteBuffer.allocate(block.position() + size).put(block.flip());
                }
                row.writeTo(block.putLong(row.getSizeInBytes()));
            }
            return block.position() < BLOCK_BYTES / 2 ? Arrays.copyOf(block.array(), block.position()) : block.array();
        }
    }

    /** Gives the same object for every row. A length of 0 ends a block that is not full. */
    private static final class Unpacking implements Iterator<InternalRow> {
        private final ByteBuffer block;
        private final UnsafeRow row;

        Unpacking(byte[] block, int width) {
            this.block = ByteBuffer.wrap(block);
            this.row = new UnsafeRow(width);
        }

        @Override
        public boolean hasNext() {
            return block.hasRemaining() && block.getLong(block.position()) > 0;
        }

        @Override
        public InternalRow next() {
            int size = (int) block.getLong();
            row.pointTo(block.array(), Platform.BYTE_ARRAY_OFFSET + block.position(), size);
            block.position(block.position() + size);
            return row;
        }
    }
}
