package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.evaluation.ViewTable;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.text.Table;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.ViewFigures;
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
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** How good the best models are for a caller who knows only part of a trip. */
final class ViewSection {
    private ViewSection() {}

    /** Empty for a run that measured no views. */
    static Optional<Section> of(RunRecord record) {
        List<ModelCard> best = record.models().stream()
                .filter(card -> card.best() && !card.views().isEmpty())
                .toList();
        if (best.isEmpty()) {
            return Optional.empty();
        }
        Section section = new Section("views", "What the caller knows");
        section.add(Block.paragraph(
                "At pickup, a dispatcher knows the time, the passengers and where the trip starts and ends."
                        + " Before paying, a driver knows the meter too, but not the payment type. These metrics are from the test trips"
                        + " with the other fields hidden, against the strongest simple rule that knows as much."));
        best.forEach(card -> section.add(chart(card)));
        best.forEach(card -> section.add(gains(card)));
        best.forEach(card -> section.add(table(card)));
        return Optional.of(section);
    }

    private static Block chart(ModelCard card) {
        Metric metric = Metric.headline(card.task());
        List<ViewFigures> views = card.views();
        return new Chart(
                        LeaderboardSection.question(card.task()),
                        "Longer is better. These are all trips, so knowing the payment type counts for much.",
                        ChartAxis.categories(
                                "The caller asks",
                                views.stream().map(ViewSection::label).toList()),
                        ChartAxis.number(metric.label() + " on the test trips").between(0, 1))
                .turned()
                .with(Series.over(
                        card.name(),
                        Series.Mark.BAR,
                        Series.Tone.ALL,
                        views,
                        view -> view.metrics().value(metric)))
                .with(Series.over("Strongest rule", Series.Mark.BAR, Series.Tone.BASELINE, views, ViewFigures::rule))
                .orAbsent(metric.label() + " is undefined on these test trips");
    }

    private static HtmlTable gains(ModelCard card) {
        Table gains = ViewTable.of(card);
        HtmlTable table = new HtmlTable(
                "What " + card.name() + " adds in each view",
                "A gain whose interval includes zero may be luck.",
                gains.header().stream().map(Display::capital).toList());
        gains.rows().forEach(table::add);
        return table;
    }

    private static HtmlTable table(ModelCard card) {
        boolean tipped = card.task() == Task.TIPPED;
        List<Metric> metrics = LeaderboardSection.definedIn(
                card.views().stream().map(ViewFigures::metrics).toList());
        List<String> header = new ArrayList<>(List.of("View", "Mean prediction", tipped ? "Tip rate" : "Mean tip"));
        metrics.forEach(metric -> header.add(Display.capital(metric.label())));
        HtmlTable table = new HtmlTable(
                card.name() + " by what is known", "Without a bias, the first two columns match.", header);
        DoubleFunction<String> mean = tipped ? Display::percent : Display::dollars;
        for (ViewFigures view : card.views()) {
            List<String> row = new ArrayList<>(
                    List.of(label(view), mean.apply(view.meanPredicted()), mean.apply(view.meanActual())));
            metrics.forEach(
                    metric -> row.add(Display.metric(metric, view.metrics().value(metric))));
            table.add(row);
        }
        return table.foldedAbove(0);
    }

    private static String label(ViewFigures figures) {
        return Display.capital(View.named(figures.view()).map(View::label).orElse(figures.view()));
    }
}
