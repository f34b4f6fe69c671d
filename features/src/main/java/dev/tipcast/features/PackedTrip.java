package dev.tipcast.features;

import dev.tipcast.domain.internal.trip.TripBytes;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A trip as {@link TripBytes}, which is unpacked only when it is asked for. Not thread-safe. */
final class PackedTrip {
    private final ByteBuffer bytes;
    private @Nullable Trip trip;

    PackedTrip(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    ByteBuffer bytes() {
        return bytes.duplicate();
    }

    Trip trip() {
        if (trip == null) {
            trip = TripBytes.unpack(bytes);
        }
        return trip;
    }
}
