package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The run's answer: the verdict, and every model beside the baselines. */
final class LeaderboardSection {
    static final String PAYMENT_RULE = SimpleRule.PAYMENT_RULE.modelName(Task.TIPPED);

    private LeaderboardSection() {}

    static String question(Task task) {
        return task == Task.TIPPED ? "Will the trip be tipped?" : "How large is the tip?";
    }

    static List<ModelCard> cards(RunRecord record, Task task) {
        return record.models().stream().filter(card -> card.task() == task).toList();
    }

    static Section verdict(RunRecord record) {
        Section section = new Section("verdict", "Verdict");
        record.verdict().forEach(sentence -> section.add(Block.finding(sentence)));
        List<Block.Tile> tiles = new ArrayList<>();
        for (Task task : Task.values()) {
            record.best(task).ifPresent(best -> {
                String name = SimpleRule.rivalOf(best);
                Optional<Assessment> rule = cards(record, task).stream()
                        .filter(card -> card.name().equals(name))
                        .map(ModelCard::test)
                        .findFirst();
                tiles.addAll(tiles(task, best.test(), name, rule));
            });
        }
        section.add(new Block.Tiles(tiles));
        section.warn(record.notices());
        return section;
    }

    /** The headline metric on all trips and on card trips, each beside a rival's. */
    static List<Block.Tile> tiles(Task task, Assessment model, String rivalName, Optional<Assessment> rival) {
        List<Block.Tile> tiles = new ArrayList<>();
        tiles.add(tile(task, "all trips", model.all(), rivalName, rival.map(Assessment::all)));
        cardApart(model)
                .ifPresent(
                        card -> tiles.add(tile(task, "card trips", card, rivalName, rival.flatMap(Assessment::card))));
        return tiles;
    }

    /** The metrics on card trips, unless those are all the trips. */
    static Optional<Metrics> cardApart(Assessment assessment) {
        return assessment.card().filter(card -> card.rows() < assessment.all().rows());
    }

    private static Block.Tile tile(Task task, String trips, Metrics model, String rivalName, Optional<Metrics> rival) {
        Metric metric = Metric.headline(task);
        return new Block.Tile(
                task.id() + ": " + metric.label() + ", " + trips,
                Display.fixed(model.value(metric), 3),
                rival.map(metrics -> rivalName + " " + Display.fixed(metrics.value(metric), 3))
                        .orElse(""));
    }

    static Section section(RunRecord record) {
        Section section = new Section("leaderboard", "Leaderboard");
        section.add(
                Block.paragraph(
                        "Models are ranked and chosen on "
                                + Display.count(record.provenance().rows().validation(), "validation trip")
                                + "; all other metrics are from the test trips. Cash tips are not recorded, so the payment type alone"
                                + " predicts much: a model is worth what it adds to the strongest simple rule, and what it does on card trips."));
        List<Task> tasks = Arrays.stream(Task.values())
                .filter(task -> !cards(record, task).isEmpty())
                .toList();
        tasks.forEach(task -> section.add(chart(task, cards(record, task))));
        for (Task task : tasks) {
            List<ModelCard> cards = cards(record, task);
            section.add(table(task, cards, false).foldedAbove(0));
            Assessment first = cards.get(0).test();
            if (cardApart(first).isPresent()) {
                section.add(table(task, cards, true).foldedAbove(0));
            } else {
                String reason = first.card().isEmpty() ? "no test trip is known to be" : "every test trip was";
                section.add(Block.absent(task.id() + " has no table for card trips: " + reason + " paid by card."));
            }
        }
        addGains(section, record);
        return section;
    }

