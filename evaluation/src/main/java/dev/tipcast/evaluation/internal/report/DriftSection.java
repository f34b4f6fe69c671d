package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.evaluation.internal.profile.CodeLabels;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** How the new trips differ from those that the models were fitted on. */
final class DriftSection {
    private static final int MOST_DISTRIBUTIONS = 8;
    private static final int MOST_BINS = 12;

    private DriftSection() {}

    static Section of(List<FeatureDrift> drift, ZoneNames zones) {
        Section section = new Section("drift", "Drift");
        if (drift.isEmpty()) {
            section.add(Block.absent("The models use no feature."));
            return section;
        }
        section.add(Block.paragraph("The population stability index (PSI) compares a feature's values now with those in"
                + " training, among the trips that gave it. From 0.1 the drift is moderate and from 0.25 major, after allowing for what chance gives"
                + " with this many trips. Drift need not harm a model; the metrics tell whether it has."));

        drift.stream()
                .filter(FeatureDrift::drifted)
                .limit(MOST_DISTRIBUTIONS)
                .forEach(feature -> section.add(distribution(feature, zones)));
        section.add(table(drift, zones));
        List<FeatureDrift> changed =
                drift.stream().filter(FeatureDrift::sendingChanged).toList();
        if (!changed.isEmpty()) {
            section.add(sending(changed));
        }
        return section;
    }

    private static HtmlTable sending(List<FeatureDrift> changed) {
        HtmlTable table = new HtmlTable(
                "Changes in what is sent",
                "The share of trips whose request or file left a feature out. This is not counted as drift.",
                List.of("Feature", "Left out in training", "Left out now"));
        for (FeatureDrift feature : changed) {
            table.add(List.of(
                    feature.definition().id(),
                    Double.isNaN(feature.leftOut().training())
                            ? "at most " + Display.percent(feature.missing().training())
                            : Display.percent(feature.leftOut().training()),
                    Display.percent(feature.leftOut().now())));
        }
        return table;
    }

    private static HtmlTable table(List<FeatureDrift> drift, ZoneNames zones) {
        HtmlTable table = new HtmlTable(
                "Drift of each feature, largest first",
                "An unseen category is one that the model does not know, and treats as missing.",
                List.of(
                        "Feature",
                        "PSI",
                        "Mean in training",
                        "Mean now",
                        "Missing in training",
                        "Missing now",
                        "Unseen now",
                        "Commonest unseen"));
        for (FeatureDrift feature : drift) {
            table.add(
                    feature.drifted() ? HtmlTable.Emphasis.ALERT : HtmlTable.Emphasis.NONE,
                    feature.drifted() ? feature.level().id() : "",
                    List.of(
                            feature.definition().id(),
                            Display.fixed(feature.psi(), 3),
                            Display.fixed(feature.mean().training(), 2),
                            Display.fixed(feature.mean().now(), 2),
                            Display.percent(feature.missing().training()),
                            Display.percent(feature.missing().now()),
                            feature.definition().categorical()
                                    ? Display.percent(feature.unseenShare())
                                    : Display.UNDEFINED,
                            feature.unseen().stream()
                                    .map(code ->
                                            CodeLabels.of(feature.definition().id(), code, zones))
                                    .collect(Collectors.joining("; "))));
        }
        return table;
    }

    private static Chart distribution(FeatureDrift drift, ZoneNames zones) {
        List<FeatureDrift.Bin> moved = drift.bins().stream()
                .sorted(Comparator.comparingDouble(
                        bin -> -Math.abs(bin.share().now() - bin.share().training())))
                .limit(MOST_BINS)
                .toList();
        List<FeatureDrift.Bin> bins =
                drift.bins().stream().filter(moved::contains).toList();
        return new Chart(
                        drift.definition().id() + ": PSI " + Display.fixed(drift.psi(), 3),
                        "Without drift, paired bars would match."
                                + (drift.definition().categorical() ? "" : " A range includes its upper end.")
                                + (bins.size() < drift.bins().size() ? " These moved most." : ""),
                        ChartAxis.categories(
                                "Value",
                                bins.stream()
                                        .map(bin ->
                                                CodeLabels.of(drift.definition().id(), bin.name(), zones))
                                        .toList()),
                        ChartAxis.percent("Share of trips"))
                .turned()
                .with(Series.over(
                        "In training",
                        Series.Mark.BAR,
                        Series.Tone.BASELINE,
                        bins,
                        bin -> bin.share().training()))
                .with(Series.over(
                        "Now",
                        Series.Mark.BAR,
                        Series.Tone.ALL,
                        bins,
                        bin -> bin.share().now()));
    }
}
