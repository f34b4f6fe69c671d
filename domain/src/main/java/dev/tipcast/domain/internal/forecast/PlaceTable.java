package dev.tipcast.domain.internal.forecast;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How much more or less than a rule's answer was tipped between each two places. Immutable; do not modify the arrays.
 *
 * @param keys ascending, as {@link PlaceColumns#key} gives them
 * @param thousandths for each key, what the rule's answer is multiplied by; 1,000 for a key that is not listed
 */
public record PlaceTable(PlaceColumns places, long[] keys, int[] thousandths) implements Serializable {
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
}
