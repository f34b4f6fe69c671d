package dev.tipcast.modeling.training;

import dev.tipcast.domain.fault.InputFault;
import java.util.Arrays;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jspecify.annotations.Nullable;

/** Collects examples into XGBoost's own matrix, which lives outside the heap until this is closed. */
final class XgboostMatrix implements AutoCloseable {
    private static final int MAX_CELLS = Integer.MAX_VALUE - 16;

    private final IndexedLayout layout;
    private float[] cells = new float[0];
    private float[] labels = new float[0];
    private float[] weights = new float[0];
    private int rows;
    private @Nullable DMatrix matrix;

    XgboostMatrix(IndexedLayout layout) {
        this.layout = layout;
    }

    void add(float[] input, double label, double weight) {
        if (rows == labels.length) {
            resize((int) Math.min(MAX_CELLS / layout.size(), Math.max(1024, rows * 3L / 2)));
            if (rows == labels.length) {
                throw new InputFault(
                        "one worker cannot hold more than " + rows + " trips. Set max_trips, or more workers");
            }
        }
        for (int slot = 0; slot < layout.size(); slot++) {
            cells[rows * layout.size() + slot] = layout.value(input, slot);
        }
        labels[rows] = (float) label;
        weights[rows++] = (float) weight;
    }

    int rows() {
        return rows;
    }

    /** For each cell an entry, its bin and a copy of that by column; for each row its gradients, margins and place. */
    long nativeBytes() {
        return rows * (16L * layout.size() + 64);
    }

    DMatrix finish() throws XGBoostError {
        reorder(byCategories());
        DMatrix made = new DMatrix(cells, rows, layout.size(), Float.NaN);
        matrix = made;
        made.setLabel(labels);
        made.setWeight(weights);
        made.setFeatureTypes(IntStream.range(0, layout.size())
                .mapToObj(slot -> layout.knownCategories(slot) > 0 ? "c" : "q")
                .toArray(String[]::new));
        resize(0);
        return made;
    }

    /** Similar trips share a node. Side by side in memory, they make a round a quarter to two fifths faster. */
    private int[] byCategories() {
        long[] keys = new long[rows];
        long range = 1;
        for (int slot = 0; slot < layout.size(); slot++) {
            int known = layout.knownCategories(slot);
            if (known > 0 && range * (known + 1) <= Integer.MAX_VALUE) {
                range *= known + 1;
                for (int row = 0; row < rows; row++) {
                    float category = cells[row * layout.size() + slot];
                    keys[row] = keys[row] * (known + 1) + (Float.isNaN(category) ? known : (int) category);
                }
            }
        }
        Arrays.setAll(keys, row -> keys[row] << Integer.SIZE | row);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private void reorder(int[] order) {
        cells = reordered(cells, layout.size(), order);
        labels = reordered(labels, 1, order);
        weights = reordered(weights, 1, order);
    }

    private static float[] reordered(float[] values, int width, int[] order) {
        float[] result = new float[order.length * width];
        for (int row = 0; row < order.length; row++) {
            System.arraycopy(values, order[row] * width, result, row * width, width);
        }
        return result;
    }

    private void resize(int capacity) {
        cells = Arrays.copyOf(cells, capacity * layout.size());
        labels = Arrays.copyOf(labels, capacity);
        weights = Arrays.copyOf(weights, capacity);
    }

    @Override
    public void close() {
        if (matrix != null) {
            matrix.dispose();
        }
    }
}
