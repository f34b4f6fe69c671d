package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.RouteGroups;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trip into a model's input. Training, bulk scoring and serving all go through this one class. Numbers are
 * rounded to {@code float}, because XGBoost compares in {@code float}. Immutable.
 */
public final class Encoding implements Serializable {
    private static final long serialVersionUID = 3L;

    /** The bits that a float holds exactly. */
    private static final int MARKS_PER_FLOAT = 24;

    private final List<EncodedColumn> columns;
    private final boolean marksUnknown;
    private final ZoneNames zones;
    private final TipHistory history;
    private final LearnedColumns learned;
    private final @Nullable AssumedCharges assumed;
    private final CategoryIndexes indexes;

    /** An encoding with these columns, in this order. */
    public Encoding(List<EncodedColumn> columns) {
        this(columns, false, ZoneNames.NONE, TipHistory.NONE);
    }

    /**
     * An encoding that finds zones by their names too.
     *
     * @param marksUnknown whether an input ends in marks for the columns that models can make nothing of
     * @hidden
     */
    @Internal
    public Encoding(List<EncodedColumn> columns, boolean marksUnknown, ZoneNames zones, TipHistory history) {
        this(columns, marksUnknown, zones, history, false);
    }

    private Encoding(
            List<EncodedColumn> columns,
            boolean marksUnknown,
            ZoneNames zones,
            TipHistory history,
            boolean assumesCharges) {
        this.history = history;
        this.learned = new LearnedColumns(columns);
        this.columns = List.copyOf(columns);
        this.marksUnknown = marksUnknown;
        this.zones = zones;
        this.indexes = new CategoryIndexes(this.columns, zones);
        this.assumed = assumesCharges ? new AssumedCharges(this) : null;
    }

