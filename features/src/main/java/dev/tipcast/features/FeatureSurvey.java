package dev.tipcast.features;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.feature.Marks;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.trip.ZoneKeys;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.stats.ValueCounts;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts one feature's values on the training trips, and turns the counts into its encoding. */
final class FeatureSurvey implements Mergeable<FeatureSurvey> {
    private static final long serialVersionUID = 1L;

    /** Room for every taxi zone. Rarer values count as unseen. */
    private static final int MAX_VOCABULARY = 500;

    /** Keeps a column of free text from filling the driver. */
    private static final int MAX_COUNTED_CATEGORIES = 50_000;

    /** With fewer trips than this, what a model learns about "missing" is noise. */
    private static final int MIN_MISSING_TO_LEARN = 30;

    private static final double DECILE = 0.1;

    /** Tiny bins would add up to a large PSI by chance. */
    private static final double LEAST_SHARE_OF_A_BIN = 0.005;

    private static final double MAX_UNREADABLE_SHARE = 0.05;

    private final FeatureDefinition feature;
    private final ValueCounts numbers = new ValueCounts();
    private final Map<String, long[]> categories = new HashMap<>();
    private long rows;
    private long missing;
    private long leftOut;

    private long unreadable;
    private String firstUnreadable = "";

    FeatureSurvey(FeatureDefinition feature) {
        this.feature = feature;
    }

    void add(Trip trip) {
        rows++;
        if (feature.categorical()) {
            String category = feature.category(trip);
            if (category == null) {
                addMissing(trip);
            } else {
                count(category, 1);
            }
        } else {
            float number = (float) feature.number(trip);
            if (Float.isFinite(number)) {
                numbers.add(number, false);
            } else {
                addMissing(trip);
                feature.columns().forEach(column -> noteUnreadable(trip.column(column), 1));
            }
        }
    }

    private void addMissing(Trip trip) {
        missing++;
        leftOut += feature.isKnownTo(trip) ? 0 : 1;
    }

    private void noteUnreadable(@Nullable String text, long times) {
        if (text != null && times > 0 && !Notation.meansMissing(text) && marks().valueOf(text) == null) {
            firstUnreadable = unreadable == 0 ? text : firstUnreadable;
            unreadable += times;
        }
    }

    @Override
    public FeatureSurvey merge(FeatureSurvey other) {
        rows += other.rows;
        missing += other.missing;
        leftOut += other.leftOut;
        numbers.merge(other.numbers);
        noteUnreadable(other.firstUnreadable, other.unreadable);
        other.categories.forEach((category, count) -> count(category, count[0]));
        return this;
    }

    private Marks marks() {
        return feature instanceof CustomFeature own ? own.marks() : Marks.NONE;
    }

    private void count(String category, long times) {
        if (categories.size() < MAX_COUNTED_CATEGORIES || categories.containsKey(category)) {
            categories.computeIfAbsent(category, unused -> new long[1])[0] += times;
        }
    }

    /** No column when no trip has a value, and two when a number is also offered as a category. */
    List<EncodedColumn> columns(int maxCategories) {
        if (unreadable > MAX_UNREADABLE_SHARE * (unreadable + numbers.total())) {
            throw new InputFault("The recipe takes the column " + feature.id()
                    + " for numbers, but it holds values such as '" + firstUnreadable
                    + "'. Write numbers with a decimal point and no unit, or declare the column a category. If it is a mark,"
                    + " such as T for a trace of rain, give the number that it stands for, or missing, in the recipe:\n\n  "
                    + marks().recipeLine(feature.id(), firstUnreadable));
        }
        if (missing == rows) {
            return List.of();
        }
        Map<String, Long> counts = new HashMap<>();
        if (feature.categorical()) {
            categories.forEach((category, count) -> counts.put(category, count[0]));
            boolean zones = feature == Feature.PICKUP_ZONE || feature == Feature.DROPOFF_ZONE;
            return List.of(categoryColumn(zones ? underCommonestSpelling(counts) : counts));
        }
        List<ValueCounts.Entry> entries = numbers.entries();
        if (entries.size() > maxCategories) {
            return List.of(numberColumn(entries));
        }
        entries.forEach(entry -> counts.put(EncodedColumn.categoryOf(entry.value()), entry.count()));
        return List.of(numberColumn(entries), categoryColumn(counts));
    }

