package dev.tipcast.domain.metric;

import dev.tipcast.domain.feature.Feature;
import java.util.OptionalDouble;

/**
 * Permutation importance: how far the headline metric falls when a feature is shuffled among the trips.
 *
 * @param feature what was shuffled
 * @param all the fall on all trips
 * @param card the fall on card trips; empty when it is undefined
 */
public record Importance(Feature feature, double all, OptionalDouble card) {}
