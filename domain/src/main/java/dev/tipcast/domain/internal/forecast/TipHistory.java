package dev.tipcast.domain.internal.forecast;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How earlier trips in each of the {@link RouteGroups} were tipped, drawn towards the overall mean where they are few.
 * Immutable; do not modify the arrays.
 *
 * @param groups ascending
 * @param values for each group its {@link Figure}s in turn, in whole units
 * @param overall the same figures for a group that is not listed; then, if there are such groups, for one of all payment types
 */
public record TipHistory(int[] groups, int[] values, int[] overall) implements Serializable {
    /** For an encoding without learned features. */
    public static final TipHistory NONE = new TipHistory(new int[0], new int[0], new int[Figure.COUNT]);

    /** What is known of a group. */
    public enum Figure {
        TIP_RATE(1000),
        SHARE_OF_BILL(2000),
        /** The mean tip, or for a group of all payment types the mean bill. */
        DOLLARS(100);

        public static final int COUNT = 3;

        /** What a value is multiplied by to be kept as a whole number. */
        public final int units;

        Figure(int units) {
            this.units = units;
        }
    }

    /** Checks that every look-up can be answered. */
    public TipHistory {
        boolean ascending = true;
        for (int i = 1; i < groups.length; i++) {
            ascending &= groups[i - 1] < groups[i];
        }
        if (!ascending
                || values.length != Figure.COUNT * groups.length
                || (overall.length != Figure.COUNT && overall.length != 2 * Figure.COUNT)) {
            throw new IllegalArgumentException("the tip history is out of order, or its arrays differ in length");
        }
    }

    /** NaN for {@link RouteGroups#NO_GROUP}. */
    public float value(int group, Figure figure) {
        if (group == RouteGroups.NO_GROUP) {
            return Float.NaN;
        }
        int place = Arrays.binarySearch(groups, group);
        return place < 0
                ? (float) overall(RouteGroups.isOfAllPayments(group), figure)
                : (float) values[Figure.COUNT * place + figure.ordinal()] / figure.units;
    }

    /** The figure of a group that is not listed. */
    public double overall(boolean ofAllPayments, Figure figure) {
        return (double) overall[(ofAllPayments ? overall.length - Figure.COUNT : 0) + figure.ordinal()] / figure.units;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TipHistory history
                && Arrays.equals(groups, history.groups)
                && Arrays.equals(values, history.values)
                && Arrays.equals(overall, history.overall);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