    /** About the few cells of a column of numbers that are no numbers. */
    Optional<Notice> unreadableCells() {
        return unreadable == 0
                ? Optional.empty()
                : Optional.of(NoticeKind.UNREADABLE_CELLS.of(
                        feature.id(),
                        unreadable,
                        rows,
                        firstUnreadable,
                        marks().recipeLine(feature.id(), firstUnreadable)));
    }

    private static Map<String, Long> underCommonestSpelling(Map<String, Long> zones) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Long> merged = new HashMap<>();
        commonestFirst(zones)
                .forEach(zone -> merged.merge(
                        spellings.computeIfAbsent(ZoneKeys.of(zone.getKey()), key -> zone.getKey()),
                        zone.getValue(),
                        Long::sum));
        return merged;
    }

    private static Stream<Map.Entry<String, Long>> commonestFirst(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()));
    }

    private EncodedColumn categoryColumn(Map<String, Long> counts) {
        List<Map.Entry<String, Long>> commonest =
                commonestFirst(counts).limit(MAX_VOCABULARY).toList();
        long unknown = rows - commonest.stream().mapToLong(Map.Entry::getValue).sum();
        List<Double> shares =
                commonest.stream().map(entry -> shareOf(entry.getValue())).toList();
        return new EncodedColumn(
                feature,
                commonest.stream().map(Map.Entry::getKey).toList(),
                0,
                unknown >= MIN_MISSING_TO_LEARN,
                new Spread(0, 0, List.of(), shares, shareOf(missing), shareOf(leftOut)));
    }

    private EncodedColumn numberColumn(List<ValueCounts.Entry> entries) {
        double known = (double) numbers.total();
        double mean = entries.stream()
                        .mapToDouble(entry -> (double) entry.value() * entry.count())
                        .sum()
                / known;
        double squares = entries.stream()
                .mapToDouble(entry -> Math.pow(entry.value() - mean, 2) * entry.count())
                .sum();
        List<Double> edges = edges(entries);
        long[] bins = new long[edges.size() + 1];
        int bin = 0;
        for (ValueCounts.Entry entry : entries) {
            while (bin < edges.size() && entry.value() > edges.get(bin)) {
                bin++;
            }
            bins[bin] += entry.count();
        }
        Spread spread = new Spread(
                mean,
                Math.sqrt(squares / Math.max(1, known - 1)),
                edges,
                Arrays.stream(bins).mapToObj(this::shareOf).toList(),
                shareOf(missing),
                shareOf(leftOut));
        return new EncodedColumn(
                feature, List.of(), (float) numbers.quantiles(0.5)[0], missing >= MIN_MISSING_TO_LEARN, spread);
    }

    /** Each common value gets a bin of its own, so that a move from it shows in either direction. The others get deciles. */
    private List<Double> edges(List<ValueCounts.Entry> entries) {
        SortedSet<Double> edges = new TreeSet<>();
        Set<ValueCounts.Entry> common = new HashSet<>();
        long others = numbers.total();
        for (ValueCounts.Entry entry : entries.stream()
                .sorted(Comparator.comparingLong(ValueCounts.Entry::count).reversed())
                .toList()) {
            if ((double) entry.count() >= tripsInABin(others)) {
                common.add(entry);
                others -= entry.count();
                edges.add((double) Math.nextDown(numbers.least(entry)));
                edges.add((double) numbers.greatest(entry));
            }
        }
        long seen = 0;
        int bins = 1;
        for (ValueCounts.Entry entry : entries) {
            seen += common.contains(entry) ? 0 : entry.count();
            if (seen < others && seen + 1e-6 >= bins * tripsInABin(others)) {
                edges.add((double) numbers.greatest(entry));
                bins++;
            }
        }
        return List.copyOf(edges);
    }

    private double tripsInABin(long toDivide) {
        return Math.max(DECILE * toDivide, LEAST_SHARE_OF_A_BIN * numbers.total());
    }

    private double shareOf(long count) {
        return (double) count / rows;
    }
}
