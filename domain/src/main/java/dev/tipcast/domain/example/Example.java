package dev.tipcast.domain.example;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * An encoded trip with its answer.
 *
 * @param part what it is used for
 * @param draw a seeded uniform number from 0 up to 1, which places it in folds and samples
 * @param payment how it was paid
 * @param tip dollars
 * @param fare dollars, or NaN
 * @param input what {@link Encoding#encode} gave
 */
public record Example(Part part, float draw, PaymentGroup payment, double tip, float fare, float[] input) {
    private static final int HEADER_BYTES = 20;
    private static final Part[] PARTS = Part.values();
    private static final PaymentGroup[] PAYMENTS = PaymentGroup.values();

    /** Encodes a trip that has a tip. */
    public static Example of(Trip trip, Encoding encoding, Part part, float draw) {
        return new Example(
                part,
                draw,
                PaymentGroup.of(trip),
                trip.number(Field.TIP_AMOUNT),
                (float) trip.number(Field.FARE_AMOUNT),
                encoding.encode(trip));
    }

    /** Reads what {@link #pack} wrote. */
    public static Example unpack(byte[] packed) {
        ByteBuffer bytes = wrap(packed);
        float[] input = new float[bytes.getShort(HEADER_BYTES - Short.BYTES)];
        for (int i = 0; i < input.length; i++) {
            input[i] = bytes.getFloat(HEADER_BYTES + Float.BYTES * i);
        }
        return new Example(
                PARTS[bytes.get()],
                bytes.getFloat(),
                PAYMENTS[bytes.get()],
                bytes.getDouble(),
                bytes.getFloat(),
                input);
    }

    /**
     * Whatever follows the example in these bytes.
     *
     * @hidden
     */
    @Internal
    public static ByteBuffer trailer(byte[] packed) {
        return ByteBuffer.wrap(packed)
                .position(HEADER_BYTES + Float.BYTES * wrap(packed).getShort(HEADER_BYTES - Short.BYTES));
    }

    static boolean packedIn(Slice slice, byte[] packed) {
        return PARTS[packed[0]] == slice.part()
                && slice.holds(slice.part(), wrap(packed).getFloat(1));
    }

    /** The compact form that is cached during a run. It is not a storage format. */
    public byte[] pack() {
        byte[] packed = new byte[HEADER_BYTES + Float.BYTES * input.length];
        ByteBuffer bytes = wrap(packed);
        bytes.put((byte) part.ordinal()).putFloat(draw).put((byte) payment.ordinal());
        bytes.putDouble(tip).putFloat(fare).putShort((short) input.length);
        for (float value : input) {
            bytes.putFloat(value);
        }
        return packed;
    }

    private static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