    private static Block chart(Task task, List<ModelCard> cards) {
        Metric metric = Metric.headline(task);
        // The axis starts at zero: a diverged model's R² can be hugely negative, and would flatten the rest.
        return new Chart(
                        question(task),
                        "Longer is better. "
                                + (task == Task.TIPPED
                                        ? "An AUC of 0.5 is chance, and 1 is perfect."
                                        : "An R² of 0 is as good as the mean tip, and 1 is perfect."),
                        ChartAxis.categories(
                                "Model", cards.stream().map(ModelCard::name).toList()),
                        ChartAxis.number(metric.label() + " on the test trips").between(0, 1))
                .turned()
                .with(Series.over(
                        "All trips",
                        Series.Mark.BAR,
                        Series.Tone.ALL,
                        cards,
                        card -> card.test().all().value(metric)))
                .with(Series.over(
                        "Card trips",
                        Series.Mark.BAR,
                        Series.Tone.CARD,
                        cards,
                        card -> cardApart(card.test())
                                .map(metrics -> metrics.value(metric))
                                .orElse(Double.NaN)))
                .orAbsent(metric.label() + " is undefined on these test trips");
    }

    private static HtmlTable table(Task task, List<ModelCard> cards, boolean cardOnly) {
        Function<ModelCard, Metrics> measured = card ->
                cardOnly ? card.test().card().orElseThrow() : card.test().all();
        List<Metric> metrics = definedIn(cards.stream().map(measured).toList());
        Metric headline = Metric.headline(task);
        List<String> header = new ArrayList<>(List.of("Model"));
        metrics.forEach(metric -> header.add(Display.capital(metric.label())));
        if (!cardOnly) {
            header.addAll(List.of("Validation " + headline.label(), "Seconds"));
        }
        long rows = measured.apply(cards.get(0)).rows();
        HtmlTable table = new HtmlTable(
                task.id() + ": "
                        + (cardOnly
                                ? "the " + Display.count(rows, "card trip")
                                : "all " + Display.count(rows, "test trip")),
                cardOnly ? "" : legend(task),
                header);
        for (ModelCard card : cards) {
            List<String> row = new ArrayList<>(List.of(card.name()));
            metrics.forEach(metric ->
                    row.add(Display.metric(metric, measured.apply(card).value(metric))));
            if (!cardOnly) {
                row.add(Display.metric(headline, card.validation().value(headline)));
                row.add(Display.fixed(card.seconds(), 1));
            }
            table.add(
                    card.best()
                            ? HtmlTable.Emphasis.CHOSEN
                            : card.baseline() ? HtmlTable.Emphasis.MUTED : HtmlTable.Emphasis.NONE,
                    card.best() ? "best" : card.baseline() ? "baseline" : "",
                    row);
        }
        return table;
    }

    static List<Metric> definedIn(List<Metrics> measured) {
        return measured.stream()
                .flatMap(metrics -> metrics.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    static String legend(Task task) {
        return task == Task.TIPPED
                ? "Lower is better for log loss and calibration error. A probability above 0.5 counts as tipped."
                : "Lower is better for the metrics in dollars. The range should hold 90% of the tips, and be narrow; the"
                        + " interval score is its width, plus 20 times the distance of a tip that falls outside.";
    }

    private static void addGains(Section section, RunRecord record) {
        List<ModelCard> gaining =
                record.models().stream().filter(card -> !card.gains().isEmpty()).toList();
        if (gaining.isEmpty()) {
            return;
        }
        HtmlTable table = new HtmlTable(
                "What the best models add to the simple rules",
                "A gain whose interval includes zero may be luck.",
                List.of("Model", "Over", "Measure", "Gain", "95% confidence interval"));
        for (ModelCard card : gaining) {
            Map<String, List<Gain>> byRule = new LinkedHashMap<>();
            card.strongestRule().ifPresent(rule -> byRule.put(rule, card.gainsOverStrongestRule()));
            byRule.put(SimpleRule.PAYMENT_RULE.modelName(card.task()), card.gains());
            byRule.forEach((rule, gains) -> gains.stream()
                    .filter(gain -> !gain.cardOnly() || cardApart(card.test()).isPresent())
                    .forEach(gain -> table.add(
                            card.name(),
                            rule,
                            Metric.headline(card.task()).label() + (gain.cardOnly() ? ", card trips" : ", all trips"),
                            Display.signed(gain.value(), 4),
                            Display.interval(gain.low(), gain.high()))));
        }
        section.add(table.foldedAbove(0));
    }
}
