package dev.tipcast.features;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trips in one partition's blocks from {@link BlockWriter}, in the order of their hashes, with the repeats marked. */
final class BlockReader implements Iterator<KeyedTrips.Keyed> {
    /** Equal rows are next to each other, those of the test input first. */
    private static final Comparator<Entry> ORDER = (one, other) -> one.hash != other.hash
            ? Long.compare(one.hash, other.hash)
            : Boolean.compare(other.has(BlockWriter.TEST), one.has(BlockWriter.TEST));

    private final Iterator<Entry> sorted;
    private KeyedTrips.@Nullable Keyed previous;

    private record Entry(long hash, byte marks, byte[] block, int start, int length) {
        boolean has(int mark) {
            return (marks & mark) != 0;
        }
    }

    BlockReader(Iterator<byte[]> blocks) {
        List<Entry> entries = new ArrayList<>();
        blocks.forEachRemaining(block -> {
            for (ByteBuffer bytes = ByteBuffer.wrap(block); bytes.hasRemaining(); ) {
                int start = bytes.position() + BlockWriter.HEADER_BYTES;
                Entry entry = new Entry(bytes.getLong(), bytes.get(), block, start, bytes.getInt());
                entries.add(entry);
                bytes.position(start + entry.length);
            }
        });
        this.sorted = sorted(entries).iterator();
    }

    /** Sorting longs by the hashes' upper halves is several times as fast, and leaves the comparator little to move. */
    private static List<Entry> sorted(List<Entry> entries) {
        long[] order = new long[entries.size()];
        Arrays.setAll(order, index -> (entries.get(index).hash & -1L << Integer.SIZE) | index);
        Arrays.sort(order);
        List<Entry> sorted = new ArrayList<>(order.length);
        for (long key : order) {
            sorted.add(entries.get((int) key));
        }
        sorted.sort(ORDER);
        return sorted;
    }

    @Override
    public boolean hasNext() {
        return sorted.hasNext();
    }

    @Override
    public KeyedTrips.Keyed next() {
        Entry entry = sorted.next();
        boolean test = entry.has(BlockWriter.TEST);
        long twin = 0;
        KeyedTrips.Repeat repeat = KeyedTrips.Repeat.NO;
        if (previous != null && previous.hash() == entry.hash) {
            if (entry.has(BlockWriter.TIMED)) {
                boolean tested = previous.givenAsTest() || previous.repeat() == KeyedTrips.Repeat.COPY_OF_TEST_TRIP;
                repeat = tested && !test ? KeyedTrips.Repeat.COPY_OF_TEST_TRIP : KeyedTrips.Repeat.COPY;
            } else if (previous.givenAsTest() == test) {
                twin = previous.twin() + 1;
            }
        }
        PackedTrip trip = new PackedTrip(ByteBuffer.wrap(entry.block, entry.start, entry.length));
        previous = new KeyedTrips.Keyed(trip, entry.hash, twin, repeat, test, entry.has(BlockWriter.RARE));
        return previous;
    }
}
