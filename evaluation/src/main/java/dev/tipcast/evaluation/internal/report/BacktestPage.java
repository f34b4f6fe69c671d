package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.evaluation.Backtest;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.monitoring.Trial;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Page;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How models lose accuracy and coverage with age, against retraining each month. */
public final class BacktestPage {
    private static final int MOST_ROWS = 1_000;

    /** On a shorter axis, the noise from one fit to the next would look like a trend. */
    private static final double LEAST_SPAN = 0.08;

    private final Backtest backtest;
    private final List<Metric> metrics;
    private final String scope;

    private BacktestPage(Backtest backtest) {
        this.backtest = backtest;
        this.metrics = Backtest.METRICS.stream()
                .filter(metric -> backtest.trials().stream()
                        .mapToDouble(backtest.value(metric))
                        .anyMatch(Double::isFinite))
                .toList();
        this.scope = backtest.cardOnly() ? ", card trips" : "";
    }

    public static String html(Backtest backtest) {
        BacktestPage page = new BacktestPage(backtest);
        return Page.render(
                "How tip models age",
                String.join(
                        " · ",
                        Display.count(backtest.months().values().stream().reduce(0L, Long::sum), "trip"),
                        Display.count(backtest.months().size(), "month") + " from "
                                + backtest.months().firstKey() + " to "
                                + backtest.months().lastKey(),
                        "recipe " + backtest.recipe()),
                backtest.simulated(),
                List.of(page.verdict(), page.byAge(), page.byMonth()));
    }

    private Section verdict() {
        Section section = new Section("verdict", "Verdict");
        backtest.advice().verdict().forEach(sentence -> section.add(Block.finding(sentence)));
        List<Backtest.AgeBand> bands = backtest.byAge();
        Backtest.AgeBand oldest = bands.get(bands.size() - 1);
        section.add(new Block.Tiles(metrics.stream()
                .map(metric -> new Block.Tile(
                        name(metric) + ", aged " + oldest.ages() + " months",
                        figure(metric, oldest.aged().getOrDefault(metric, Double.NaN)),
                        "retrained " + figure(metric, oldest.retrained().getOrDefault(metric, Double.NaN))))
                .toList()));
        section.warn(backtest.notices());
        return section;
    }

    private Section byAge() {
        Section section = new Section("age", "By the model's age");
        section.add(
                Block.paragraph(
                        "A model's age is the months since its last training month. Each age is tested on other"
                                + " months, and some months are harder than others, so read the gap between the lines: both are of the same trips."));
        List<Backtest.AgeBand> bands = backtest.byAge();
        ChartAxis ages = ChartAxis.categories(
                "Age in months",
                bands.stream().map(band -> band.ages().replace(" to ", "–")).toList());
        for (Metric metric : metrics) {
            section.add(chart(
                    metric,
                    "age",
                    ages,
                    line(
                            "Retrained",
                            Series.Tone.ALL,
                            bands,
                            band -> band.retrained().getOrDefault(metric, Double.NaN)),
                    line(
                            "At that age",
                            Series.Tone.CARD,
                            bands,
                            band -> band.aged().getOrDefault(metric, Double.NaN))));
        }
        return section;
    }

    private Section byMonth() {
        Section section = new Section("months", "Month by month");
        List<Trial> retrained = List.copyOf(backtest.retrained().values());
        List<Trial> first = List.copyOf(backtest.neverRetrained().values());
        boolean gaps = retrained.stream().anyMatch(trial -> trial.age() > 1);
        section.add(Block.paragraph("The models of " + training(first.get(0))
                + ", kept for good, against the newest that there were for each month."
                + (gaps
                        ? " The input skips some months. After such a gap even the newest models are old, so that month is left out of the metrics by age."
                        : "")));
        ChartAxis months = ChartAxis.categories(
                "Month",
                retrained.stream().map(trial -> trial.month().toString()).toList());
        for (Metric metric : metrics) {
            section.add(chart(
                    metric,
                    "month",
                    months,
                    line("Retrained", Series.Tone.ALL, retrained, backtest.value(metric)),
                    line("Never retrained", Series.Tone.CARD, first, backtest.value(metric)),
                    line(
                            "Simple rule, retrained",
                            Series.Tone.INK,
                            metric == Metric.RANGE_COVERAGE ? List.of() : backtest.rules(),
                            backtest.value(metric))));
        }
        section.add(table());
        return section;
    }

    private static <T> Series line(String name, Series.Tone tone, List<T> items, ToDoubleFunction<T> value) {
        return Series.over(name, Series.Mark.MARKED_LINE, tone, items, value);
    }

    private Block chart(Metric metric, String by, ChartAxis x, Series... drawn) {
        double aim = metric == Metric.RANGE_COVERAGE ? TipRange.COVERAGE : Double.NaN;
        List<Series> lines = new ArrayList<>(List.of(drawn));
        lines.add(Series.guide("Aim", 0, aim, x.categories().size() - 1, aim));
        DoubleSummaryStatistics values = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(point -> point[1])
                .filter(Double::isFinite)
                .summaryStatistics();
        ChartAxis y =
                switch (metric) {
                    case RANGE_COVERAGE -> ChartAxis.percent("Tips inside the range");
                    case MAE -> ChartAxis.dollars("Mean absolute error");
                    default -> ChartAxis.number(metric.label());
                };
        String caption =
                switch (metric) {
                    case RANGE_COVERAGE -> "Below the dashed line, the 90% range is too narrow.";
                    case MAE -> "The mean distance from the predicted to the actual tip. Lower is better.";
                    default -> LeaderboardSection.question(metric.task()) + " Higher is better.";
                };
        Chart chart = new Chart(name(metric) + " by " + by + scope, caption, x, y.spanning(values, LEAST_SPAN));
        lines.forEach(chart::with);
        return chart.orAbsent("it is not defined");
    }

    private HtmlTable table() {
        HtmlTable table = new HtmlTable(
                "Each training on each later month" + scope,
                backtest.trials().size() > MOST_ROWS
                        ? "The first " + Display.count(MOST_ROWS) + "; --json gives them all."
                        : "",
                Stream.concat(
                                Stream.of("Trained on", "Tested on", "Age"),
                                metrics.stream().map(BacktestPage::name))
                        .toList());
        List<Function<Trial, String>> cells = metrics.stream().map(this::cell).toList();
        backtest.trials().stream()
                .limit(MOST_ROWS)
                .forEach(trial -> table.add(Stream.concat(
                                Stream.of(training(trial), trial.month().toString(), Integer.toString(trial.age())),
                                cells.stream().map(cell -> cell.apply(trial)))
                        .toList()));
        return table;
    }

    private Function<Trial, String> cell(Metric metric) {
        ToDoubleFunction<Trial> value = backtest.value(metric);
        return trial -> Display.metric(metric, value.applyAsDouble(trial));
    }

    private static String training(Trial trial) {
        return trial.trainedFrom().equals(trial.trainedTo())
                ? trial.trainedTo().toString()
                : trial.trainedFrom() + " to " + trial.trainedTo();
    }

    private static String name(Metric metric) {
        return metric == Metric.RANGE_COVERAGE ? "Coverage" : metric.label();
    }

    private static String figure(Metric metric, double value) {
        return metric == Metric.headline(metric.task()) ? Display.fixed(value, 3) : Display.metric(metric, value);
    }
}
