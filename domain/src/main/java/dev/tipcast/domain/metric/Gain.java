package dev.tipcast.domain.metric;

/**
 * How much a model adds to the payment rule's headline metric, with a 95% confidence interval.
 *
 * @param cardOnly whether it is on card trips or on all
 * @param value the model's metric minus the rule's
 * @param low the interval's lower end
 * @param high its upper end
 */
public record Gain(boolean cardOnly, double value, double low, double high) {}