    /**
     * This encoding, which may or may not complete a bill that lacks only charges that hardly vary.
     *
     * @hidden
     */
    @Internal
    public Encoding assumingCharges(boolean assumes) {
        return new Encoding(columns, marksUnknown, zones, history, assumes);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public boolean assumesCharges() {
        return assumed != null;
    }

    /** One for each number of the input. An input may go on with numbers that no predictor reads. */
    public List<EncodedColumn> columns() {
        return columns;
    }

    /** The built-in features, each once. */
    public List<Feature> features() {
        return definitions().stream()
                .filter(Feature.class::isInstance)
                .map(Feature.class::cast)
                .toList();
    }

    /** The features of both kinds, each once. */
    public List<FeatureDefinition> definitions() {
        return columns.stream().map(EncodedColumn::definition).distinct().toList();
    }

    /** The first column that holds this feature, or -1. */
    public int columnOf(Feature feature) {
        return columnOf((FeatureDefinition) feature);
    }

    /** The first column that holds this feature, or -1. */
    public int columnOf(FeatureDefinition feature) {
        return Arrays.stream(columnsOf(List.of(feature))).findFirst().orElse(-1);
    }

    /** Every column that holds one of these features, in ascending order. */
    public int[] columnsOf(Collection<? extends FeatureDefinition> features) {
        return IntStream.range(0, columns.size())
                .filter(column -> features.contains(columns.get(column).definition()))
                .toArray();
    }

    /** The input for this trip. NaN appears only in columns that keep missing values. */
    public float[] encode(Trip trip) {
        float[] input = read(trip);
        fill(input);
        return input;
    }

    /** As {@link #encode}, but with NaN for every missing or unseen value. */
    public float[] read(Trip trip) {
        int width = columns.size();
        Ride ride = new Ride(trip, zones);
        float[] input = new float[width + (marksUnknown ? (width + MARKS_PER_FLOAT - 1) / MARKS_PER_FLOAT : 0)];
        for (int i = 0; i < width; i++) {
            EncodedColumn column = columns.get(i);
            FeatureDefinition feature = column.definition();
            float value = column.categorical()
                    ? indexes.of(i, feature.category(trip))
                    : (float) (feature instanceof Feature builtIn ? builtIn.number(ride) : feature.number(trip));
            input[i] = Float.isFinite(value) ? value : Float.NaN;
        }
        learned.fill(input, trip, history);
        for (int i = 0; marksUnknown && i < width; i++) {
            if (Float.isNaN(input[i]) && !isLearnedNone(columns.get(i), trip)) {
                input[width + i / MARKS_PER_FLOAT] += (float) (1 << i % MARKS_PER_FLOAT);
            }
        }
        return input;
    }

    /** A missing value means something only when it is known to be none, and training saw enough of those. */
    private static boolean isLearnedNone(EncodedColumn column, Trip trip) {
        return column.keepsMissing()
                && column.definition().isKnownTo(trip)
                && !(column.categorical() && column.definition().category(trip) != null);
    }

    /**
     * The trip's group in each of the {@link RouteGroups}. The encoding must hold both zones.
     *
     * @hidden
     */
    @Internal
    public int[] routes(Trip trip) {
        return RouteGroups.groups(
                indexes.of(learned.pickupColumn(), trip.code(Field.PICKUP_ZONE)),
                indexes.of(learned.dropoffColumn(), trip.code(Field.DROPOFF_ZONE)),
                trip);
    }

    /**
     * This encoding with columns for these learned features too, or with another history for those that it has.
     *
     * @hidden
     */
    @Internal
    public Encoding withHistory(List<Feature> features, TipHistory other) {
        List<EncodedColumn> all = new ArrayList<>(columns);
        for (Feature feature : features) {
            TipHistory.Figure figure = LearnedColumns.figure(feature);
            boolean ofAllPayments = LearnedColumns.grouping(feature) == RouteGroups.ALL_PAYMENTS;
            double mean = other.overall(ofAllPayments, figure);
            double variance = Arrays.stream(other.groups())
                    .filter(group -> RouteGroups.isOfAllPayments(group) == ofAllPayments)
                    .mapToDouble(group -> Math.pow(other.value(group, figure) - mean, 2))
                    .average()
                    .orElse(0);
            all.add(new EncodedColumn(
                    feature,
                    List.of(),
                    (float) mean,
                    true,
                    new Spread(mean, Math.sqrt(variance), List.of(), List.of(1.0), 0)));
        }
        return new Encoding(all, marksUnknown, zones, other, assumesCharges());
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public TipHistory history() {
        return history;
    }

    /** Turns the result of {@link #read} into that of {@link #encode}, in place. */
    public void fill(float[] input) {
        for (int i = 0; i < Math.min(input.length, columns.size()); i++) {
            if (Float.isNaN(input[i]) && !columns.get(i).keepsMissing()) {
                input[i] = columns.get(i).fill();
            }
        }
        if (assumed != null) {
            assumed.complete(input);
        }
    }

    /**
     * Whether the input marks any column at all, which few do.
     *
     * @hidden
     */
    @Internal
    public static boolean hasUnknown(float[] input, int width) {
        for (int marks = width; marks < input.length; marks++) {
            if (input[marks] != 0) {
                return true;
            }
        }
        return false;
    }

    static void unmark(float[] input, int width, int column) {
        input[width + column / MARKS_PER_FLOAT] -= (float) (1 << column % MARKS_PER_FLOAT);
    }

    /**
     * Whether the input marks this column as not known, unseen, or none where training saw no such thing.
     *
     * @param width the number of columns
     * @hidden
     */
    @Internal
    public static boolean isUnknown(float[] input, int width, int column) {
        return input.length > width
                && ((int) input[width + column / MARKS_PER_FLOAT] >> column % MARKS_PER_FLOAT & 1) != 0;
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public boolean marksUnknown() {
        return marksUnknown;
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public ZoneNames zones() {
        return zones;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding encoding
                && columns.equals(encoding.columns)
                && marksUnknown == encoding.marksUnknown
                && assumesCharges() == encoding.assumesCharges()
                && zones.equals(encoding.zones)
                && history.equals(encoding.history);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }
}
