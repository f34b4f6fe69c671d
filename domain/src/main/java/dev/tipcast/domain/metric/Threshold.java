package dev.tipcast.domain.metric;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The worst value of a metric that is still acceptable: the least for a score, the most for an error.
 *
 * @param metric what is measured
 * @param cardOnly whether on card trips or on all
 * @param limit the worst acceptable value
 */
public record Threshold(Metric metric, boolean cardOnly, double limit) {
    private static final String CARD = "card_";

    /**
     * Reads {@code METRIC=VALUE}, such as {@code auc=0.9}, or {@code card_r2=0.4} for card trips alone.
     *
     * @throws InputFault when it is anything else
     */
    public static Threshold parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("\\s*=\\s*", -1);
        if (parts.length != 2 || !parts[1].matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?")) {
            throw new InputFault("'" + text + "' is not a threshold. Write METRIC=VALUE, such as auc=0.9.");
        }
        boolean cardOnly = parts[0].startsWith(CARD);
        String name = parts[0].substring(cardOnly ? CARD.length() : 0);
        List<String> known = Arrays.stream(Metric.values()).map(Metric::id).toList();
        Metric metric = Metric.named(name)
                .orElseThrow(
                        () -> new InputFault("There is no metric '" + name + "'. " + Spelling.advice(name, known)));
        return new Threshold(metric, cardOnly, Double.parseDouble(parts[1]));
    }

    /** The metric's name as {@link #parse} reads it. */
    public String name() {
        return (cardOnly ? CARD : "") + metric.id();
    }

    /** How these measures miss the threshold, or empty when they meet it. An undefined metric misses it. */
    public Optional<String> shortfall(Assessment measured) {
        Optional<Metrics> trips = cardOnly ? measured.card() : Optional.of(measured.all());
        double value = trips.map(metrics -> metrics.value(metric)).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            return Optional.of(name() + " is not defined on these trips");
        }
        if (metric.higherIsBetter() ? value >= limit : value <= limit) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s is %.4f, %s the threshold of %s",
                name(),
                value,
                metric.higherIsBetter() ? "below" : "above",
                limit));
    }
}
