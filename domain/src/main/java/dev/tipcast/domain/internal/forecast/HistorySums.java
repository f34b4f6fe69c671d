package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tips of training trips, summed for each of the {@link RouteGroups} and each fold. A training trip's features come from
 * the other folds, so that no model sees a trip's own tip. The sums are whole numbers, and so do not depend on the order of merging. Not thread-safe.
 */
public final class HistorySums implements Mergeable<HistorySums> {
    public static final int FOLDS = 5;

    private static final long serialVersionUID = 1L;

    /** For each fold the trips, then the sum of each figure. */
    private static final int PER_FOLD = 1 + TipHistory.Figure.COUNT;

    private static final int WIDTH = FOLDS * PER_FOLD;

    /** For each figure, how many trips the overall mean weighs. Routes differ far more in dollars than in habits. */
    private static final double[] PRIOR_TRIPS = {10, 10, 1};

    private static final int MIN_TRIPS = 3;

    /** Keeps a model's file small. The rarest groups go first. */
    private static final int MAX_GROUPS = 60_000;

    /** Stand beside the groups, for the sums of all card trips and of all trips. */
    private static final int CARD_TRIPS = -2;

    private static final int ALL_TRIPS = -3;

    private transient Map<Integer, long[]> byGroup =
            new HashMap<>(Map.of(CARD_TRIPS, new long[WIDTH], ALL_TRIPS, new long[WIDTH]));

    /** The fold of the example with this draw, unrelated to the samples and tuning folds that go by it. */
    public static int fold(float draw) {
        return (int) (draw * 1_000_000.0) % FOLDS;
    }

    /** A trip whose tip may not have been recorded counts only for the group of all payment types. */
    public void add(Trip trip, double bill, int[] groups, int fold) {
        double tip = Math.max(0, trip.number(Field.TIP_AMOUNT));
        // One freak tip or bill must not mark its route.
        add(ALL_TRIPS, groups, fold, figures(tip, bill, bill > 0 ? Math.min(150, bill) : 0));
        if (!trip.knows(Field.PAYMENT_TYPE) || PaymentGroup.of(trip) == PaymentGroup.CARD) {
            add(CARD_TRIPS, groups, fold, figures(tip, bill, Math.min(30, tip)));
        }
    }

    private static long[] figures(double tip, double bill, double dollars) {
        return new long[] {
            1,
            tip > 0 ? TipHistory.Figure.TIP_RATE.units : 0,
            bill > 0 ? Math.round(Math.min(0.5, tip / bill) * TipHistory.Figure.SHARE_OF_BILL.units) : 0,
            Math.round(dollars * TipHistory.Figure.DOLLARS.units)
        };
    }

    private void add(int whole, int[] groups, int fold, long[] more) {
        add(whole, fold, more);
        for (int group : groups) {
            if (group != RouteGroups.NO_GROUP && wholeOf(group) == whole) {
                add(group, fold, more);
            }
        }
    }

    private static int wholeOf(int group) {
        return RouteGroups.isOfAllPayments(group) ? ALL_TRIPS : CARD_TRIPS;
    }

    private void add(int group, int fold, long[] more) {
        long[] sums = byGroup.computeIfAbsent(group, unused -> new long[WIDTH]);
        for (int i = 0; i < PER_FOLD; i++) {
            sums[fold * PER_FOLD + i] += more[i];
        }
    }

    @Override
    public HistorySums merge(HistorySums other) {
        other.byGroup.forEach((group, more) -> {
            long[] sums = byGroup.computeIfAbsent(group, unused -> new long[WIDTH]);
            Arrays.setAll(sums, i -> sums[i] + more[i]);
        });
        return this;
    }

    /** @param fewest the trips that it needs to be listed */
    private record Group(int number, long[] sums, long fewest) {}

    /** The history without each fold in turn, and last that of all folds. */
    public List<TipHistory> histories() {
        // Even one trip tells much about a route's bill.
        List<Group> common = Stream.concat(common(CARD_TRIPS, MIN_TRIPS), common(ALL_TRIPS, 1))
                .sorted(Comparator.comparingInt(Group::number))
                .toList();
        // Each lists a group by its own count, just as the whole history does for a trip that it has never seen.
        return IntStream.rangeClosed(0, FOLDS)
                .mapToObj(leftOut -> history(
                        common.stream()
                                .filter(group -> sum(group.sums(), 0, leftOut) >= group.fewest())
                                .toList(),
                        leftOut))
                .toList();
    }

    private Stream<Group> common(int whole, int minTrips) {
        List<Map.Entry<Integer, long[]>> groups = byGroup.entrySet().stream()
                .filter(group -> group.getKey() >= 0 && wholeOf(group.getKey()) == whole)
                .toList();
        long[] ascending = groups.stream()
                .mapToLong(group -> sum(group.getValue(), 0, FOLDS))
                .sorted()
                .toArray();
        long fewest =
                Math.max(minTrips, ascending.length > MAX_GROUPS ? ascending[ascending.length - MAX_GROUPS] + 1 : 0);
        return groups.stream()
                .filter(group -> sum(group.getValue(), 0, FOLDS) >= fewest)
                .map(group -> new Group(group.getKey(), group.getValue(), fewest));
    }

    private TipHistory history(List<Group> groups, int leftOut) {
        int figures = TipHistory.Figure.COUNT;
        double[] overall = Stream.of(CARD_TRIPS, ALL_TRIPS)
                .map(whole -> Objects.requireNonNull(byGroup.get(whole)))
                .flatMapToDouble(all -> IntStream.range(0, figures)
                        .mapToDouble(
                                figure -> (double) sum(all, 1 + figure, leftOut) / Math.max(1, sum(all, 0, leftOut))))
                .toArray();
        int[] values = new int[groups.size() * figures];
        Arrays.setAll(values, i -> {
            int figure = i % figures;
            Group group = groups.get(i / figures);
            long[] sums = group.sums();
            double prior = overall[(RouteGroups.isOfAllPayments(group.number()) ? figures : 0) + figure];
            double trips = sum(sums, 0, leftOut) + PRIOR_TRIPS[figure];
            return (int) Math.round((sum(sums, 1 + figure, leftOut) + PRIOR_TRIPS[figure] * prior) / trips);
        });
        return new TipHistory(
                groups.stream().mapToInt(Group::number).toArray(),
                values,
                Arrays.stream(overall).mapToInt(mean -> (int) Math.round(mean)).toArray());
    }

    private static long sum(long[] sums, int offset, int leftOut) {
        long sum = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            sum += fold == leftOut ? 0 : sums[fold * PER_FOLD + offset];
        }
        return sum;
    }

    /** As two flat arrays, since a hundred thousand small ones are slow to serialize. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(byGroup.keySet().stream().mapToInt(Integer::intValue).toArray());
        out.writeObject(byGroup.values().stream().flatMapToLong(Arrays::stream).toArray());
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        int[] groups = (int[]) in.readObject();
        long[] sums = (long[]) in.readObject();
        byGroup = new HashMap<>(2 * groups.length);
        for (int i = 0; i < groups.length; i++) {
            byGroup.put(groups[i], Arrays.copyOfRange(sums, i * WIDTH, (i + 1) * WIDTH));
        }
    }
}
