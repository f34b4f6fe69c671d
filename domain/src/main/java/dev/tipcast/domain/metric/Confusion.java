package dev.tipcast.domain.metric;

/**
 * Trips by what happened and what was predicted. Positive means tipped, predicted by a probability above 0.5.
 *
 * @param truePositives tipped, and called so
 * @param falsePositives not tipped, but called so
 * @param falseNegatives tipped, but not called so
 * @param trueNegatives not tipped, and not called so
 */
public record Confusion(long truePositives, long falsePositives, long falseNegatives, long trueNegatives) {}
