package dev.tipcast.domain.metric;

import java.util.Optional;

/**
 * A model's measures on all trips, and on card trips, the only ones whose tips are surely recorded.
 *
 * @param all on every trip
 * @param card on card trips; empty when there are none
 * @param curves on every trip; present for probabilities that were just measured, and never stored
 */
public record Assessment(Metrics all, Optional<Metrics> card, Optional<Curves> curves) {}
