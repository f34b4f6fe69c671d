package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The hashes of a few fields of many trips, cut so short that no trip can be read back. A trip's hash is a position below
 * the scale. Of very many trips only those below the limit are kept, which are a random sample that anyone can draw again.
 */
public final class Sketch implements Serializable {

    /** The mean gap between positions. One other trip in so many falls on a taken one. */
    static final int SPACING = 2048;

    private static final long serialVersionUID = 1L;

    private static final double STANDARD_ERRORS = 4;

    /** What a sketch says of a trip. */
    public enum Match {
        FOUND,
        NOT_FOUND,
        OUTSIDE_SAMPLE
    }

    /**
     * How trips become positions.
     *
     * @param fields those that are hashed, in order
     */
    public record Hashing(List<Field> fields, long scale, int limit) implements Serializable {

        public Hashing {
            fields = List.copyOf(fields);
            if (limit < 1 || scale < limit) {
                throw new IllegalArgumentException("a sketch's limit should be from 1 to its scale");
            }
        }

        /** For about this many trips, of which at most about so many are kept. */
        static Hashing of(List<Field> fields, long trips, int most) {
            long expected = Math.max(1, trips);
            return new Hashing(fields, expected * SPACING, (int) Math.min(expected, most) * SPACING);
        }

        /** Of the trips, in the sample. */
        public double share() {
            return (double) limit / scale;
        }

        boolean takes(Trip trip) {
            for (Field field : fields) {
                if (!trip.has(field)) {
                    return false;
                }
            }
            return true;
        }

        /** Stored runs depend on it. Minutes and hundredths are what survives a spreadsheet or a 32-bit float. */
        long hash(Trip trip) {
            long hash = 0;
            for (Field field : fields) {
                double value = trip.number(field);
                hash = mix(hash
                        + (field.kind() == Field.Kind.TIME ? (long) Math.floor(value / 60) : Math.round(100 * value)));
            }
            return hash;
        }

        long position(long hash) {
            return Math.floorMod(hash, scale);
        }

        /** One step of SplitMix64. */
        private static long mix(long state) {
            long bits = state + 0x9E3779B97F4A7C15L;
            bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
            bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
            return bits ^ (bits >>> 31);
        }
    }

    private final Hashing hashing;
    private final int[] positions;
    private final long heldOut;
    private final long heldOutFound;

    /**
     * A sketch that keeps the array.
     *
     * @param positions ascending
     * @param heldOut how many other trips of the same kind were looked up in it
     * @param heldOutFound how many of those were found all the same
     */
    public Sketch(Hashing hashing, int[] positions, long heldOut, long heldOutFound) {
        this.hashing = hashing;
        this.positions = positions;
        this.heldOut = heldOut;
        this.heldOutFound = heldOutFound;
    }

    public Hashing hashing() {
        return hashing;
    }

    /** Do not modify. */
    public int[] positions() {
        return positions;
    }

    public long heldOut() {
        return heldOut;
    }

    public long heldOutFound() {
        return heldOutFound;
    }

    Match match(Trip trip) {
        long position = hashing.position(hashing.hash(trip));
        if (position >= hashing.limit()) {
            return Match.OUTSIDE_SAMPLE;
        }
        return Arrays.binarySearch(positions, (int) position) >= 0 ? Match.FOUND : Match.NOT_FOUND;
    }

    /** The share of other trips that is found, because their hashes collide or their fields are equal. */
    double chance() {
        return Math.max(1.0 / SPACING, (double) heldOutFound / Math.max(1, heldOut));
    }

    /** Whether so many finds among so many trips cannot be chance, even if its odds are half as high again for them. */
    boolean isBeyondChance(long found, long trips) {
        double chance = chance();
        double spread = chance * (1 - chance);
        double error = Math.sqrt(spread * (1.0 / trips + 1.0 / Math.max(1, heldOut)));
        // The normal approximation is poor where less than one find is expected.
        return found > trips * (chance + spread / 2 + STANDARD_ERRORS * error) + 2;
    }
}
