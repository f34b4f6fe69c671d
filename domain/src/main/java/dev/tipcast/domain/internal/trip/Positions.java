package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@link Sketch} while it is filled. Its hashing's limit bounds it, over all partitions together. */
final class Positions implements Mergeable<Positions> {

    private static final long serialVersionUID = 1L;

    private int[] values = new int[0];
    private int size;

    /** Of this share of the trips in the hashing's sample. */
    static Summary<Trip, Positions> of(Sketch.Hashing hashing, double share) {
        return Summary.of(Positions.class, Positions::new, (positions, trip) -> {
            if (hashing.takes(trip)) {
                long hash = hashing.hash(trip);
                long position = hashing.position(hash);
                if (position < hashing.limit() && (hash >>> 40) < share * (1 << 24)) {
                    positions.add((int) position);
                }
            }
        });
    }

    private void add(int position) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 16 + size + size / 2);
        }
        values[size++] = position;
    }

    @Override
    public Positions merge(Positions other) {
        other.stream().forEach(this::add);
        return this;
    }

    Sketch sketch(Sketch.Hashing hashing, Positions heldOut) {
        int[] sorted = stream().sorted().toArray();
        int[] distinct = IntStream.range(0, size)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
        long found = heldOut.stream()
                .filter(position -> Arrays.binarySearch(distinct, position) >= 0)
                .count();
        return new Sketch(hashing, distinct, heldOut.size, found);
    }

    private IntStream stream() {
        return Arrays.stream(values, 0, size);
    }
}
