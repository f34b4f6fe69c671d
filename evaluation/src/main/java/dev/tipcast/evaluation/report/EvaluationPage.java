package dev.tipcast.evaluation.report;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Comparison;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.store.ModelCard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The report on saved models and new trips. */
final class EvaluationPage {
    private EvaluationPage() {}

    static String html(Evaluation evaluation, DataSection.Input input, Optional<Examples<Dataset<Row>>> examples) {
        List<Section> sections = new ArrayList<>(
                List.of(verdict(evaluation), metrics(evaluation.comparisons()), DriftSection.of(evaluation.drift())));
        for (Comparison comparison : evaluation.comparisons()) {
            ModelCard card = comparison.model().card();
            if (card.task() == Task.TIPPED) {
                List<TippedSection.Entrant> entrants = new ArrayList<>();
                entrants.add(new TippedSection.Entrant(card.name(), card.baseline(), comparison.now()));
                comparison.baselines().forEach((name, now) -> entrants.add(new TippedSection.Entrant(name, true, now)));
                sections.add(TippedSection.of(entrants));
            } else {
                sections.add(AmountSection.of(Optional.of(comparison.model()), examples.orElseThrow()));
            }
        }
        sections.add(DataSection.of(List.of(input)));
        sections.add(ProvenanceSection.of(evaluation.provenance(), Map.of()));
        return new Page()
                .render(
                        "Tip models on new trips",
                        input.summary() + " · models of run "
                                + evaluation.provenance().run(),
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
            tiles.addAll(Leaderboard.tiles(card.task(), comparison.now(), "at training", Optional.of(card.test())));
        }
        section.add(new Block.Tiles(tiles));

        if (!evaluation.thresholds().isEmpty() && evaluation.shortfalls().isEmpty()) {
            section.add(Block.paragraph("Every threshold is met."));
        }
        section.warn(evaluation.warnings());
        return section;
    }

    private static Section metrics(List<Comparison> comparisons) {
        Section section = new Section("metrics", "Metrics");
        section.add(
                comparisons.isEmpty()
                        ? Block.absent("Metrics are not shown: the input has no tip_amount.")
                        : Block.paragraph("The figures at training are from that run's test trips. The others are from"
                                + " the new trips, with the baselines as they were fitted in that run."));
        for (Comparison comparison : comparisons) {
            section.add(table(comparison, "trip", assessment -> Optional.of(assessment.all())));
            if (Leaderboard.cardApart(comparison.now()).isPresent()) {
                section.add(table(comparison, "card trip", Assessment::card));
            }
        }
        return section;
    }

    private static Table table(Comparison comparison, String noun, Function<Assessment, Optional<Metrics>> scope) {
        Map<String, Metrics> lines = new LinkedHashMap<>();
        comparison.lines().forEach((name, all) -> scope.apply(all).ifPresent(metrics -> lines.put(name, metrics)));
        List<Metric> metrics = Leaderboard.definedIn(List.copyOf(lines.values()));
        ModelCard card = comparison.model().card();
        List<String> header = new ArrayList<>(List.of("Model", "Trips"));
        metrics.forEach(metric -> header.add(Figures.capital(metric.label())));
        Table table = new Table(card.task().id() + ": all " + noun + "s", Leaderboard.legend(card.task()), header);
        lines.forEach((name, measured) -> {
            List<String> row = new ArrayList<>(List.of(name, Figures.count(measured.rows())));
            metrics.forEach(metric -> row.add(Figures.metric(metric, measured.value(metric))));
            if (name.equals(card.name())) {
                table.add(Table.Emphasis.CHOSEN, "now", row);
            } else if (comparison.baselines().containsKey(name)) {
                table.add(Table.Emphasis.MUTED, "baseline", row);
            } else {
                table.add(row);
            }
        });
        return table;
    }
}
