package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * How much more or less than a rule's answer was tipped between each two places. Immutable; do not modify the arrays.
 *
 * @param keys ascending, as {@link Places#key} gives them
 * @param thousandths for each key, what the rule's answer is multiplied by; 1,000 for a key that is not listed
 */
public record PlaceTable(Places places, long[] keys, int[] thousandths) implements Serializable {
    static final int UNCHANGED = 1000;

    /** Checks that every look-up can be answered. */
    public PlaceTable {
        boolean sound = keys.length == thousandths.length;
        for (int i = 0; sound && i < keys.length; i++) {
            sound = thousandths[i] >= 0 && (i == 0 || keys[i - 1] < keys[i]);
        }
        if (!sound) {
            throw new IllegalArgumentException("the table of places is out of order, or its arrays differ in length");
        }
    }

    /** For a trip with the payment type of this index. */
    public double factor(float[] input, int payment) {
        int found = Arrays.binarySearch(keys, places.key(input, payment));
        return found < 0 ? 1 : (double) thousandths[found] / UNCHANGED;
    }

    /**
     * The columns that say where a trip went. Stored models depend on the keys.
     *
     * @param width the number of the encoding's columns
     * @param coordinates whether they hold degrees, which count in hundredths, or about a kilometre; else they hold zones
     */
    public record Places(int[] columns, int width, boolean coordinates) implements Serializable {
        static final long NO_KEY = -1;
        private static final int BITS = 10;

        /** Of a rule with these features. */
        public static Places of(Encoding encoding, Collection<? extends FeatureDefinition> features) {
            List<Feature> places = Features.places(features);
            return new Places(
                    places.stream().mapToInt(encoding::columnOf).toArray(),
                    encoding.columns().size(),
                    places.stream().noneMatch(Feature::categorical));
        }

        long key(float[] input, int payment) {
            long key = payment;
            for (int column : columns) {
                if (Float.isNaN(input[column]) || Encoding.isUnknown(input, width, column)) {
                    return NO_KEY;
                }
                key = (key << BITS)
                        | Math.floorMod((long) Math.floor(input[column] * (coordinates ? 100d : 1d)), 1 << BITS);
            }
            return key;
        }

        static int paymentOf(long key, int columns) {
            return (int) (key >> (BITS * columns));
        }
    }
}
