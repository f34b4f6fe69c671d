package dev.tipcast.features;

import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.internal.trip.RowAccess;
import dev.tipcast.domain.internal.trip.ShortTexts;
import dev.tipcast.domain.internal.trip.TripBytes;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Trip;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.hash.Murmur3_x86_32;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Reads one partition of the input for the shuffle. It packs the drawn trips into blocks, each with the partition that it
 * goes to, which takes a tenth of the time of shuffling rows. It also hands every trip to a pass, whose sums follow as one
 * more block. So they arrive exactly once, however often a task is repeated.
 */
final class BlockWriter implements Iterator<Tuple2<Integer, byte[]>> {
    /** In a block, each trip follows its hash, its marks and its length. */
    static final int HEADER_BYTES = Long.BYTES + Byte.BYTES + Integer.BYTES;

    /** The marks of a trip. */
    static final int TEST = 1;

    static final int TIMED = 2;
    static final int RARE = 4;
    static final int DRAWN = 8;

    private static final int MOST_BUFFERED_BYTES = 4 << 20;

    /** That of Spark's own hash partitioning, so that a trip goes where earlier releases put it. */
    private static final int PARTITION_SEED = 42;

    private static final RowAccess<InternalRow> CELLS = new RowAccess<>(
            InternalRow::isNullAt,
            InternalRow::getInt,
            InternalRow::getLong,
            InternalRow::getDouble,
            BlockWriter::text);

    private final Iterator<InternalRow> rows;
    private final Layout layout;
    private final int hashColumn;
    private final Rows.@Nullable Tally<InputTrip> tally;
    private final Map<Integer, ByteArrayOutputStream> buffers = new HashMap<>();
    private final ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    private final Deque<Tuple2<Integer, byte[]>> ready = new ArrayDeque<>();
    private int buffered;
    private boolean finished;

    /**
     * A row has these columns, then its hash and its marks.
     *
     * @param partitions how many take trips; the next takes the sums
     */
    record Layout(TripColumns columns, List<String> ownColumns, int partitions) implements Serializable {}

    BlockWriter(Iterator<InternalRow> rows, Layout layout, Rows.@Nullable Task<InputTrip> alongside) {
        this.rows = rows;
        this.layout = layout;
        this.hashColumn = layout.columns().expressions().length;
        this.tally = alongside == null ? null : alongside.start();
    }

    private static String text(InternalRow row, int column) {
        UTF8String text = row.getUTF8String(column);
        return text.numBytes() > ShortTexts.MOST_BYTES
                ? text.toString()
                : ShortTexts.of(text.getPrefix(), text.numBytes());
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && !finished) {
            if (rows.hasNext()) {
                take(rows.next());
            } else {
                finish();
            }
        }
        return !ready.isEmpty();
    }

    @Override
    public Tuple2<Integer, byte[]> next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }

    private void take(InternalRow row) {
        int marks = row.getInt(hashColumn + 1);
        if (tally == null && (marks & DRAWN) == 0) {
            return;
        }
        Trip trip = layout.columns().read(row, CELLS);
        if (tally != null) {
            tally.add(new InputTrip((marks & TEST) != 0, trip));
        }
        if ((marks & DRAWN) != 0) {
            write(row.getLong(hashColumn), marks, TripBytes.pack(trip, layout.ownColumns()));
        }
    }

    private void write(long hash, int marks, byte[] trip) {
        ByteArrayOutputStream buffer = buffers.computeIfAbsent(
                Math.floorMod(Murmur3_x86_32.hashLong(hash, PARTITION_SEED), layout.partitions()),
                unused -> new ByteArrayOutputStream());
        buffer.writeBytes(header.clear()
                .putLong(hash)
                .put((byte) marks)
                .putInt(trip.length)
                .array());
        buffer.writeBytes(trip);
        buffered += HEADER_BYTES + trip.length;
        if (buffered > MOST_BUFFERED_BYTES) {
            flush();
        }
    }

    private void flush() {
        buffers.forEach((partition, buffer) -> {
            if (buffer.size() > 0) {
                ready.add(new Tuple2<>(partition, buffer.toByteArray()));
                buffer.reset();
            }
        });
        buffered = 0;
    }

    private void finish() {
        flush();
        if (tally != null) {
            ready.add(new Tuple2<>(layout.partitions(), tally.finish().bytes()));
        }
        finished = true;
    }
}
