package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.training.FitRequest;
import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Which examples one fit sees, of those in its slice.
 *
 * <p>With {@code max_trips}, it is a share of all, and more of those in rare categories. That choice goes by the features
 * alone, so it does not bias what a model learns about tips, and a larger sample holds every smaller one. With
 * {@code cash_share}, a few cash trips without a tip stand for the many, since they all teach the same.
 */
public final class FitSample implements Serializable {
    public static final String MAX_TRIPS = "max_trips";

    private static final long serialVersionUID = 1L;
    private static final double MIN_TRIPS_OF_A_KIND = 50;

    /** Thinning fewer cash trips than this would save no time. */
    private static final double MIN_CASH_TRIPS = 5000;

    private final Slice slice;
    private final double share;
    private final double trips;

    /** For each column and category, the share of its examples that is kept; empty for a number. */
    private final double[][] categoryShares;

    private final int paymentColumn;
    private final int cash;
    private final double cashShare;

    public FitSample(Examples<?> examples, FitRequest request) {
        List<EncodedColumn> columns = examples.encoding().columns();
        double inSlice = examples.counts().fitted() * request.slice().share();
        double most = setting(request, MAX_TRIPS, 0);
        slice = request.slice();
        share = most == 0 || most >= inSlice ? 1 : most / inSlice;
        trips = inSlice * share;
        categoryShares = columns.stream()
                .map(column -> column.categorical() && request.allFeatures().contains(column.definition())
                        ? column.training().shares().stream()
                                .mapToDouble(kind -> MIN_TRIPS_OF_A_KIND / (kind * inSlice))
                                .toArray()
                        : new double[0])
                .toArray(double[][]::new);
        paymentColumn = request.features().contains(Feature.PAYMENT_TYPE)
                ? examples.encoding().columnOf(Feature.PAYMENT_TYPE)
                : -1;
        cash = paymentColumn < 0 ? -1 : columns.get(paymentColumn).categories().indexOf("CSH");
        double cashTrips = cash < 0
                ? 0
                : trips * columns.get(paymentColumn).training().shares().get(cash);
        cashShare = Math.min(1, Math.max(setting(request, "cash_share", 1), MIN_CASH_TRIPS / cashTrips));
    }

    private static double setting(FitRequest request, String name, double otherwise) {
        return request.settings().values().get(name) instanceof Number number ? number.doubleValue() : otherwise;
    }

    /** Of the slice, apart from the rare categories. */
    public double share() {
        return share;
    }

    /** About how many trips it holds. */
    public double trips() {
        return trips;
    }

    /** Whether the fit knows the payment type, and has cash trips among its examples. */
    public boolean tellsCashApart() {
        return cash >= 0;
    }

    public boolean holds(byte[] packed) {
        return slice.holds(packed) && (share >= 1 || isDrawn(Example.unpack(packed)));
    }

    /** For a library that takes weights: how many trips an example that the sample holds stands for, if any. */
    public double weight(Example example) {
        if (cashShare >= 1 || example.tip() != 0 || example.input()[paymentColumn] != cash) {
            return 1;
        }
        return redraw(example, 2) < cashShare ? 1 / cashShare : 0;
    }

    private boolean isDrawn(Example example) {
        double draw = redraw(example, 1);
        for (int column = 0; column < categoryShares.length; column++) {
            float category = example.input()[column];
            if (categoryShares[column].length > 0
                    && !Float.isNaN(category)
                    && draw < categoryShares[column][(int) category]) {
                return true;
            }
        }
        return draw < share;
    }

    /** A uniform number for each purpose, unrelated to the draw that makes the folds. */
    private static double redraw(Example example, int purpose) {
        long key = (long) Float.floatToIntBits(example.draw()) << 32
                | Integer.toUnsignedLong(Float.hashCode(example.fare()));
        return new SplittableRandom(key * 31 + purpose).nextDouble();
    }
}
