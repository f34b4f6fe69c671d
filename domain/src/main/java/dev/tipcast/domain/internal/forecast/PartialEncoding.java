package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Spread;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The input of a model for partly known trips. NaN means "not known" there, so a value that the meter recorded as none
 * becomes a category of its own, or a number below all others. Only trees can read it.
 */
public final class PartialEncoding implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String NONE_CATEGORY = "(none)";
    static final float NONE_NUMBER = -1e9f;

    /** Below all others, for trees that are given no NaN. */
    public static final float UNKNOWN_NUMBER = -2e9f;

    private final Encoding encoding;
    private final float[] whenNone;

    /** What follows from the run's own encoding. */
    public PartialEncoding(Encoding whole) {
        List<EncodedColumn> columns = new ArrayList<>();
        whenNone = new float[whole.columns().size()];
        for (EncodedColumn column : whole.columns()) {
            whenNone[columns.size()] =
                    column.categorical() ? (float) column.categories().size() : NONE_NUMBER;
            columns.add(
                    column.categorical()
                            ? withNone(column)
                            : new EncodedColumn(
                                    column.definition(), List.of(), UNKNOWN_NUMBER, true, column.training()));
        }
        encoding = new Encoding(columns);
    }

    private static EncodedColumn withNone(EncodedColumn column) {
        Spread spread = column.training();
        List<Double> shares = Stream.concat(spread.shares().stream(), Stream.of(spread.missingShare()))
                .toList();
        return new EncodedColumn(
                column.definition(),
                Stream.concat(column.categories().stream(), Stream.of(NONE_CATEGORY))
                        .toList(),
                0,
                true,
                new Spread(0, 0, List.of(), shares, 0));
    }

    /** Describes the columns to learners. It is not for encoding trips. */
    public Encoding encoding() {
        return encoding;
    }

    /** Whether the run's input marks any of these columns as unknown. */
    public boolean anyUnknown(float[] wholeInput, int[] columns) {
        if (!Encoding.hasUnknown(wholeInput, whenNone.length)) {
            return false;
        }
        for (int column : columns) {
            if (Encoding.isUnknown(wholeInput, whenNone.length, column)) {
                return true;
            }
        }
        return false;
    }

    /** From the input that the run's encoding gave. */
    public float[] input(float[] wholeInput) {
        float[] input = new float[whenNone.length];
        for (int i = 0; i < input.length; i++) {
            input[i] = Encoding.isUnknown(wholeInput, input.length, i)
                    ? Float.NaN
                    : Float.isNaN(wholeInput[i]) ? whenNone[i] : wholeInput[i];
        }
        return input;
    }
}
