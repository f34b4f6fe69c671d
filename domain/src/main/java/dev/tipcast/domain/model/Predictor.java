package dev.tipcast.domain.model;

import dev.tipcast.domain.feature.Encoding;
import java.io.Serializable;

/** The arithmetic of a fitted model, whatever trained it. Immutable and thread-safe. */
public sealed interface Predictor extends Serializable permits Linear, TreeEnsemble, PaymentRule {
    /** The score of an encoded trip, before the model's {@link Link}. */
    double margin(float[] input);

    /** Adds each column's part of the margin to {@code parts}, and returns the rest: the margin of an average trip. */
    double attribute(float[] input, double[] parts);

    /**
     * Checks that every input from this encoding can be scored.
     *
     * @throws IllegalArgumentException when it cannot
     */
    void checkAgainst(Encoding encoding);
}
