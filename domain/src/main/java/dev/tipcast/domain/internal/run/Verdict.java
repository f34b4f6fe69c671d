package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.store.ModelCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Says in plain words what a run found, and what to beware of. */
final class Verdict {
    /** Below this gain in AUC or R², the rule is as good for most uses. */
    private static final double SMALL_GAIN = 0.01;

    private static final double DOMINANT_SHARE = 0.8;
    private static final double MAX_CALIBRATION_ERROR = 0.05;
    private static final double MAX_COVERAGE_SHORTFALL = 0.05;
    private static final int FEW_TEST_TRIPS = 1000;

    private final List<ModelCard> cards;
    private final List<ModelCard> best;

    Verdict(List<ModelCard> cards) {
        this.cards = cards;
        this.best = cards.stream().filter(ModelCard::best).toList();
    }

    List<String> sentences(boolean simulated) {
        List<String> sentences = new ArrayList<>();
        if (simulated) {
            sentences.add("These results come from simulated trips, and say nothing about real riders.");
        }
        best.forEach(card -> sentences.add(headline(card)));
        cardTrips().ifPresent(sentences::add);
        best.forEach(card -> typicalTip(card).ifPresent(sentences::add));
        return sentences;
    }

    List<Notice> notices() {
        List<Notice> warnings = new ArrayList<>();
        long testTrips = best.get(0).test().all().rows();
        for (ModelCard card : best) {
            if (!card.baseline() && cards.indexOf(rule(card)) < cards.indexOf(card)) {
                String rule = rule(card).name();
                warnings.add(NoticeKind.RULE_LEADS.of(Display.capital(SimpleRule.label(rule)), card.name(), rule));
            }
            beaten(card)
                    .ifPresent(model -> warnings.add(NoticeKind.RULE_WINS.of(
                            Display.capital(SimpleRule.label(card.name())), model.name(), card.name())));
            dominantFeature(card).ifPresent(warnings::add);
            if (testTrips >= FEW_TEST_TRIPS) {
                miscalibration(card).ifPresent(warnings::add);
            }
        }
        if (testTrips < FEW_TEST_TRIPS) {
            warnings.add(NoticeKind.FEW_TEST_TRIPS.of(testTrips));
        }
        return warnings;
    }

    private String headline(ModelCard card) {
        Metric metric = Metric.headline(card.task());
        String question = card.task() == Task.TIPPED ? "For whether a trip is tipped, " : "For the size of the tip, ";
        double value = card.test().all().value(metric);
        if (Double.isNaN(value)) {
            return question + card.name() + " is best, but its " + metric.label()
                    + " is undefined: the test trips all have the same answer.";
        }
        Optional<ModelCard> beaten = beaten(card);
        if (beaten.isPresent()) {
            return question
                    + format(
                            "a rule is best and is served: %s, with %s %.3f against %.3f for %s.",
                            SimpleRule.label(card.name()),
                            metric.label(),
                            value,
                            beaten.get().test().all().value(metric),
                            beaten.get().name());
        }
        if (card.baseline()) {
            return question
                    + format(
                            "only the baselines were trained, and %s has %s %.3f.", card.name(), metric.label(), value);
        }
        double ruleValue = rule(card).test().all().value(metric);
        String comparison = (card.strongestRule().isPresent() ? card.gainsOverStrongestRule() : card.gains())
                .stream()
                        .filter(gain -> !gain.cardOnly())
                        .findFirst()
                        .map(Verdict::inWords)
                        .orElseGet(() -> format("a difference of %.3f", value - ruleValue));
        return question
                + format(
                        "the best model is %s, with %s %.3f against %.3f for the strongest rule that knows no more, %s: %s.",
                        card.name(),
                        metric.label(),
                        value,
                        ruleValue,
                        SimpleRule.label(rule(card).name()),
                        comparison);
    }

    /** For a best rule, the recipe's model that it is served in place of. */
    private Optional<ModelCard> beaten(ModelCard best) {
        return cards.stream()
                .filter(card -> best.baseline() && card.task() == best.task() && !card.baseline())
                .findFirst();
    }

