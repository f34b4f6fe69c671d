package dev.tipcast.domain.stats;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.summary.Mergeable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts numbers in bounded memory, and how many of each were marked. Exact up to {@value #MAX_VALUES} distinct
 * {@code float} values; beyond that, low bits are dropped until they fit. The result does not depend on the order of
 * adding and merging. Not thread-safe.
 *
 * @hidden
 */
@Internal
public final class ValueCounts implements Mergeable<ValueCounts> {
    /** The most values that are told apart. */
    public static final int MAX_VALUES = 16_384;

    private static final long serialVersionUID = 1L;

    private int[] keys = new int[16];
    private long[] counts = new long[16];
    private long[] marks = new long[16];
    private final int most;
    private int size;
    private int droppedBits;
    private long total;

    /** No values yet. */
    public ValueCounts() {
        this(MAX_VALUES);
    }

    /** No values yet, and room for so many. */
    public ValueCounts(int most) {
        this.most = most;
    }

    /**
     * A value, or the middle of a run of close ones.
     *
     * @param value the number
     * @param count how often it was added
     * @param marked how often with a mark
     */
    public record Entry(float value, long count, long marked) {}

    /** An int that sorts as the number does. */
    public static int sortKey(float value) {
        return flip(Float.floatToRawIntBits(value + 0f));
    }

    private static int flip(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }

    /** Counts a number that is not NaN. */
    public void add(double value, boolean marked) {
        total++;
        put(sortKey((float) value) >> droppedBits, 1, marked ? 1 : 0);
        makeRoom();
    }

    /** Adds all of the other's counts to this one, and returns this. */
    @Override
    public ValueCounts merge(ValueCounts other) {
        if (other.droppedBits > droppedBits) {
            rebuild(keys.length, other.droppedBits - droppedBits);
        }
        // An odd stride visits every slot, and avoids the long probe runs that copying in table order builds up.
        int mask = other.keys.length - 1;
        int stride = (int) (other.keys.length * 0.618) | 1;
        for (int step = 0, slot = 0; step <= mask; step++, slot = (slot + stride) & mask) {
            if (other.counts[slot] > 0) {
                put(other.keys[slot] >> (droppedBits - other.droppedBits), other.counts[slot], other.marks[slot]);
                makeRoom();
            }
        }
        total += other.total;
        return this;
    }

    /** How many numbers were added. */
    public long total() {
        return total;
    }

    /**
     * The least number that counts towards the entry: its value, unless it is a run.
     *
     * @hidden
     */
    @Internal
    public float least(Entry entry) {
        return Float.intBitsToFloat(flip(sortKey(entry.value()) & -(1 << droppedBits)));
    }

    /**
     * The greatest number that counts towards the entry.
     *
     * @hidden
     */
    @Internal
    public float greatest(Entry entry) {
        return Float.intBitsToFloat(flip(sortKey(entry.value()) | ((1 << droppedBits) - 1)));
    }

    /** The values in ascending order. */
    public List<Entry> entries() {
        long[] order = new long[size];
        for (int slot = 0, next = 0; slot < keys.length; slot++) {
            if (counts[slot] > 0) {
                order[next++] = (long) keys[slot] << 32 | slot;
            }
        }
        Arrays.sort(order);
        List<Entry> entries = new ArrayList<>(size);
        for (long keyAndSlot : order) {
            int slot = (int) keyAndSlot;
            int middle = keys[slot] << droppedBits | (1 << droppedBits) >>> 1;
            entries.add(new Entry(Float.intBitsToFloat(flip(middle)), counts[slot], marks[slot]));
        }
        return entries;
    }

    /** For each ascending share, the smallest value that at least this share of the numbers do not exceed. */
    public double[] quantiles(double... shares) {
        double[] values = new double[shares.length];
        Arrays.fill(values, Double.NaN);
        long seen = 0;
        int next = 0;
        for (Entry entry : entries()) {
            seen += entry.count();
            while (next < shares.length && seen + 1e-6 >= shares[next] * total) {
                values[next++] = entry.value();
            }
        }
        return values;
    }

    private void put(int key, long count, long marked) {
        int mask = keys.length - 1;
        int slot = (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (counts[slot] > 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        size += counts[slot] == 0 ? 1 : 0;
        keys[slot] = key;
        counts[slot] += count;
        marks[slot] += marked;
    }

    private void makeRoom() {
        while (size > most) {
            rebuild(keys.length, 1);
        }
        if (size * 2 > keys.length) {
            rebuild(keys.length * 2, 0);
        }
    }

    private void rebuild(int capacity, int moreDroppedBits) {
        int[] oldKeys = keys;
        long[] oldCounts = counts;
        long[] oldMarks = marks;
        keys = new int[capacity];
        counts = new long[capacity];
        marks = new long[capacity];
        size = 0;
        droppedBits += moreDroppedBits;
        for (int slot = 0; slot < oldKeys.length; slot++) {
            if (oldCounts[slot] > 0) {
                put(oldKeys[slot] >> moreDroppedBits, oldCounts[slot], oldMarks[slot]);
            }
        }
    }
}
