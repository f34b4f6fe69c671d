package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.trip.Field;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sorts trips into cells of similar ones: by how much of the bill is known, how they were paid, the share of the bill that
 * is predicted, and the bill's size. It looks only at what the model itself may know. Stored models depend on the cells.
 */
public final class TipCells implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Stands in for an unknown bill, which makes the steps of the shares five cents. */
    private static final double NOMINAL_BILL = 20;

    private static final double[] SHARE_EDGES = {
        0.02, 0.06, 0.1, 0.13, 0.15, 0.17, 0.18, 0.19, 0.2, 0.22, 0.3, 0.45, 0.7
    };
    private static final double[] BILL_EDGES = {8, 11, 15, 20, 30, 45, 65};
    private static final int EXACT_BILL = 0;
    private static final int PART_OF_BILL = 1;
    private static final int NO_BILL = 2;
    private static final int UNKNOWN_PAYMENT = 3;

    /** The choices at each level, from the coarsest. A cell's number has one digit for each. */
    static final List<Integer> LEVELS = List.of(3, 4, SHARE_EDGES.length + 1, BILL_EDGES.length + 1);

    static final int COUNT = LEVELS.stream().reduce(1, Math::multiplyExact);

    /** The share of its bill that a tip is taken to be when the bill is not known, which gives the bill's size. */
    private static final double USUAL_SHARE = 0.2;

    private final boolean ofTipsLeft;
    private final int width;
    private final int billColumn;
    private final int[] chargeColumns;
    private final int impliedColumn;
    /** The columns of each thing that tells how long a trip is: the distance, the duration, and its two ends. */
    private final int[][] lengthColumns;

    private final int paymentColumn;
    private final List<String> payments;

    /**
     * The cells of a model with these features.
     *
     * @param ofTipsLeft whether it is a hurdle model, whose cells go by the mean of a tip that is left, and hold only those
     */
    public TipCells(Encoding encoding, Collection<FeatureDefinition> features, boolean ofTipsLeft) {
        this.ofTipsLeft = ofTipsLeft;
        width = encoding.columns().size();
        billColumn = Features.needs(features).contains(Field.FARE_AMOUNT) ? encoding.columnOf(Feature.BILL) : -1;
        chargeColumns = encoding.columnsOf(charges());
        impliedColumn =
                features.contains(Feature.IMPLIED_CONGESTION) ? encoding.columnOf(Feature.IMPLIED_CONGESTION) : -1;
        lengthColumns = Stream.of(
                        List.of(Feature.TRIP_DISTANCE), List.of(Feature.TRIP_TIME_IN_SECS), Features.places(features))
                .map(clue -> features.containsAll(clue) ? encoding.columnsOf(clue) : new int[0])
                .toArray(int[][]::new);
        paymentColumn = features.contains(Feature.PAYMENT_TYPE) ? encoding.columnOf(Feature.PAYMENT_TYPE) : -1;
        payments = paymentColumn < 0
                ? List.of()
                : encoding.columns().get(paymentColumn).categories();
    }

    /** The features that an encoding needs beside the bill, to tell whether the whole of it is known. */
    public static List<Feature> charges() {
        return Feature.BILL.reads().stream()
                .filter(field -> field.kind() == Field.Kind.DECIMAL)
                .flatMap(field -> Feature.named(field.id()).stream())
                .toList();
    }

    /** Whether the cells cannot tell this input from that of a trip with every field. */
    public boolean looksWhole(float[] input) {
        return (billColumn < 0 || billKind(input) == EXACT_BILL)
                && (paymentColumn < 0 || payment(input) != UNKNOWN_PAYMENT);
    }

    boolean ofTipsLeft() {
        return ofTipsLeft;
    }

    /** The dollars that the trip's tip is a share of. */
    double bill(float[] input, double predicted) {
        if (!hasBill(input)) {
            return ofTipsLeft ? Math.max(1, predicted / USUAL_SHARE) : NOMINAL_BILL;
        }
        float implied = impliedColumn >= 0 && input[impliedColumn] > 0 ? input[impliedColumn] : 0;
        // A float is a hair off its cents.
        return Math.rint((input[billColumn] + implied) * 100d) / 100;
    }

    int cell(float[] input, double predicted) {
        double bill = bill(input, predicted);
        int share = ofTipsLeft && !hasBill(input) ? lengthKind(input) : band(SHARE_EDGES, predicted / bill);
        int cell = billKind(input) * LEVELS.get(1) + payment(input);
        return (cell * LEVELS.get(2) + share) * LEVELS.get(3) + band(BILL_EDGES, bill);
    }

    /** The least and the greatest share that is predicted in a cell of tips left. The outer bands have one end only. */
    static double[] predictedShares(int cell) {
        if (cell / (COUNT / LEVELS.get(0)) == NO_BILL) {
            return new double[] {USUAL_SHARE, USUAL_SHARE};
        }
        int band = cell / LEVELS.get(3) % LEVELS.get(2);
        return new double[] {SHARE_EDGES[Math.max(0, band - 1)], SHARE_EDGES[Math.min(band, SHARE_EDGES.length - 1)]};
    }

    /** Without the bill, tips spread by what is known of the trip's length. There is a bit for each thing. */
    private int lengthKind(float[] input) {
        int kind = 0;
        for (int[] columns : lengthColumns) {
            kind = 2 * kind + (columns.length > 0 && allKnown(input, columns) ? 1 : 0);
        }
        return kind;
    }

    private boolean allKnown(float[] input, int[] columns) {
        for (int column : columns) {
            if (Encoding.isUnknown(input, width, column)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasBill(float[] input) {
        return billColumn >= 0 && input[billColumn] >= 1 && !Encoding.isUnknown(input, width, billColumn);
    }

    private int billKind(float[] input) {
        if (!hasBill(input)) {
            return NO_BILL;
        }
        return allKnown(input, chargeColumns) ? EXACT_BILL : PART_OF_BILL;
    }

    private int payment(float[] input) {
        if (paymentColumn < 0 || Encoding.isUnknown(input, width, paymentColumn)) {
            return UNKNOWN_PAYMENT;
        }
        String code = Float.isNaN(input[paymentColumn]) ? "" : payments.get((int) input[paymentColumn]);
        return code.equals("CRD") ? 0 : code.equals("CSH") ? 1 : 2;
    }

    private static int band(double[] edges, double value) {
        int band = 0;
        while (band < edges.length && value >= edges[band]) {
            band++;
        }
        return band;
    }
}
