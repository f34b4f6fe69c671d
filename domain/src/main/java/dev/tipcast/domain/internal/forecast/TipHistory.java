package dev.tipcast.domain.internal.forecast;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How earlier trips in each of the {@link RouteGroups} were tipped, drawn towards the overall mean where they are few.
 * Immutable; do not modify the arrays.
 */
public final class TipHistory implements Serializable {
    /** For an encoding without learned features. */
    public static final TipHistory NONE = new TipHistory(new int[0], new int[0], new int[Figure.COUNT]);

    private static final long serialVersionUID = 1L;

    private final int[] groups;
    private final int[] values;
    private final int[] overall;

    /** A hash table of each group above its place plus one, made at the first look-up. A search of the groups takes five times as long. */
    private transient volatile long @Nullable [] slots;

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

    /**
     * Checks that every look-up can be answered.
     *
     * @param groups ascending
     * @param values for each group its {@link Figure}s in turn, in whole units
     * @param overall the same figures for a group that is not listed; then, if there are such groups, for one of all payment types
     */
    public TipHistory(int[] groups, int[] values, int[] overall) {
        boolean ascending = true;
        for (int i = 1; i < groups.length; i++) {
            ascending &= groups[i - 1] < groups[i];
        }
        if (!ascending
                || values.length != Figure.COUNT * groups.length
                || (overall.length != Figure.COUNT && overall.length != 2 * Figure.COUNT)) {
            throw new IllegalArgumentException("the tip history is out of order, or its arrays differ in length");
        }
        this.groups = groups;
        this.values = values;
        this.overall = overall;
    }

    public int[] groups() {
        return groups;
    }

    public int[] values() {
        return values;
    }

    public int[] overall() {
        return overall;
    }

    /** Where the group is listed; negative if it is not. */
    public int place(int group) {
        long[] table = slots;
        if (table == null) {
            table = new long[Integer.highestOneBit(groups.length + 1) * 4];
            for (int place = 0; place < groups.length; place++) {
                table[slot(table, groups[place])] = (long) groups[place] << Integer.SIZE | (place + 1);
            }
            slots = table;
        }
        return (int) table[slot(table, group)] - 1;
    }

    /** The group's own slot, or else a free one. */
    private static int slot(long[] table, int group) {
        int mask = table.length - 1;
        int slot = (group * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (table[slot] != 0 && table[slot] >> Integer.SIZE != group) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** NaN for {@link RouteGroups#NO_GROUP}. */
    public float value(int group, Figure figure) {
        return value(group, place(group), figure);
    }

    /** The same, for a caller who knows the group's {@link #place}. */
    public float value(int group, int place, Figure figure) {
        if (group == RouteGroups.NO_GROUP) {
            return Float.NaN;
        }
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
