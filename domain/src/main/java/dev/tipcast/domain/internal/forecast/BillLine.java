package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.TreeEnsemble;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * A line on the bill, from which a model of the amount starts. Trees are flat beyond their training trips, and this is not.
 *
 * @param column the bill's place in the input
 * @param typicalBill stands in for a bill that is not known, or was recorded as none
 */
public record BillLine(int column, double intercept, double slope, double typicalBill) implements Serializable {
    /** Checks the numbers. */
    public BillLine {
        if (!Double.isFinite(intercept + slope + typicalBill)) {
            throw new IllegalArgumentException("the line on the bill is not made of finite numbers");
        }
    }

    /** Dollars. */
    public double at(float[] input) {
        return intercept
                + slope * (input[column] > PartialEncoding.NONE_NUMBER ? Math.max(0, input[column]) : typicalBill);
    }

    /** Dollars, for the typical bill. */
    public double typical() {
        return intercept + slope * typicalBill;
    }

    /** The sum of this line and a predictor that was fitted on what the line leaves. */
    public Predictor plus(Predictor rest) {
        if (rest instanceof TreeEnsemble trees) {
            return trees.startingFrom(this);
        }
        Linear linear = (Linear) rest;
        double typical = slope * typicalBill;
        Linear.Term own = linear.terms().stream()
                .filter(term -> term.column() == column)
                .findFirst()
                .orElse(new Linear.Term(column, false, new double[1], 0, 0));
        Linear.Term sum = new Linear.Term(
                column,
                false,
                new double[] {own.weights()[0] + slope},
                own.whenMissing() + typical,
                own.average() + typical);
        return new Linear(
                linear.intercept() + intercept,
                Stream.concat(linear.terms().stream().filter(term -> term.column() != column), Stream.of(sum))
                        .toList());
    }
}
