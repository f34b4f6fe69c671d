package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in plain words what an evaluation found. */
final class Findings {
    private static final int MOST_NAMED = 6;
    private static final double NOTABLE_SHARE = 0.05;

    private Findings() {}

    static List<String> of(Evaluation evaluation) {
        List<String> sentences = new ArrayList<>();
        if (evaluation.simulated()) {
            sentences.add("These results involve simulated trips, and say nothing about real riders.");
        }
        evaluation.comparisons().forEach(comparison -> sentences.add(skill(comparison)));
        sentences.add(drift(evaluation.drift()));
        sending(evaluation.drift()).ifPresent(sentences::add);
        return sentences;
    }

    private static String skill(Comparison comparison) {
        ModelCard card = comparison.model().card();
        Metric metric = Metric.headline(card.task());
        String question = card.task() == Task.TIPPED ? "For whether a trip is tipped, " : "For the size of the tip, ";
        double now = comparison.now().all().value(metric);
        if (Double.isNaN(now)) {
            return question + "the " + metric.label() + " of " + card.name()
                    + " is undefined: these trips all have the same answer.";
        }
        double then = card.test().all().value(metric);
        double rule = Optional.ofNullable(comparison.baselines().get(comparison.strongestRule()))
                .map(other -> other.all().value(metric))
                .orElse(Double.NaN);
        return question + card.name() + " has " + metric.label() + " " + fixed(now, 3)
                + (Double.isNaN(then) ? "" : ", against " + fixed(then, 3) + " at training")
                + (Double.isNaN(rule)
                        ? "."
                        : "; " + SimpleRule.label(comparison.strongestRule()) + " "
                                + (rule > now ? "now beats it with " : "has ") + fixed(rule, 3) + ".");
    }

    private static String drift(List<FeatureDrift> drift) {
        List<FeatureDrift> drifted =
                drift.stream().filter(FeatureDrift::drifted).toList();
        if (drifted.isEmpty()) {
            return "No feature has drifted since training.";
        }
        return drifted.size() + " of " + drift.size() + " features " + (drifted.size() == 1 ? "has" : "have")
                + " drifted since training: "
                + listed(drifted.stream().map(Findings::change).toList(), "; ") + ".";
    }

    /** Callers leave out many fields at once, so features with the same figures are named together. */
    private static Optional<String> sending(List<FeatureDrift> drift) {
        Map<String, List<String>> byFigures = new LinkedHashMap<>();
        drift.stream()
                .filter(FeatureDrift::sendingChanged)
                .sorted(Comparator.comparingDouble(feature -> -feature.leftOut().now()))
                .forEach(feature -> byFigures
                        .computeIfAbsent(percent(feature.leftOut().now()), unused -> new ArrayList<>())
                        .add(feature.definition().id()
                                + (feature.leftOut().training() >= NOTABLE_SHARE
                                        ? " (" + percent(feature.leftOut().training()) + " in training)"
                                        : "")));
        List<String> groups = byFigures.entrySet().stream()
                .map(group -> group.getKey() + " of trips leave out " + listed(group.getValue(), ", "))
                .toList();
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of("What is sent has changed since training: " + String.join("; ", groups)
                        + ". Drift is measured among the trips that gave a feature.");
    }

    private static String listed(List<String> items, String separator) {
        String named = items.stream().limit(MOST_NAMED).collect(Collectors.joining(separator));
        return items.size() > MOST_NAMED ? named + separator + "and " + (items.size() - MOST_NAMED) + " more" : named;
    }

    private static String change(FeatureDrift drift) {
        String name = drift.definition().id();
        FeatureDrift.Change missing = drift.missing();
        if (!drift.sendingChanged() && Math.abs(missing.now() - missing.training()) >= NOTABLE_SHARE) {
            return name + " is missing from " + percent(missing.now()) + " of trips, against "
                    + percent(missing.training());
        }
        if (drift.unseenShare() >= NOTABLE_SHARE) {
            return name + " has an unseen value in " + percent(drift.unseenShare()) + " of trips";
        }
        String before = fixed(drift.mean().training(), 2);
        String after = fixed(drift.mean().now(), 2);
        if (Double.isNaN(drift.mean().now()) || before.equals(after)) {
            return name + " has a different mix of values";
        }
        String way = drift.mean().now() > drift.mean().training() ? " rose" : " fell";
        return "mean " + name + way + " from " + before + " to " + after;
    }

    private static String percent(double share) {
        return fixed(100 * share, 0) + "%";
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
