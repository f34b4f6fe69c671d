package dev.tipcast.domain.model;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.PlaceTable;
import org.jspecify.annotations.Nullable;

/**
 * A baseline that knows how the trip was paid: a rate for each payment type, times the fare or the bill for tip amounts.
 *
 * @param paymentColumn the payment type's place in the encoding, or -1 when there is none
 * @param fareColumn the place of the fare or the bill, or -1 when the rate itself is the answer
 * @param rates one for each payment type, then one for a missing type; do not modify
 * @param overallRate the rate over all trips
 * @param typicalFare stands in for a missing fare
 * @param intercepts dollars to add, one for each rate; empty for none. Do not modify
 * @param table for Tipcast itself: a factor for the places that a trip went between, if the rule knows those
 */
public record PaymentRule(
        int paymentColumn,
        int fareColumn,
        double[] rates,
        double overallRate,
        double typicalFare,
        double[] intercepts,
        @Nullable PlaceTable table)
        implements Predictor {
    /** A rule that knows no places. */
    public PaymentRule(
            int paymentColumn,
            int fareColumn,
            double[] rates,
            double overallRate,
            double typicalFare,
            double[] intercepts) {
        this(paymentColumn, fareColumn, rates, overallRate, typicalFare, intercepts, null);
    }

    /** A rule without intercepts. */
    public PaymentRule(int paymentColumn, int fareColumn, double[] rates, double overallRate, double typicalFare) {
        this(paymentColumn, fareColumn, rates, overallRate, typicalFare, new double[0]);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public PaymentRule {
        ModelChecks.require(rates.length > 0, "the payment rule has no rates");
        ModelChecks.require(
                intercepts.length == 0 || intercepts.length == rates.length,
                "the payment rule has the wrong number of intercepts");
        ModelChecks.requireFinite("an intercept", intercepts);
        ModelChecks.requireFinite("a rate", rates);
        ModelChecks.requireFinite("a rate", overallRate, typicalFare);
    }

    @Override
    public double margin(float[] input) {
        return table == null ? anywhere(input) : anywhere(input) * table.factor(input, rateIndex(input));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public @Nullable PlaceTable table() {
        return table;
    }

    private double anywhere(float[] input) {
        int type = rateIndex(input);
        return rates[type] * multiplier(input) + (intercepts.length == 0 ? 0 : intercepts[type]);
    }

    /** Which of the rates applies to this trip. */
    public int rateIndex(float[] input) {
        return paymentColumn < 0 || Float.isNaN(input[paymentColumn]) ? rates.length - 1 : (int) input[paymentColumn];
    }

    /** What the rate is multiplied by: the fare, or 1. */
    public double multiplier(float[] input) {
        return fareColumn < 0 ? 1 : Float.isNaN(input[fareColumn]) ? typicalFare : input[fareColumn];
    }

    @Override
    public double attribute(float[] input, double[] parts) {
        double rate = paymentColumn < 0 ? rates[rates.length - 1] : overallRate;
        double base = fareColumn < 0 ? rate : rate * typicalFare;
        if (fareColumn >= 0) {
            parts[fareColumn] += rate * multiplier(input) - base;
        }
        if (table != null) {
            for (int column : table.places().columns()) {
                parts[column] +=
                        (margin(input) - anywhere(input)) / table.places().columns().length;
            }
        }
        if (paymentColumn >= 0) {
            parts[paymentColumn] += anywhere(input) - rate * multiplier(input);
        } else if (intercepts.length > 0) {
            return base + intercepts[0];
        }
        return base;
    }

    @Override
    public void checkAgainst(Encoding encoding) {
        int types = paymentColumn < 0
                ? 0
                : ModelChecks.requireColumn(encoding, paymentColumn, true)
                        .categories()
                        .size();
        ModelChecks.require(rates.length == types + 1, "the payment rule has the wrong number of rates");
        if (fareColumn >= 0) {
            ModelChecks.requireColumn(encoding, fareColumn, false);
        }
        if (table != null) {
            for (int column : table.places().columns()) {
                ModelChecks.requireColumn(encoding, column, !table.places().coordinates());
            }
        }
    }
}
