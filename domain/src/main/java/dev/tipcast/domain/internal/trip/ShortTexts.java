package dev.tipcast.domain.internal.trip;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes texts of a few bytes, such as codes. The same few recur in every trip, so each is decoded and hashed once. */
public final class ShortTexts {
    public static final int MOST_BYTES = Long.BYTES - 1;

    private static final int SLOT_BITS = 12;

    /** Threads race for the slots, which does no harm, since an entry cannot change. */
    private static final @Nullable Entry[] LATEST = new Entry[1 << SLOT_BITS];

    private record Entry(long key, String text) {}

    private ShortTexts() {}

    /** The text of up to {@link #MOST_BYTES} bytes of UTF-8, which fill the long from its highest byte down. */
    public static String of(long bytes, int length) {
        long key = bytes | length;
        long mixed = (key ^ (key >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> (Long.SIZE - SLOT_BITS));
        Entry entry = LATEST[slot];
        if (entry == null || entry.key != key) {
            byte[] text = ByteBuffer.allocate(Long.BYTES).putLong(bytes).array();
            entry = new Entry(key, new String(text, 0, length, StandardCharsets.UTF_8));
            LATEST[slot] = entry;
        }
        return entry.text;
    }
}
