package dev.tipcast.evaluation.drift;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.trip.Trip;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts one feature's values on new trips, in the bins that were learned in training. Trips that left the feature out
 * are counted apart.
 */
final class FeatureTally implements Mergeable<FeatureTally> {
    private static final long serialVersionUID = 1L;
    /** Rarer categories share a bin: hundreds of tiny ones would add up to a large PSI by chance. */
    private static final double LEAST_SHARE_OF_A_BIN = 0.005;
    /** Stands in for an empty bin, whose logarithm has no value. */
    private static final double LEAST_SHARE = 1e-4;

    private static final double DECILE = 0.1;

    /** An older model's edge can be off by this share of its value, where its survey had to round. */
    private static final double ROUNDING = 0.01;

    private static final int MOST_UNSEEN_COUNTED = 1_000;
    private static final int MOST_UNSEEN_NAMED = 5;

    private final EncodedColumn column;
    private final double[] edges;

    private final long[] counts;

    /** Of each bin's trips, those below its upper edge. */
    private final long[] belowEdge;

    private final Map<String, Long> unseenCounts = new HashMap<>();
    private long rows;
    private long leftOut;
    private long none;
    private long missing;
    private long unseen;
    private double sum;

    FeatureTally(EncodedColumn column) {
        this.column = column;
        this.edges = column.training().edges().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        this.counts = new long[column.training().shares().size()];
        this.belowEdge = new long[counts.length];
    }

    /** With the value as the models' own encoding reads it, which is NaN when it is missing or unseen. */
    void add(Trip trip, float encoded, boolean given) {
        String unseenCategory = Float.isNaN(encoded) && column.categorical()
                ? column.definition().category(trip)
                : null;
        boolean valued = !Float.isNaN(encoded) || unseenCategory != null;
        rows++;
        missing += valued ? 0 : 1;
        if (!given) {
            leftOut++;
        } else if (!valued) {
            none++;
        } else if (unseenCategory != null) {
            unseen++;
            countUnseen(unseenCategory, 1);
        } else if (column.categorical()) {
            counts[(int) encoded]++;
        } else {
            addNumber(encoded);
        }
    }

    private void addNumber(float number) {
        int bin = 0;
        while (bin < edges.length && number > edges[bin]) {
            bin++;
        }
        counts[bin]++;
        sum += number;
        if (bin < edges.length && edges[bin] - number > ROUNDING * Math.abs(edges[bin]) + Float.MIN_NORMAL) {
            belowEdge[bin]++;
        }
    }

    private void countUnseen(String category, long times) {
        if (unseenCounts.size() < MOST_UNSEEN_COUNTED || unseenCounts.containsKey(category)) {
            unseenCounts.merge(category, times, Long::sum);
        }
    }

    @Override
    public FeatureTally merge(FeatureTally other) {
        Arrays.setAll(counts, bin -> counts[bin] + other.counts[bin]);
        Arrays.setAll(belowEdge, bin -> belowEdge[bin] + other.belowEdge[bin]);
        other.unseenCounts.forEach(this::countUnseen);
        rows += other.rows;
        leftOut += other.leftOut;
        none += other.none;
        missing += other.missing;
        unseen += other.unseen;
        sum += other.sum;
        return this;
    }

    FeatureDrift drift(long fitted) {
        Spread training = column.training();
        long given = rows - leftOut;
        double givenInTraining = Math.max(1, fitted * (1 - leftOutInTraining()));
        List<FeatureDrift.Bin> bins = given == 0 ? List.of() : bins();
        // In a small sample, an empty bin says only that its share is below one trip's.
        double least = Math.max(LEAST_SHARE, 0.5 / Math.min((double) given, givenInTraining));
        double psi = 0;
        for (FeatureDrift.Bin bin : bins) {
            double then = Math.max(least, bin.share().training());
            double now = Math.max(least, bin.share().now());
            psi += (now - then) * Math.log(now / then);
        }

        // Without drift, PSI over (1/n + 1/m) is about chi-squared. This is its mean plus three deviations.
        int freedom = bins.size() - 1;
        double byChance = (freedom + 3 * Math.sqrt(2.0 * freedom)) * (1.0 / given + 1 / givenInTraining);
        return new FeatureDrift(
                column.definition(),
                psi,
                given == 0 ? FeatureDrift.Level.STABLE : FeatureDrift.Level.of(psi - byChance),
                bins,
                column.categorical()
                        ? new FeatureDrift.Change(Double.NaN, Double.NaN)
                        : new FeatureDrift.Change(training.mean(), sum / (given - none)),
                share(training.missingShare(), missing),
                (double) unseen / rows,
                unseenCounts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .limit(MOST_UNSEEN_NAMED)
                        .map(Map.Entry::getKey)
                        .toList(),
                share(training.leftOutShare(), leftOut));
    }

    private boolean isOfOlderModel() {
        return Double.isNaN(column.training().leftOutShare());
    }

    /** An older model's share is taken to be today's, as far as its missing values allow. */
    private double leftOutInTraining() {
        return isOfOlderModel()
                ? Math.min(column.training().missingShare(), (double) leftOut / rows)
                : column.training().leftOutShare();
    }

