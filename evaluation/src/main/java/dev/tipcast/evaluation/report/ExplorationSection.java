package dev.tipcast.evaluation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the trips and their tips look like, before any model. */
final class ExplorationSection {
    private static final int FEWEST_IN_A_BOX = 20;
    private static final int MOST_PERCENT = 50;

    private ExplorationSection() {}

    static Section of(TripProfile profile) {
        Section section = new Section("exploration", "Exploration");
        TipTally.Sums all = profile.whole.all;
        section.add(Block.paragraph(introduction(profile)));
        section.add(passengers(profile));
        if (all.tipped == 0) {
            String reason = all.withKnownTip == 0 ? "the input has no tip_amount" : "no trip has a tip";
            section.add(Block.absent("Tips are not shown: " + reason + "."));
            return section;
        }
        section.add(tips(profile));
        section.add(boxes(profile));
        section.add(tipAgainstFare(profile));
        section.add(tipPercents(profile));
        TipBreakdowns.addTo(section, profile);
        return section;
    }

    private static String introduction(TripProfile profile) {
        TipTally.Sums all = profile.whole.all;
        String text = "These charts cover all " + Figures.count(all.trips, "clean trip") + ".";
        if (all.withKnownTip > 0) {
            text += " " + Figures.percent(all.tipRate()) + " have a recorded tip, and the mean tip is "
                    + Figures.dollars(all.meanTip()) + ".";
        }
        if (profile.mixesPayments() && profile.whole.card.withKnownTip > 0) {
            text += " Cash tips are not recorded, so card trips say more about riders: "
                    + Figures.percent(profile.whole.card.tipRate()) + " of them are tipped, and their mean tip is "
                    + Figures.dollars(profile.whole.card.meanTip()) + ".";
        }
        return text;
    }

    private static Block passengers(TripProfile profile) {
        List<Map.Entry<Integer, TipTally>> groups = new ArrayList<>(profile.byPassengers.entrySet());
        if (groups.stream().allMatch(group -> group.getKey() < 0)) {
            return Block.absent("Trips by passenger count is not shown: the input has no passenger_count.");
        }
        groups.sort(Comparator.comparing(group -> group.getKey() < 0));
        return new Chart(
                        "Trips by passenger count",
                        "Each bar counts the trips with that many passengers.",
                        passengerAxis(groups.stream().map(Map.Entry::getKey)),
                        Axis.number("Trips"))
                .with(Series.over("Trips", Series.Mark.BAR, Series.Tone.ALL, groups, group ->
                        (double) group.getValue().all.trips));
    }

    private static Block tips(TripProfile profile) {
        Histogram bins = Histogram.ofDollars(profile.tips);
        return new Chart(
                        "Tips",
                        "Tipped trips only, in bins of " + Figures.dollars(bins.width()) + "." + bins.outsideNote(),
                        Axis.dollars("Tip").between(bins.from(), bins.to()),
                        Axis.number("Trips"))
                .with(bins.series(Series.Tone.ALL, 1));
    }

    private static Block boxes(TripProfile profile) {
        List<Integer> counts = new ArrayList<>();
        List<double[]> boxes = new ArrayList<>();
        profile.tipsByPassengers.forEach((count, tips) -> {
            if (tips.total() >= FEWEST_IN_A_BOX) {
                boxes.add(DoubleStream.concat(
                                DoubleStream.of(counts.size()),
                                Arrays.stream(tips.quantiles(0.05, 0.25, 0.5, 0.75, 0.95)))
                        .toArray());
                counts.add(count);
            }
        });
        return new Chart(
                        "Tip by passenger count",
                        "Tipped trips: the median, the middle half, and whiskers to 5% and 95%.",
                        passengerAxis(counts.stream()),
                        Axis.dollars("Tip").between(0, Double.NaN))
                .with(new Series("Tip", Series.Mark.BOX, Series.Tone.ALL, boxes))
                .orAbsent(
                        profile.tipsByPassengers.isEmpty()
                                ? "the input has no passenger_count"
                                : "no passenger count has " + FEWEST_IN_A_BOX + " tipped trips");
    }

    private static Block tipAgainstFare(TripProfile profile) {
        PointSample sample = profile.fareAndTip;
        return sample.plot(new Chart(
                        "Tip against fare",
                        "A sample of " + Figures.count(sample.points().size(), "trip") + ", less outliers"
                                + (profile.tipsByPassengers.isEmpty() ? "." : "; larger points, more passengers."),
                        Axis.dollars("Fare").between(0, sample.reach(PointSample.Point::x)),
                        Axis.dollars("Tip").between(0, sample.reach(PointSample.Point::y))))
                .orAbsent("the input has no fare_amount");
    }

    private static Block tipPercents(TripProfile profile) {
        if (profile.tipPercents.total() == 0) {
            return Block.absent("Tip as a share of the bill is not shown: the input has no fare_amount.");
        }
        Histogram bins = Histogram.of(profile.tipPercents, -0.5, MOST_PERCENT + 0.5, 1);
        return new Chart(
                        "Tip as a share of the bill",
                        "Tipped trips only, to the nearest percent. Spikes suggest a payment screen's preset buttons."
                                + bins.outsideNote(),
                        Axis.percent(profile.surcharged ? "Tip over fare, surcharges and tolls" : "Tip over fare")
                                .between(0, MOST_PERCENT / 100.0),
                        Axis.number("Trips"))
                .with(bins.series(Series.Tone.ALL, 0.01))
                .fullWidth();
    }

    private static Axis passengerAxis(Stream<Integer> counts) {
        return Axis.categories(
                "Passengers",
                counts.map(count -> count < 0
                                ? TripProfile.UNKNOWN
                                : count + (count == TripProfile.MOST_PASSENGERS ? "+" : ""))
                        .toList());
    }
}
