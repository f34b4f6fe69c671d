package dev.tipcast.domain.metric;

import dev.tipcast.domain.internal.Internal;
import java.util.List;
import java.util.Optional;

/**
 * A model's measures on the test trips, of which it was shown only what some caller knows.
 *
 * @param view {@code at_pickup}, {@code before_paying} or {@code everything}
 * @param metrics on all of those trips
 * @param meanPredicted the mean probability, or the mean tip in dollars
 * @param meanActual the tip rate, or the mean tip in dollars
 * @param rule the headline metric of the strongest rule that knows as much; NaN when it is undefined
 * @param ruleName that baseline; empty in a run of release 1.1.0
 * @param gains what the model adds to it: on all trips, then on card trips, where each is defined
 */
public record ViewFigures(
        String view,
        Metrics metrics,
        double meanPredicted,
        double meanActual,
        double rule,
        Optional<String> ruleName,
        List<Gain> gains) {
    /**
     * Copies the list.
     *
     * @hidden
     */
    @Internal
    public ViewFigures {
        gains = List.copyOf(gains);
    }

    /** Figures beside a rule that has no name. */
    public ViewFigures(String view, Metrics metrics, double meanPredicted, double meanActual, double rule) {
        this(view, metrics, meanPredicted, meanActual, rule, Optional.empty(), List.of());
    }
}
