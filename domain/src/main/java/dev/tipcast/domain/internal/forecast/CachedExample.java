package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.TripBytes;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An example as it is cached, which is unpacked only when it is asked for. Not thread-safe.
 *
 * <p>A run's test examples, and a bounded sample of the others, carry the trips that they were made from. That is for the
 * jobs that need more than a model's input: hiding fields, and sorting errors by zone or vendor.
 */
public final class CachedExample {
    private final byte[] packed;
    private @Nullable Example example;
    private @Nullable Trip trip;
    private @Nullable Answer first;

    private record Answer(Forecaster of, Prediction prediction) {}

    private record In(Slice slice) implements Summary.Condition<CachedExample> {
        @Override
        public boolean test(CachedExample cached) {
            return cached.isIn(slice);
        }
    }

    public CachedExample(byte[] packed) {
        this.packed = packed;
    }

    /** The share of a part's examples that carry their trips, where not all must: those whose draw is below it. */
    public static double carriedShare(Part part, long examples) {
        long most =
                switch (part) {
                    case TRAIN -> 300_000;
                    case VALIDATION -> 40_000;
                    case TEST -> 200_000;
                };
        return Math.min(1, (double) most / Math.max(1, examples));
    }

    /** The packed example, with its trip's {@link TripBytes} behind it. */
    public static byte[] pack(Example example, ByteBuffer trip) {
        byte[] head = example.pack();
        return ByteBuffer.allocate(head.length + trip.remaining())
                .put(head)
                .put(trip)
                .array();
    }

    /** Equal for equal slices, so that the summaries of a pass share the test. */
    public static Summary.Condition<CachedExample> in(Slice slice) {
        return new In(slice);
    }

    public boolean isIn(Slice slice) {
        return slice.holds(packed);
    }

    public Example example() {
        if (example == null) {
            example = Example.unpack(packed);
        }
        return example;
    }

    /** The first forecaster's answer is kept, so that all the summaries of a pass can have it for the price of one. */
    @SuppressWarnings("ReferenceEquality") // Models are not compared by value.
    public Prediction answerOf(Forecaster forecaster) {
        if (first == null) {
            first = new Answer(forecaster, forecaster.predictEncoded(example()));
        }
        return first.of == forecaster ? first.prediction : forecaster.predictEncoded(example());
    }

    public boolean carriesTrip() {
        return Example.trailer(packed).hasRemaining();
    }

    /** Only if it {@link #carriesTrip}. */
    public Trip trip() {
        if (trip == null) {
            trip = TripBytes.unpack(Example.trailer(packed));
        }
        return trip;
    }

    /** The example of the same trip and tip, as someone sees it who knows only this much of it. It stays a card trip
     * if it was one. */
    public Example seenAs(Trip known, Encoding encoding) {
        return new Example(
                example().part(),
                example().draw(),
                example().payment(),
                example().tip(),
                (float) known.number(Field.FARE_AMOUNT),
                encoding.encode(known));
    }
}
