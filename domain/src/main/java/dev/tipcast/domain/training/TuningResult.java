package dev.tipcast.domain.training;

import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.recipe.Settings;
import java.util.List;
import java.util.Optional;

/**
 * Every candidate of a search, with its score in every fold.
 *
 * @param metric what they were scored by
 * @param folds the number of folds; 1 for a hold-out
 * @param candidates in the order in which the search lists them
 * @param winner the index of the best; the first wins a tie
 */
public record TuningResult(Metric metric, int folds, List<Candidate> candidates, int winner) {
    /** Checks that the winner exists. */
    public TuningResult {
        candidates = List.copyOf(candidates);
        if (winner < 0 || winner >= candidates.size()) {
            throw new IllegalArgumentException("the tuning's winner is not among its candidates");
        }
    }

    /**
     * One choice of settings.
     *
     * @param settings the settings that the search varies
     * @param scores one for each fold; empty when it failed
     * @param failure why it has no scores
     */
    public record Candidate(Settings settings, List<Double> scores, Optional<String> failure) {
        /** Copies the scores. */
        public Candidate {
            scores = List.copyOf(scores);
        }

        /** The mean over the folds, or NaN when it failed. */
        public double meanScore() {
            return scores.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
        }
    }
}
