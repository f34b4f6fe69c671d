package dev.tipcast.modeling.training;

import dev.tipcast.domain.fault.InputFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.jspecify.annotations.Nullable;

/** Collects examples into XGBoost's own matrix, which lives outside the heap until this is closed. */
final class XgboostMatrix implements AutoCloseable {
    private static final int MAX_CELLS = Integer.MAX_VALUE - 16;

    /** Rows are gathered in blocks of so many, which are never copied to grow. */
    private static final int BLOCK = 1024;

    private final IndexedLayout layout;

    /** A row has a cell for each slot, then its label and its weight. */
    private final int width;

    private final List<float[]> blocks = new ArrayList<>();
    private int rows;
    private @Nullable DMatrix matrix;

    XgboostMatrix(IndexedLayout layout) {
        this.layout = layout;
        this.width = layout.size() + 2;
    }

    void add(float[] input, double label, double weight) {
        if (rows == MAX_CELLS / layout.size()) {
            throw new InputFault("one worker cannot hold more than " + rows + " trips. Set max_trips, or more workers");
        }
        if (rows % BLOCK == 0) {
            blocks.add(new float[BLOCK * width]);
        }
        float[] block = blockOf(rows);
        int at = startOf(rows++);
        for (int slot = 0; slot < layout.size(); slot++) {
            block[at++] = layout.value(input, slot);
        }
        block[at++] = (float) label;
        block[at] = (float) weight;
    }

    int rows() {
        return rows;
    }

    /** For each cell an entry, its bin and a copy of that by column; for each row its gradients, margins and place. */
    long nativeBytes() {
        return rows * (16L * layout.size() + 64);
    }

    DMatrix finish() throws XGBoostError {
        float[] cells = new float[rows * layout.size()];
        float[] labels = new float[rows];
        float[] weights = new float[rows];
        long[] order = byCategories();
        for (int row = 0; row < rows; row++) {
            int gathered = (int) order[row];
            float[] block = blockOf(gathered);
            int at = startOf(gathered);
            System.arraycopy(block, at, cells, row * layout.size(), layout.size());
            labels[row] = block[at + layout.size()];
            weights[row] = block[at + layout.size() + 1];
        }
        blocks.clear();
        DMatrix made = new DMatrix(cells, rows, layout.size(), Float.NaN);
        matrix = made;
        made.setLabel(labels);
        made.setWeight(weights);
        made.setFeatureTypes(IntStream.range(0, layout.size())
                .mapToObj(slot -> layout.knownCategories(slot) > 0 ? "c" : "q")
                .toArray(String[]::new));
        return made;
    }

    private float[] blockOf(int row) {
        return blocks.get(row / BLOCK);
    }

    private int startOf(int row) {
        return row % BLOCK * width;
    }

    /**
     * The rows, each in the lower half of a long. Similar trips share a node. Side by side in memory, they make a round a
     * quarter to two fifths faster.
     */
    private long[] byCategories() {
        int[] slots = sortingSlots();
        long[] keys = new long[rows];
        for (int row = 0; row < rows; row++) {
            float[] block = blockOf(row);
            long key = 0;
            for (int slot : slots) {
                int known = layout.knownCategories(slot);
                float category = block[startOf(row) + slot];
                key = key * (known + 1) + (Float.isNaN(category) ? known : (int) category);
            }
            keys[row] = key << Integer.SIZE | row;
        }
        Arrays.sort(keys);
        return keys;
    }

    /** As many of the categorical slots as fit into an int together. */
    private int[] sortingSlots() {
        IntStream.Builder slots = IntStream.builder();
        long range = 1;
        for (int slot = 0; slot < layout.size(); slot++) {
            int known = layout.knownCategories(slot);
            if (known > 0 && range * (known + 1) <= Integer.MAX_VALUE) {
                range *= known + 1;
                slots.add(slot);
            }
        }
        return slots.build().toArray();
    }

    @Override
    public void close() {
        if (matrix != null) {
            matrix.dispose();
        }
    }
}