    /** With their shares of the trips that gave the feature. */
    private List<FeatureDrift.Bin> bins() {
        FeatureDrift.Change nones = nones();
        double scaleThen = (1 - nones.training()) / (1 - column.training().missingShare());
        double scaleNow = (1 - nones.now()) * rows / Math.max(1, rows - leftOut - none);
        List<FeatureDrift.Bin> bins = new ArrayList<>();
        for (FeatureDrift.Bin bin : column.categorical() ? categoryBins() : numberBins()) {
            bins.add(new FeatureDrift.Bin(
                    bin.name(),
                    new FeatureDrift.Change(
                            scaleThen * bin.share().training(),
                            scaleNow * bin.share().now())));
        }
        bins.add(new FeatureDrift.Bin("(missing)", nones));
        bins.removeIf(bin -> bin.share().training() == 0 && bin.share().now() == 0);
        return bins;
    }

    /**
     * The share that gave the feature as none. Many callers leave out what they have no value for, so the side with more
     * left out may hide its nones there. Each share is thus a range, and the ranges' nearest points are compared.
     */
    private FeatureDrift.Change nones() {
        double missingThen = column.training().missingShare();
        double leftOutNow = (double) leftOut / rows;
        double missingNow = (double) (leftOut + none) / rows;
        double leftOutOfBoth = isOfOlderModel() ? 0 : Math.min(leftOutInTraining(), leftOutNow);
        double leastThen = amongTheRest(missingThen, leftOutInTraining());
        double leastNow = amongTheRest(missingNow, leftOutNow);
        double then = Math.min(Math.max(leastNow, leastThen), amongTheRest(missingThen, leftOutOfBoth));
        double now = Math.min(Math.max(then, leastNow), amongTheRest(missingNow, leftOutOfBoth));
        return new FeatureDrift.Change(then, now);
    }

    private static double amongTheRest(double missingShare, double leftOutShare) {
        return (missingShare - leftOutShare) / (1 - leftOutShare);
    }

    /** With their shares of all trips. */
    private List<FeatureDrift.Bin> categoryBins() {
        List<FeatureDrift.Bin> bins = new ArrayList<>();
        double rareShare = 0;
        long rare = 0;
        double beyondVocabulary = 1 - column.training().missingShare();
        for (int bin = 0; bin < counts.length; bin++) {
            double share = column.training().shares().get(bin);
            beyondVocabulary -= share;
            if (share < LEAST_SHARE_OF_A_BIN * (1 - leftOutInTraining())) {
                rareShare += share;
                rare += counts[bin];
            } else {
                bins.add(new FeatureDrift.Bin(column.categories().get(bin), share(share, counts[bin])));
            }
        }
        bins.add(new FeatureDrift.Bin("(rare)", share(rareShare, rare)));
        bins.add(new FeatureDrift.Bin("(unseen)", share(beyondVocabulary < 1e-9 ? 0 : beyondVocabulary, unseen)));
        return bins;
    }

    /**
     * With their shares of all trips. A common value has a bin of its own, which for an older model is made here: a bin
     * between its deciles that holds well over a tenth of the values has all but a tenth at most on its upper edge.
     */
    private List<FeatureDrift.Bin> numberBins() {
        List<FeatureDrift.Bin> bins = new ArrayList<>();
        double tenth = DECILE * (1 - column.training().missingShare());
        for (int bin = 0; bin < counts.length; bin++) {
            double share = column.training().shares().get(bin);
            if (isOfOlderModel() && bin < edges.length && share > 1.5 * tenth) {
                double below = Math.min(tenth, share * belowEdge[bin] / Math.max(1, counts[bin]));
                bins.add(new FeatureDrift.Bin(nameBelow(bin), share(below, belowEdge[bin])));
                bins.add(new FeatureDrift.Bin(edge(bin), share(share - below, counts[bin] - belowEdge[bin])));
            } else {
                bins.add(new FeatureDrift.Bin(name(bin), share(share, counts[bin])));
            }
        }
        return bins;
    }

    private FeatureDrift.Change share(double inTraining, long count) {
        return new FeatureDrift.Change(inTraining, (double) count / rows);
    }

    private String name(int bin) {
        if (edges.length == 0) {
            return "any";
        }
        if (bin == edges.length) {
            return "over " + edge(bin - 1);
        }
        if (bin > 0 && isJustBelowNext(bin - 1)) {
            return edge(bin);
        }
        if (isJustBelowNext(bin)) {
            return nameBelow(bin);
        }
        return (bin == 0 ? "up" : edge(bin - 1)) + " to " + edge(bin);
    }

    private String nameBelow(int bin) {
        return (bin == 0 ? "" : edge(bin - 1) + " to ") + "under " + edge(bin);
    }

    /** Then the next bin holds one value alone. */
    private boolean isJustBelowNext(int index) {
        return index + 1 < edges.length && edge(index).equals(edge(index + 1));
    }

    /** Coordinates differ only in their later digits. */
    private String edge(int index) {
        boolean close = edges[edges.length - 1] - edges[0] < 0.01 * Math.abs(edges[0]);
        return BigDecimal.valueOf(Math.abs(edges[index]) < Float.MIN_NORMAL ? 0 : edges[index])
                .round(new MathContext(close ? 6 : 4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
