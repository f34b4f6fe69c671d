package dev.tipcast.domain.metric;

/**
 * The spread of actual minus predicted.
 *
 * @param min the lowest
 * @param lowerQuartile a quarter are below
 * @param median half are below
 * @param upperQuartile a quarter are above
 * @param max the highest
 */
public record Residuals(double min, double lowerQuartile, double median, double upperQuartile, double max) {}
