package dev.tipcast.domain.example;

import java.io.Serializable;

/**
 * Some of the examples: those of one part whose draw is inside, or outside, an interval.
 *
 * @param part the part
 * @param from the interval's start, inclusive
 * @param to its end, exclusive
 * @param inside false for the rest of the part
 */
public record Slice(Part part, double from, double to, boolean inside) implements Serializable {
    /** A whole part. */
    public static Slice of(Part part) {
        return new Slice(part, 0, 1, true);
    }

    /** A seeded share of a part. */
    public static Slice sample(Part part, double share) {
        return new Slice(part, 0, Math.min(1, share), true);
    }

    /** One of {@code count} equal folds of the training trips, numbered from 0. */
    public static Slice fold(int index, int count) {
        return new Slice(Part.TRAIN, (double) index / count, (index + 1.0) / count, true);
    }

    /** The other examples of the same part. */
    public Slice rest() {
        return new Slice(part, from, to, !inside);
    }

    /** The expected share of the part. */
    public double share() {
        return inside ? to - from : 1 - (to - from);
    }

    /** Whether the slice holds this example. */
    public boolean holds(Example example) {
        return holds(example.part(), example.draw());
    }

    /** Whether the slice holds this packed example. Cheaper than unpacking it. */
    public boolean holds(byte[] packed) {
        return Example.packedIn(this, packed);
    }

    boolean holds(Part otherPart, float draw) {
        return otherPart == part && (from <= draw && draw < to) == inside;
    }
}
