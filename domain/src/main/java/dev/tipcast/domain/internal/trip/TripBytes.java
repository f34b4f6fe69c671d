package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** A trip in a compact form, for caching during a job. It is not a storage format. */
public final class TripBytes {
    private static final Field[] FIELDS = Field.values();

    /** Most numbers are a few whole cents, and take a short. This one says that a double follows. */
    private static final short WIDE_NUMBER = Short.MIN_VALUE;

    /** A text's length takes a byte. This one says that an int follows. */
    private static final byte LONG_TEXT = -1;

    private static final int MOST_BYTES_OF_A_CHAR = 3;

    private TripBytes() {}

    /** Keeps every field, those of the named columns that the trip knows, and what is known to be none. */
    public static byte[] pack(Trip trip, Collection<String> ownColumns) {
        List<String> texts = new ArrayList<>();
        ByteBuffer numbers = ByteBuffer.allocate(FIELDS.length * (Short.BYTES + Double.BYTES));
        long numbered = 0;
        long coded = 0;
        long known = 0;
        for (Field field : FIELDS) {
            long bit = 1L << field.ordinal();
            String code = trip.code(field);
            if (code != null) {
                coded |= bit;
                texts.add(code);
            } else if (!Double.isNaN(trip.number(field))) {
                numbered |= bit;
                putNumber(numbers, trip.number(field));
            }
            known |= trip.knows(field) ? bit : 0;
        }
        for (String name : ownColumns) {
            if (trip.knowsColumn(name)) {
                texts.add(name);
                texts.add(Objects.toString(trip.column(name), ""));
            }
        }
        int room = 3 * Long.BYTES + numbers.position();
        for (String text : texts) {
            room += Byte.BYTES + Integer.BYTES + MOST_BYTES_OF_A_CHAR * text.length();
        }
        ByteBuffer bytes = ByteBuffer.allocate(room);
        bytes.putLong(numbered).putLong(coded).putLong(known).put(numbers.flip());
        for (String text : texts) {
            putText(bytes, text);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Reads what {@link #pack} wrote, from the position of a buffer with an array to its limit. */
    public static Trip unpack(ByteBuffer packed) {
        ByteBuffer bytes = packed.slice();
        long numbered = bytes.getLong();
        long coded = bytes.getLong();
        Trip.Builder trip = Trip.builder().knowing(bytes.getLong());
        for (long left = numbered; left != 0; left &= left - 1) {
            short cents = bytes.getShort();
            trip.number(
                    FIELDS[Long.numberOfTrailingZeros(left)], cents == WIDE_NUMBER ? bytes.getDouble() : cents / 100.0);
        }
        for (long left = coded; left != 0; left &= left - 1) {
            trip.code(FIELDS[Long.numberOfTrailingZeros(left)], text(bytes));
        }
        while (bytes.hasRemaining()) {
            trip.column(text(bytes), text(bytes));
        }
        return trip.buildOnce();
    }

    private static void putNumber(ByteBuffer bytes, double number) {
        short cents = (short) Math.rint(number * 100);
        if (cents != WIDE_NUMBER && Double.compare(cents / 100.0, number) == 0) {
            bytes.putShort(cents);
        } else {
            bytes.putShort(WIDE_NUMBER).putDouble(number);
        }
    }

    private static void putText(ByteBuffer bytes, String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        if (encoded.length <= Byte.MAX_VALUE) {
            bytes.put((byte) encoded.length);
        } else {
            bytes.put(LONG_TEXT).putInt(encoded.length);
        }
        bytes.put(encoded);
    }

    private static String text(ByteBuffer bytes) {
        byte first = bytes.get();
        int length = first == LONG_TEXT ? bytes.getInt() : first;
        if (length > ShortTexts.MOST_BYTES) {
            byte[] text = new byte[length];
            bytes.get(text);
            return new String(text, StandardCharsets.UTF_8);
        }
        long text = 0;
        for (int i = 1; i <= length; i++) {
            text |= Byte.toUnsignedLong(bytes.get()) << (Long.SIZE - Byte.SIZE * i);
        }
        return ShortTexts.of(text, length);
    }
}
