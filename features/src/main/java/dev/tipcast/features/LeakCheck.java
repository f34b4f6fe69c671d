package dev.tipcast.features;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Asks whether one of the input's own columns gives the tip away, as a renamed total, a percentage or a flag would. It
 * looks at a sample of the trips whose tips are recorded, where nothing honest predicts them nearly exactly.
 *
 * <p>Each trip's tip is guessed from its neighbours in the column's order, which no monotone disguise changes and a few
 * outliers hardly do.
 */
final class LeakCheck implements Mergeable<LeakCheck> {
    private static final long serialVersionUID = 1L;

    /** Of what the bill leaves unexplained. */
    private static final double MOST_OF_THE_TIP = 0.85;

    private static final double MOST_OF_WHETHER_TIPPED = 0.95;
    private static final int MIN_TRIPS = 20;
    private static final int MAX_TRIPS = 5000;

    /** On each side of a trip. A few suit a column of many rare values, and a hundredth of the trips a coarse one. */
    private static final int FEW_NEIGHBOURS = 2;

    /** In mean errors of the honest guess. No miss counts for more, so that a few bad cells cannot hide a leak. */
    private static final double LARGEST_MISS = 4;

    /** The terms of a regression: a constant, the bill and the fare, then the column alone and times each. */
    private static final int HONEST_TERMS = 3;

    private static final int TERMS = 6;

    private static final Comparator<Seen> BY_COLUMN =
            Comparator.comparing(Seen::category).thenComparingDouble(Seen::number);

    private static final List<Disguise> DISGUISES = List.of(
            new Disguise(trip -> 0, trip -> 1),
            new Disguise(Seen::bill, trip -> 1),
            new Disguise(Seen::fare, trip -> 1),
            new Disguise(trip -> 0, trip -> Math.max(1, trip.bill())),
            new Disguise(trip -> 0, trip -> Math.max(1, trip.fare())));

    private final FeatureDefinition column;

    /** Those with the lowest draws, whatever the partitions. A copy of a trip counts once, or it would be its own neighbour. */
    private final TreeSet<Seen> sample = new TreeSet<>();

    /** A trip. Where the column has no value, the number is NaN and the category is empty. */
    private record Seen(float draw, double tip, double fare, double bill, double number, String category)
            implements Comparable<Seen>, Serializable {
        private static final Comparator<Seen> ORDER = Comparator.comparingDouble(Seen::draw)
                .thenComparingDouble(Seen::tip)
                .thenComparingDouble(Seen::fare)
                .thenComparingDouble(Seen::bill)
                .thenComparing(BY_COLUMN);

        double tipped() {
            return tip > 0 ? 1 : 0;
        }

        @Override
        public int compareTo(Seen other) {
            return ORDER.compare(this, other);
        }
    }

    /** What a column may follow: the tip with something added, as in a total, or as a share of something. */
    private record Disguise(ToDoubleFunction<Seen> added, ToDoubleFunction<Seen> divisor) {
        /** By how many dollars the neighbours in this order miss each trip's tip. */
        Collection<Double> misses(List<Seen> trips, Comparator<Seen> order, int neighbours) {
            Map<Seen, Double> misses = missesOfNeighbours(
                    trips,
                    order,
                    neighbours,
                    trip -> (trip.tip() + added.applyAsDouble(trip)) / divisor.applyAsDouble(trip));
            misses.replaceAll((trip, miss) -> miss * divisor.applyAsDouble(trip));
            return misses.values();
        }
    }

    LeakCheck(FeatureDefinition column) {
        this.column = column;
    }

    void add(Placed placed) {
        Trip trip = placed.trip();
        boolean tipIsRecorded = !trip.knows(Field.PAYMENT_TYPE) || PaymentGroup.of(trip) == PaymentGroup.CARD;
        if (tipIsRecorded
                && (sample.size() < MAX_TRIPS || placed.draw() <= sample.last().draw())) {
            keep(new Seen(
                    placed.draw(),
                    trip.number(Field.TIP_AMOUNT),
                    trip.has(Field.FARE_AMOUNT) ? trip.number(Field.FARE_AMOUNT) : 0,
                    trip.has(Field.FARE_AMOUNT) ? Feature.BILL.number(trip) : 0,
                    column.number(trip),
                    column.categorical() ? Objects.toString(column.category(trip), "") : ""));
        }
    }

    private void keep(Seen trip) {
        if (sample.add(trip) && sample.size() > MAX_TRIPS) {
            sample.pollLast();
        }
    }

    @Override
    public LeakCheck merge(LeakCheck other) {
        other.sample.forEach(this::keep);
        return this;
    }

    void refuseLeak() {
        List<Seen> valued = sample.stream()
                .filter(trip ->
                        Double.isFinite(trip.number()) || !trip.category().isEmpty())
                .toList();
        boolean amount = valued.size() >= MIN_TRIPS && (regressionTellsTheTip(valued) || neighboursTellTheTip(valued));
        if (amount || neighboursTellWhetherTipped()) {
            throw new InputFault(
                    "The column " + column.id() + " gives the tip away: it tells "
                            + (amount ? "the tip" : "whether there was a tip")
                            + " almost exactly, as a total or a tip percentage would. Nobody knows it before the tip, so remove it from the recipe.");
        }
    }

