package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The answers in a server's log, against the tips that were left.
 *
 * @param counts what became of the log's lines
 * @param measured the metrics of both tasks, over the answers that were matched
 * @param byRun the same for each run that gave some of them, by its id
 * @param meanTip of those trips, in dollars; NaN without an answer for the amount
 * @param bias the mean predicted tip less that
 */
public record LiveAccuracy(
        Counts counts, Assessment measured, Map<String, Assessment> byRun, double meanTip, double bias) {

    /**
     * Each of the log's lines is in one of the first five.
     *
     * @param matched answers that were measured
     * @param withoutId lines without an id
     * @param superseded answers to an id that was answered again later
     * @param withoutTip answers whose id no clean tip has
     * @param conflicting answers whose id has tips that differ
     * @param tipsWithoutAnswer tips without an id, or with one that the log lacks
     */
    public record Counts(
            long matched, long withoutId, long superseded, long withoutTip, long conflicting, long tipsWithoutAnswer) {

        /**
         * For Tipcast itself.
         *
         * @hidden
         */
        @Internal
        public Counts {}

        /** The log's lines. */
        public long answers() {
            return matched + withoutId + superseded + withoutTip + conflicting;
        }
    }

    /**
     * Orders the runs, oldest first.
     *
     * @hidden
     */
    @Internal
    public LiveAccuracy {
        byRun = Collections.unmodifiableMap(new TreeMap<>(byRun));
    }

    /**
     * The metrics of all answers, and of each run's if there were several, under names for a table's rows.
     *
     * @hidden
     */
    @Internal
    public Map<String, Assessment> lines() {
        Map<String, Assessment> lines = new LinkedHashMap<>(Map.of("all answers", measured));
        lines.putAll(byRun.size() > 1 ? byRun : Map.of());
        return lines;
    }

    /** What matched, and how good those answers were. */
    List<String> verdict() {
        String rest = Stream.of(
                        Map.entry("without an id", counts.withoutId()),
                        Map.entry("answered again later", counts.superseded()),
                        Map.entry("without a tip", counts.withoutTip()),
                        Map.entry("with tips that differ", counts.conflicting()))
                .filter(part -> part.getValue() > 0)
                .map(part -> Display.count(part.getValue()) + " " + part.getKey())
                .collect(Collectors.joining(", "));
        String matching = "Joined to a tip: " + Display.count(counts.matched()) + " of "
                + Display.count(counts.answers(), "answer") + "."
                + (rest.isEmpty() ? "" : " Left out: " + rest + ".")
                + (counts.tipsWithoutAnswer() == 0
                        ? ""
                        : " No answer was found for " + Display.count(counts.tipsWithoutAnswer(), "tip") + ".");
        String figures = Stream.of(Metric.AUC, Metric.R2)
                .filter(measured.all().values()::containsKey)
                .map(metric ->
                        metric.label() + " " + Display.fixed(measured.all().value(metric), 3))
                .collect(Collectors.joining(" and "));
        String mean = Double.isNaN(bias)
                ? ""
                : " Their mean is " + Display.dollars(meanTip + bias) + ", against a mean tip of "
                        + Display.dollars(meanTip) + ".";
        return figures.isEmpty()
                ? List.of(matching)
                : List.of(matching, "The answers that were given have " + figures + "." + mean);
    }
}
