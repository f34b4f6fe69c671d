package dev.tipcast.domain.feature;

import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trip into a model's input. Training, bulk scoring and serving all go through this one class. Numbers are
 * rounded to {@code float}, because XGBoost compares in {@code float}. Immutable.
 */
public final class Encoding implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<EncodedColumn> columns;
    private final List<Map<String, Integer>> indexes = new ArrayList<>();

    /** An encoding with these columns, in this order. */
    public Encoding(List<EncodedColumn> columns) {
        this.columns = List.copyOf(columns);
        for (EncodedColumn column : columns) {
            Map<String, Integer> index = new HashMap<>();
            for (int position = 0; position < column.categories().size(); position++) {
                index.put(column.categories().get(position), position);
            }
            indexes.add(index);
        }
    }

    /** One for each number of the input. */
    public List<EncodedColumn> columns() {
        return columns;
    }

    /** The features, each once. */
    public List<Feature> features() {
        return columns.stream().map(EncodedColumn::feature).distinct().toList();
    }

    /** The first column that holds this feature, or -1. */
    public int columnOf(Feature feature) {
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).feature() == feature)
                .findFirst()
                .orElse(-1);
    }

    /** The input for this trip. NaN appears only in columns that keep missing values. */
    public float[] encode(Trip trip) {
        float[] input = read(trip);
        fill(input);
        return input;
    }

    /** As {@link #encode}, but with NaN for every missing or unseen value. */
    public float[] read(Trip trip) {
        float[] input = new float[columns.size()];
        for (int i = 0; i < input.length; i++) {
            EncodedColumn column = columns.get(i);
            if (column.categorical()) {
                Integer index = indexes.get(i).get(column.feature().category(trip));
                input[i] = index == null ? Float.NaN : index.floatValue();
            } else {
                float number = (float) column.feature().number(trip);
                input[i] = Float.isFinite(number) ? number : Float.NaN;
            }
        }
        return input;
    }

    /** Turns the result of {@link #read} into that of {@link #encode}, in place. */
    public void fill(float[] input) {
        for (int i = 0; i < input.length; i++) {
            if (Float.isNaN(input[i]) && !columns.get(i).keepsMissing()) {
                input[i] = columns.get(i).fill();
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding encoding && columns.equals(encoding.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }
}