    /** Trips without a value are neighbours too, which finds a column that is empty exactly when there is no tip. */
    private boolean neighboursTellWhetherTipped() {
        Map<Seen, Double> misses = missesOfNeighbours(List.copyOf(sample), BY_COLUMN, FEW_NEIGHBOURS, Seen::tipped);
        double tipped = misses.keySet().stream().mapToDouble(Seen::tipped).sum();
        double untipped = misses.size() - tipped;
        return Math.min(tipped, untipped) >= MIN_TRIPS / 2.0
                && meanSquare(misses.values(), 1)
                        < (1 - MOST_OF_WHETHER_TIPPED) * tipped * untipped / Math.pow(misses.size(), 2);
    }

    private static boolean neighboursTellTheTip(List<Seen> trips) {
        Collection<Double> honest = Stream.of(
                        Comparator.comparingDouble(Seen::bill), Comparator.comparingDouble(Seen::fare))
                .flatMap(order -> missesOfEachGuess(trips, order))
                .min(Comparator.comparingDouble(LeakCheck::mean))
                .orElseThrow();
        double largest = LARGEST_MISS * mean(honest);
        double bound = (1 - MOST_OF_THE_TIP) * meanSquare(honest, largest);
        // Where the bill alone tells the tip to the cent, there is nothing to give away.
        return mean(honest) > 0.01
                && missesOfEachGuess(trips, BY_COLUMN).anyMatch(misses -> meanSquare(misses, largest) < bound);
    }

    private static Stream<Collection<Double>> missesOfEachGuess(List<Seen> trips, Comparator<Seen> order) {
        return Stream.of(FEW_NEIGHBOURS, Math.max(FEW_NEIGHBOURS, trips.size() / 100))
                .flatMap(neighbours -> DISGUISES.stream().map(disguise -> disguise.misses(trips, order, neighbours)));
    }

    /** How far each trip is from the mean of the middle half of its neighbours. Those at either end are left out. */
    private static Map<Seen, Double> missesOfNeighbours(
            List<Seen> trips, Comparator<Seen> order, int neighbours, ToDoubleFunction<Seen> guessed) {
        List<Seen> sorted = trips.stream().sorted(order).toList();
        double[] values = sorted.stream().mapToDouble(guessed).toArray();
        Map<Seen, Double> misses = new LinkedHashMap<>();
        double[] around = new double[2 * neighbours];
        for (int at = neighbours; at < values.length - neighbours; at++) {
            System.arraycopy(values, at - neighbours, around, 0, neighbours);
            System.arraycopy(values, at + 1, around, neighbours, neighbours);
            Arrays.sort(around);
            double guess = Arrays.stream(around, neighbours / 2, around.length - neighbours / 2)
                    .average()
                    .orElseThrow();
            misses.put(sorted.get(at), Math.abs(guess - values[at]));
        }
        return misses;
    }

    private static double mean(Collection<Double> misses) {
        return misses.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    }

    private static double meanSquare(Collection<Double> misses, double largest) {
        return mean(misses.stream()
                .map(miss -> Math.pow(Math.min(miss, largest), 2))
                .toList());
    }

    /**
     * For any other sum of the tip and shares of the bill, such as a driver's pay. The column's outer hundredths are left
     * out. Sweeping the terms out one by one leaves the tip's squared error in the last corner.
     */
    private boolean regressionTellsTheTip(List<Seen> trips) {
        if (column.categorical()) {
            return false;
        }
        int outer = trips.size() / 100;
        double[][] products = products(trips.stream().sorted(BY_COLUMN).toList().subList(outer, trips.size() - outer));
        double[][] left = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
        double honestError = 0;
        for (int term = 0; term < TERMS; term++) {
            honestError = term == HONEST_TERMS ? left[TERMS][TERMS] : honestError;
            for (int i = term + 1; i <= TERMS && left[term][term] > 1e-9 * products[term][term]; i++) {
                for (int j = term + 1; j <= TERMS; j++) {
                    left[i][j] -= left[i][term] * left[term][j] / left[term][term];
                }
            }
        }
        return honestError > 1e-6 * products[TERMS][TERMS] && left[TERMS][TERMS] < (1 - MOST_OF_THE_TIP) * honestError;
    }

    /** The sums of products of the terms and, last, the tip. */
    private static double[][] products(List<Seen> trips) {
        double[][] products = new double[TERMS + 1][TERMS + 1];
        for (Seen trip : trips) {
            double value = trip.number();
            double[] terms = {1, trip.bill(), trip.fare(), value, value * trip.bill(), value * trip.fare(), trip.tip()};
            for (int i = 0; i < terms.length; i++) {
                for (int j = 0; j < terms.length; j++) {
                    products[i][j] += terms[i] * terms[j];
                }
            }
        }
        return products;
    }
}
