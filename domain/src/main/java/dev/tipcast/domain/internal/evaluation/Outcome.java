package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.util.SplittableRandom;

/**
 * What a forecaster said about a trip, and the tip that was left.
 *
 * @param group which of the random groups of a {@link Scorecard} the trip is in
 */
public record Outcome(Prediction prediction, double tip, boolean card, int group) {
    static Outcome of(Prediction prediction, Example example, int groups) {
        return new Outcome(prediction, example.tip(), example.payment() == PaymentGroup.CARD, (int)
                ((double) example.draw() * groups));
    }

    static Outcome of(Forecaster forecaster, Example example, int groups) {
        return of(forecaster.predictEncoded(example), example, groups);
    }

    /** For a trip that has a tip. Its copies fall into one group, and so do not pass for more evidence. */
    public static Outcome of(Prediction prediction, Trip trip, int groups) {
        return new Outcome(
                prediction,
                trip.number(Field.TIP_AMOUNT),
                PaymentGroup.of(trip) == PaymentGroup.CARD,
                groups == 1 ? 0 : Math.floorMod(new SplittableRandom(trip.hashCode()).nextInt(), groups));
    }
}
