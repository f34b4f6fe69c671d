package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Comparison;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.LiveAccuracy;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.evaluation.internal.profile.DataProfile;
import dev.tipcast.evaluation.internal.profile.ErrorProfile;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Page;
import dev.tipcast.evaluation.internal.report.page.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The report on saved models and new trips. */
public final class EvaluationPage {
    private EvaluationPage() {}

    public static String html(Evaluation evaluation, DataProfile data, Optional<ErrorProfile> errors) {
        ZoneNames zones = data.zones().names();
        List<Section> sections = new ArrayList<>(List.of(
                verdict(evaluation),
                evaluation.live().map(EvaluationPage::answers).orElseGet(() -> metrics(evaluation.comparisons()))));
        errors.map(profile -> SegmentSection.of(profile.segments(zones))).ifPresent(sections::add);
        sections.add(DriftSection.of(evaluation.drift(), zones));
        MapSection.of(data, errors).ifPresent(sections::add);
        for (Comparison comparison : evaluation.comparisons()) {
            ModelCard card = comparison.model().card();
            if (card.task() == Task.TIPPED) {
                List<TippedSection.Classifier> classifiers = new ArrayList<>();
                classifiers.add(new TippedSection.Classifier(card.name(), card.baseline(), comparison.now()));
                comparison
                        .baselines()
                        .forEach((name, now) -> classifiers.add(new TippedSection.Classifier(name, true, now)));
                sections.add(TippedSection.of(classifiers));
            } else {
                sections.add(AmountSection.of(errors, comparison.now().all().rows()));
            }
        }
        sections.add(DataSection.of(data.inputs()));
        sections.add(ProvenanceSection.of(evaluation.provenance(), Map.of()));
        return Page.render(
                "Tip models on new trips",
                DataSection.subtitle(data.inputs().get(0)) + " · models of run "
                        + evaluation.provenance().run()
                        + evaluation.known().map(known -> ", " + known).orElse(""),
                evaluation.simulated(),
                sections);
    }

    private static Section verdict(Evaluation evaluation) {
        Section section = new Section("verdict", "Verdict");
        evaluation.shortfalls().forEach(shortfall -> section.add(new Block.Text("failure", shortfall)));
        evaluation.verdict().forEach(sentence -> section.add(Block.finding(sentence)));
        List<Block.Tile> tiles = new ArrayList<>();
        for (Comparison comparison : evaluation.comparisons()) {
            ModelCard card = comparison.model().card();
            tiles.addAll(
                    LeaderboardSection.tiles(card.task(), comparison.now(), "at training", Optional.of(card.test())));
        }
        section.add(new Block.Tiles(tiles));

        if (!evaluation.thresholds().isEmpty() && evaluation.shortfalls().isEmpty()) {
            section.add(Block.paragraph("Every threshold is met."));
        }
        section.warn(evaluation.notices());
        return section;
    }

    private static Section answers(LiveAccuracy live) {
        Section section = new Section("metrics", "The answers that were given");
        section.add(Block.paragraph("Each id's last answer in the log is held against the tip that was left."));
        List<Metric> metrics =
                LeaderboardSection.definedIn(List.of(live.measured().all()));
        List<String> header = new ArrayList<>(List.of("Answers", "Trips"));
        metrics.forEach(metric -> header.add(Display.capital(metric.label())));
        HtmlTable table = new HtmlTable("Live accuracy", "", header);
        live.lines().forEach((name, measured) -> {
            table.add(row(name, measured.all(), metrics));
            LeaderboardSection.cardApart(measured)
                    .ifPresent(card -> table.add(row(name + ", card trips", card, metrics)));
        });
        section.add(table);
        return section;
    }

    private static List<String> row(String name, Metrics measured, List<Metric> metrics) {
        List<String> row = new ArrayList<>(List.of(name, Display.count(measured.rows())));
        metrics.forEach(metric -> row.add(Display.metric(metric, measured.value(metric))));
        return row;
    }

    private static Section metrics(List<Comparison> comparisons) {
        Section section = new Section("metrics", "Metrics");
        section.add(
                comparisons.isEmpty()
                        ? Block.absent("Metrics are not shown: the input has no new trips with a tip_amount.")
                        : Block.paragraph("The metrics at training are from that run's test trips. The others are from"
                                + " the new trips, with the baselines as they were fitted in that run."));
        for (Comparison comparison : comparisons) {
            HtmlTable all = table(comparison, "trip", assessment -> Optional.of(assessment.all()));
            if (LeaderboardSection.cardApart(comparison.now()).isPresent()) {
                section.add(table(comparison, "card trip", Assessment::card));
                all.foldedAbove(0);
            }
            section.add(all);
        }
        return section;
    }

    private static HtmlTable table(Comparison comparison, String noun, Function<Assessment, Optional<Metrics>> scope) {
        Map<String, Metrics> lines = new LinkedHashMap<>();
        comparison.lines().forEach((name, all) -> scope.apply(all).ifPresent(metrics -> lines.put(name, metrics)));
        List<Metric> metrics = LeaderboardSection.definedIn(List.copyOf(lines.values()));
        ModelCard card = comparison.model().card();
        List<String> header = new ArrayList<>(List.of("Model", "Trips"));
        metrics.forEach(metric -> header.add(Display.capital(metric.label())));
        HtmlTable table =
                new HtmlTable(card.task().id() + ": all " + noun + "s", LeaderboardSection.legend(card.task()), header);
        lines.forEach((name, measured) -> {
            List<String> row = row(name, measured, metrics);
            if (name.equals(card.name())) {
                table.add(HtmlTable.Emphasis.CHOSEN, "now", row);
            } else if (comparison.baselines().containsKey(name)) {
                table.add(HtmlTable.Emphasis.MUTED, "baseline", row);
            } else {
                table.add(row);
            }
        });
        return table;
    }
}
