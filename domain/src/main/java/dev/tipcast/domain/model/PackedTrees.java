package dev.tipcast.domain.model;

import dev.tipcast.domain.stats.ValueCounts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trees laid out for speed. All trees advance one level at a time with no branch that depends on the trip, so the
 * processor overlaps their steps and never mispredicts. Where {@link LeafMasks} find the leaves faster still, they do.
 */
final class PackedTrees implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Making masks costs about as much as a few thousand walks, and many ensembles answer only a few trips. */
    private static final int WALKS_BEFORE_MASKS = 1000;

    private static final int KEY = 0;
    private static final int THRESHOLD = 1;
    private static final int LEFT = 2;
    private static final int BITS = 3;
    private static final int STRIDE = 4;

    private final int[] nodes;
    private final double[] values;
    /** Deepest first, so that each level walks a prefix of them. */
    private final int[] roots;

    /** For each tree, in the order of fitting, its place among the roots. */
    private final int[] places;

    private final int[] treesAtLevel;
    /** For each column, one more than the highest category that any node names; 0 for a number. */
    private final int[] categoryLimits;
    /** For each test of categories, a bit for each key that goes right. Word 0 is empty, and serves all other nodes. */
    private final long[] goesRight;

    private final List<Tree> deepestFirst;

    /** Null until the trees have been walked for a while. Threads race for the count, which does no harm. */
    private transient volatile @Nullable Function<float[], int[]> finder;

    private transient int walks;

    PackedTrees(List<Tree> trees) {
        int[] depths = trees.stream().mapToInt(Tree::depth).toArray();
        List<Integer> order = IntStream.range(0, depths.length)
                .boxed()
                .sorted(Comparator.comparingInt(t -> -depths[t]))
                .toList();
        deepestFirst = order.stream().map(trees::get).toList();
        places = new int[depths.length];
        treesAtLevel = IntStream.range(0, Arrays.stream(depths).max().orElse(0))
                .map(level -> (int)
                        Arrays.stream(depths).filter(depth -> depth > level).count())
                .toArray();
        categoryLimits = categoryLimits(trees);
        values = deepestFirst.stream()
                .flatMapToDouble(tree -> Arrays.stream(tree.value()))
                .toArray();
        nodes = new int[values.length * STRIDE];
        roots = new int[trees.size()];
        List<Long> words = new ArrayList<>(List.of(0L));
        for (int t = 0, root = 0; t < roots.length; t++) {
            Tree tree = deepestFirst.get(t);
            roots[t] = root;
            places[order.get(t)] = t;
            for (int node = 0; node < tree.size(); node++) {
                pack(tree, node, root, words);
            }
            root += tree.size() * STRIDE;
        }
        goesRight = words.stream().mapToLong(Long::longValue).toArray();
    }

    private static int[] categoryLimits(List<Tree> trees) {
        int[] limits = new int
                [1
                        + trees.stream()
                                .flatMapToInt(tree -> Arrays.stream(tree.column()))
                                .max()
                                .orElse(-1)];
        for (Tree tree : trees) {
            for (int node = 0; node < tree.size(); node++) {
                int[] categories = tree.leftCategories()[node];
                int column = tree.column()[node];
                if (column >= 0 && categories.length > 0) {
                    limits[column] = Math.max(limits[column], categories[categories.length - 1] + 1);
                }
            }
        }
        return limits;
    }

    private void pack(Tree tree, int node, int root, List<Long> words) {
        int at = root + node * STRIDE;
        int column = tree.column()[node];
        nodes[at + THRESHOLD] = Integer.MAX_VALUE;
        // A leaf is its own left child, and nothing exceeds its threshold.
        nodes[at + LEFT] = column < 0 ? at : root + tree.left()[node] * STRIDE;
        if (column < 0) {
            return;
        }
        nodes[at + KEY] = 2 * column + (tree.missingLeft()[node] ? 0 : 1);
        if (tree.leftCategories()[node].length == 0) {
            nodes[at + THRESHOLD] = ValueCounts.sortKey(tree.threshold()[node]);
            return;
        }
        BitSet right = new BitSet();
        right.set(1, categoryLimits[column] + 2);
        Arrays.stream(tree.leftCategories()[node]).forEach(category -> right.clear(category + 1));
        nodes[at + BITS] = words.size();
        Arrays.stream(right.toLongArray()).forEach(words::add);
    }

    double sum(double base, float[] input) {
        double sum = base;
        for (int leaf : leaves(input)) {
            sum += values[leaf];
        }
        return sum;
    }

    float floatSum(float base, float[] input) {
        int[] leaves = leaves(input);
        float sum = base;
        for (int place : places) {
            sum += (float) values[leaves[place]];
        }
        return sum;
    }

    /** Adds what each step down a tree changes to the part of the column that was tested. */
    void attribute(float[] input, double[] parts) {
        int[] keys = keys(input);
        int[][] paths = new int[treesAtLevel.length + 1][];
        paths[0] = roots;
        for (int level = 0; level < treesAtLevel.length; level++) {
            paths[level + 1] = paths[level].clone();
            descend(paths[level + 1], treesAtLevel[level], keys);
        }
        for (int place : places) {
            for (int level = 0; level < treesAtLevel.length; level++) {
                int from = paths[level][place];
                parts[nodes[from + KEY] / 2] += values[paths[level + 1][place] >>> 2] - values[from >>> 2];
            }
        }
    }

    /** For each of the roots, its leaf's place among the values. */
    private int[] leaves(float[] input) {
        Function<float[], int[]> known = finder;
        if (known == null) {
            if (++walks <= WALKS_BEFORE_MASKS) {
                return walk(input);
            }
            known = LeafMasks.of(deepestFirst, categoryLimits)
                    .<Function<float[], int[]>>map(masks -> masks::leaves)
                    .orElse(this::walk);
            finder = known;
        }
        return known.apply(input);
    }

    private int[] walk(float[] input) {
        int[] keys = keys(input);
        int[] positions = roots.clone();
        for (int walking : treesAtLevel) {
            descend(positions, walking, keys);
        }
        for (int t = 0; t < positions.length; t++) {
            positions[t] /= STRIDE;
        }
        return positions;
    }

    private void descend(int[] positions, int walking, int[] keys) {
        for (int t = 0; t < walking; t++) {
            int at = positions[t];
            int key = keys[nodes[at + KEY]];
            int bits = nodes[at + BITS];
            long above = ((long) nodes[at + THRESHOLD] - key) >>> 63;
            long listed = goesRight[bits + ((key >> 6) & (-bits >> 31))] >>> key;
            positions[t] = nodes[at + LEFT] + STRIDE * (int) ((above | listed) & 1);
        }
    }

    /** Two keys for each column. They differ only for NaN: the first goes left at every node, the second right. */
    private int[] keys(float[] input) {
        int[] keys = new int[2 * categoryLimits.length];
        for (int column = 0; column < categoryLimits.length; column++) {
            float value = input[column];
            int limit = categoryLimits[column];
            if (Float.isNaN(value)) {
                keys[2 * column] = limit > 0 ? 0 : Integer.MIN_VALUE;
                keys[2 * column + 1] = limit > 0 ? limit + 1 : Integer.MAX_VALUE;
            } else {
                keys[2 * column] = limit > 0 ? Math.min((int) value, limit) + 1 : ValueCounts.sortKey(value);
                keys[2 * column + 1] = keys[2 * column];
            }
        }
        return keys;
    }
}