    private static String inWords(Gain gain) {
        String digits = Math.abs(gain.value()) < SMALL_GAIN ? "%.4f" : "%.3f";
        String interval = format(" (95%% interval " + digits + " to " + digits + ")", gain.low(), gain.high());
        if (gain.high() < 0) {
            return format("it is worse than the rule by " + digits, -gain.value()) + interval;
        }
        if (gain.low() <= 0) {
            return "it adds nothing measurable" + interval;
        }
        return gain.value() < SMALL_GAIN
                ? format("it adds only " + digits, gain.value()) + interval + ", which is nothing to speak of"
                : format("it adds " + digits, gain.value()) + interval;
    }

    private Optional<String> cardTrips() {
        List<String> figures = new ArrayList<>();
        for (ModelCard card : best) {
            Metric metric = Metric.headline(card.task());
            if (!Double.isNaN(onCard(card, metric))) {
                String rival = card.baseline() ? "" : format(" against the rule's %.3f", onCard(rule(card), metric));
                figures.add(format("%s is %.3f%s", metric.label(), onCard(card, metric), rival));
            }
            if (!Double.isNaN(onCard(card, Metric.RANGE_COVERAGE))) {
                figures.add(
                        format("%.1f%% of tips fall inside the 90%% range", 100 * onCard(card, Metric.RANGE_COVERAGE)));
            }
        }
        if (figures.size() > 1) {
            figures.add("and " + figures.remove(figures.size() - 1));
        }
        return figures.isEmpty()
                ? Optional.empty()
                : Optional.of("Cash tips are not recorded, so card trips are the real test: there "
                        + String.join(", ", figures) + ".");
    }

    private Optional<String> typicalTip(ModelCard card) {
        boolean knowsEnough = card.strongestRule()
                .flatMap(SimpleRule::named)
                .filter(rule -> card.task() == Task.TIP_AMOUNT
                        && (rule == SimpleRule.BILL_LINE || rule == SimpleRule.ROUTE_TABLE))
                .isPresent();
        return named(SimpleRule.BILL_SHARE.modelName(Task.TIP_AMOUNT))
                .filter(share -> knowsEnough && !Double.isNaN(onCard(card, Metric.MEDIAN_MAE)))
                .map(share -> format(
                        "For one card trip, the median is off by $%.2f on average, and right to five cents %.0f%% of the time;"
                                + " the commonest share of the bill has $%.2f and %.0f%%.",
                        onCard(card, Metric.MEDIAN_MAE),
                        100 * onCard(card, Metric.WITHIN_5_CENTS),
                        onCard(share, Metric.MEDIAN_MAE),
                        100 * onCard(share, Metric.WITHIN_5_CENTS)));
    }

    private static Optional<Notice> dominantFeature(ModelCard card) {
        double total = card.importances().stream()
                .mapToDouble(importance -> Math.max(0, importance.all()))
                .sum();
        if (card.importances().size() < 2
                || total <= 0
                || card.importances().get(0).all() < DOMINANT_SHARE * total) {
            return Optional.empty();
        }
        Importance top = card.importances().get(0);
        double percent = 100 * top.all() / total;
        return Optional.of(
                top.definition() == Feature.PAYMENT_TYPE
                        ? NoticeKind.PAYMENT_DOMINATES.of(percent, card.name())
                        : NoticeKind.FEATURE_DOMINATES.of(top.definition().id(), percent, card.name()));
    }

    private static Optional<Notice> miscalibration(ModelCard card) {
        double error = card.test().all().value(Metric.CALIBRATION_ERROR);
        if (error > MAX_CALIBRATION_ERROR) {
            return Optional.of(NoticeKind.POOR_CALIBRATION.of(card.name(), 100 * error));
        }
        double coverage = card.test().card().orElse(card.test().all()).value(Metric.RANGE_COVERAGE);
        return coverage < TipRange.COVERAGE - MAX_COVERAGE_SHORTFALL
                ? Optional.of(NoticeKind.POOR_COVERAGE.of(
                        card.name(),
                        100 * coverage,
                        card.test().card().isPresent() ? "card trips tested" : "test trips"))
                : Optional.empty();
    }

    private static double onCard(ModelCard card, Metric metric) {
        return card.test().card().map(metrics -> metrics.value(metric)).orElse(Double.NaN);
    }

    private ModelCard rule(ModelCard card) {
        return named(SimpleRule.rivalOf(card)).orElseThrow();
    }

    private Optional<ModelCard> named(String name) {
        return cards.stream().filter(other -> other.name().equals(name)).findFirst();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the domain's only dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
