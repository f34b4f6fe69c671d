package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A trip in a compact form, for caching during a job. It is not a storage format. */
public final class TripBytes {
    private static final Field[] FIELDS = Field.values();

    private TripBytes() {}

    /** Keeps every field, those of the named columns that the trip knows, and what is known to be none. */
    public static byte[] pack(Trip trip, Collection<String> ownColumns) {
        long valued = 0;
        long known = 0;
        List<byte[]> texts = new ArrayList<>();
        for (Field field : FIELDS) {
            valued |= trip.has(field) ? 1L << field.ordinal() : 0;
            known |= trip.knows(field) ? 1L << field.ordinal() : 0;
            addText(texts, trip.code(field));
        }
        int codes = texts.size();
        for (String name : ownColumns) {
            if (trip.knowsColumn(name)) {
                addText(texts, name);
                addText(texts, Objects.toString(trip.column(name), ""));
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * Long.BYTES
                + Double.BYTES * (Long.bitCount(valued) - codes)
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        bytes.putLong(valued).putLong(known);
        for (Field field : FIELDS) {
            if (!Double.isNaN(trip.number(field))) {
                bytes.putDouble(trip.number(field));
            }
        }
        texts.forEach(text -> bytes.putInt(text.length).put(text));
        return bytes.array();
    }

    /** Reads what {@link #pack} wrote, from the buffer's position to its limit. */
    public static Trip unpack(ByteBuffer packed) {
        ByteBuffer bytes = packed.slice();
        long valued = bytes.getLong();
        long known = bytes.getLong();
        Trip.Builder trip = Trip.builder().knowing(known);
        List<Field> coded = new ArrayList<>();
        for (Field field : FIELDS) {
            if ((valued >> field.ordinal() & 1) != 0) {
                if (field.kind() == Field.Kind.CODE) {
                    coded.add(field);
                } else {
                    trip.number(field, bytes.getDouble());
                }
            }
        }
        coded.forEach(field -> trip.code(field, text(bytes)));
        while (bytes.hasRemaining()) {
            trip.column(text(bytes), text(bytes));
        }
        return trip.build();
    }

    private static void addText(List<byte[]> texts, @Nullable String text) {
        if (text != null) {
            texts.add(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String text(ByteBuffer bytes) {
        byte[] text = new byte[bytes.getInt()];
        bytes.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }
}
