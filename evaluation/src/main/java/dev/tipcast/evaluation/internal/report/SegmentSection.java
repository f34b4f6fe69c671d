package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.evaluation.Segment;
import dev.tipcast.domain.internal.evaluation.Segments;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.evaluation.internal.report.page.Block;
import dev.tipcast.evaluation.internal.report.page.Chart;
import dev.tipcast.evaluation.internal.report.page.ChartAxis;
import dev.tipcast.evaluation.internal.report.page.HtmlTable;
import dev.tipcast.evaluation.internal.report.page.Section;
import dev.tipcast.evaluation.internal.report.page.Series;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of trip on which the model of the amount is furthest off, or surest without reason. */
final class SegmentSection {
    private static final int MOST_BARS = 8;
    private static final int MOST_ROWS = 100;

    private SegmentSection() {}

    static Section of(Segments segments) {
        Section section = new Section("segments", "Where the model is wrong");
        section.add(Block.points(segments.findings()));
        if (segments.parts().isEmpty()) {
            return section;
        }
        List<Segment> biased = worst(segments, Segment::biased, part -> -Math.abs(part.bias()));
        section.add(new Chart(
                        "Largest bias",
                        "Above zero, the model expects more than riders give." + chance(biased, Segment::biased),
                        axis(biased),
                        ChartAxis.dollars("Predicted less actual"))
                .turned()
                .with(Series.over("Bias", Series.Mark.BAR, Series.Tone.ALL, biased, Segment::bias)));
        List<Segment> narrow = worst(segments, Segment::undercovered, Segment::coverage);
        section.add(new Chart(
                        "Poorest coverage",
                        "The range should miss at most 10% of the tips." + chance(narrow, Segment::undercovered),
                        axis(narrow),
                        ChartAxis.percent("Tips outside the range"))
                .turned()
                .with(Series.over(
                        "Outside the range", Series.Mark.BAR, Series.Tone.ALL, narrow, part -> 1 - part.coverage()))
                .orAbsent("the model has no range"));
        section.add(table(segments));
        return section;
    }

    private static List<Segment> worst(Segments segments, Predicate<Segment> flagged, ToDoubleFunction<Segment> order) {
        return segments.parts().stream()
                .sorted(Comparator.comparing((Segment part) -> !flagged.test(part))
                        .thenComparingDouble(order))
                .limit(MOST_BARS)
                .toList();
    }

    private static String chance(List<Segment> shown, Predicate<Segment> flagged) {
        long sure = shown.stream().filter(flagged).count();
        if (sure == shown.size()) {
            return "";
        }
        return sure == 0
                ? " All of these may be chance, or are small."
                : " All but the first " + (sure == 1 ? "" : sure + " ") + "may be chance, or are small.";
    }

    private static ChartAxis axis(List<Segment> parts) {
        return ChartAxis.categories(
                "Segment",
                parts.stream().map(part -> Display.capital(part.label())).toList());
    }

    private static HtmlTable table(Segments segments) {
        HtmlTable table = new HtmlTable(
                "Each payment type, vendor, rate code, borough, fare band and hour",
                "A segment has at least " + Segments.FEWEST_TRIPS
                        + " trips. It is marked when its fault exceeds three standard errors and is large enough to matter.",
                List.of("Segment", "Trips", "Mean tip", "Bias", "Standard error", "In 90% range"));
        for (Segment part :
                segments.parts().subList(0, Math.min(MOST_ROWS, segments.parts().size()))) {
            String badge = Stream.of(part.biased() ? "biased" : "", part.undercovered() ? "too narrow" : "")
                    .filter(fault -> !fault.isEmpty())
                    .collect(Collectors.joining(", "));
            table.add(
                    badge.isEmpty() ? HtmlTable.Emphasis.NONE : HtmlTable.Emphasis.ALERT,
                    badge,
                    List.of(
                            Display.capital(part.label()),
                            Display.count(part.trips()),
                            Display.dollars(part.meanTip()),
                            Display.signedDollars(part.bias()),
                            Display.dollars(part.biasError()),
                            Display.percent(part.coverage())));
        }
        return table.foldedAbove(0);
    }
}
