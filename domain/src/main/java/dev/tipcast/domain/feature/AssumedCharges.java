package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.forecast.TipCells;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Completes a bill that lacks only charges that hardly vary, such as the MTA's tax, with their medians. That costs the tip a few
 * cents at most, and far less than handing the trip to a model for partly known trips.
 */
final class AssumedCharges implements Serializable {
    /** In dollars, of which about a fifth reaches the tip. */
    private static final double LARGEST_DEVIATION = 0.5;

    private static final long serialVersionUID = 1L;

    private final List<EncodedColumn> columns;
    private final int[] bills;
    private final int[] steady;
    private final int[] others;

    AssumedCharges(Encoding encoding) {
        columns = encoding.columns();
        bills = encoding.columnsOf(List.of(Feature.BILL, Feature.BILL_BEFORE_TIP));
        int[] charges = encoding.columnsOf(TipCells.charges());
        steady = Arrays.stream(charges).filter(this::isSteady).toArray();
        others = Arrays.stream(charges).filter(column -> !isSteady(column)).toArray();
    }

    private boolean isSteady(int column) {
        EncodedColumn charge = columns.get(column);
        return charge.definition() != Feature.FARE_AMOUNT
                && !charge.categorical()
                && !charge.keepsMissing()
                && charge.training().deviation() <= LARGEST_DEVIATION;
    }

    void complete(float[] input) {
        if (!Encoding.hasUnknown(input, columns.size())) {
            return;
        }
        for (int column : others) {
            if (Encoding.isUnknown(input, columns.size(), column)) {
                return;
            }
        }
        for (int column : steady) {
            if (Encoding.isUnknown(input, columns.size(), column)) {
                Encoding.unmark(input, columns.size(), column);
                for (int bill : bills) {
                    input[bill] += columns.get(bill).categorical()
                            ? 0
                            : columns.get(column).fill();
                }
            }
        }
    }
}
