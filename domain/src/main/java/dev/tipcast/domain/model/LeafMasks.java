package dev.tipcast.domain.model;

import dev.tipcast.domain.stats.ValueCounts;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the leaves of many small trees at once, after QuickScorer (Lucchese and others, 2015). Each leaf is a bit, from
 * left to right. For each range of a column's values, a mask clears the leaves that the tests of that column rule out. The
 * masks of a trip are ANDed, which the processor does many words at a time, and in each tree the first bit left is the leaf.
 */
final class LeafMasks {
    /** 8 MB. Deep forests would need far more. */
    private static final long MOST_WORDS = 1 << 20;

    private static final int MOST_LEAVES = 2048;

    /** What a step down a tree and a column's search cost, in words that are ANDed. */
    private static final int WORDS_PER_STEP = 24;

    private static final int WORDS_PER_SEARCH = 50;

    /** So many masks are ANDed in one loop. */
    private static final int TOGETHER = 4;

    /** For each tree its first word, and last the count of words. */
    private final int[] firstWords;

    /** For each bit, its leaf's place among the nodes of all trees. */
    private final int[] leaves;

    private final Column[] columns;

    /**
     * The masks of one column: one for each range or category, and last one for a missing value.
     *
     * @param thresholds ascending, as sort keys; none for categories, of which the last mask but one serves all that are not named
     */
    private record Column(int index, int[] thresholds, long[][] masks) {
        long[] mask(float value) {
            if (Float.isNaN(value)) {
                return masks[masks.length - 1];
            }
            return masks[
                    thresholds.length == 0
                            ? Math.min((int) value, masks.length - 2)
                            : below(ValueCounts.sortKey(value))];
        }

        /** How many thresholds are below the key. No branch depends on it, since half would be mispredicted. */
        int below(int key) {
            int first = 0;
            for (int left = thresholds.length; left > 1; left -= left >> 1) {
                first += (left >> 1) & (int) (((long) thresholds[first + (left >> 1)] - key) >> (Long.SIZE - 1));
            }
            return first + (int) (((long) thresholds[first] - key) >>> (Long.SIZE - 1));
        }
    }

    private LeafMasks(List<Tree> trees, int[] firstWords, SortedMap<Integer, int[]> thresholds, int[] categoryLimits) {
        int words = firstWords[trees.size()];
        this.firstWords = firstWords;
        this.leaves = new int[words * Long.SIZE];
        Map<Integer, Column> byIndex = new TreeMap<>();
        thresholds.forEach((index, sorted) -> {
            long[][] masks = new long[sorted.length + categoryLimits[index] + 2][words];
            Arrays.stream(masks).forEach(mask -> Arrays.fill(mask, -1));
            byIndex.put(index, new Column(index, sorted, masks));
        });
        for (int t = 0, firstNode = 0;
                t < trees.size();
                firstNode += trees.get(t++).size()) {
            mark(trees.get(t), 0, firstNode, firstWords[t] * Long.SIZE, byIndex);
        }
        this.columns = byIndex.values().toArray(Column[]::new);
        for (Column column : columns) {
            // What goes right at a threshold goes right at all lower ones.
            for (int range = 1; range <= column.thresholds.length; range++) {
                and(column.masks[range], column.masks[range - 1]);
            }
        }
    }

    /**
     * Empty where walking the trees is faster, or the masks would be too large.
     *
     * @param categoryLimits for each column, one more than the highest category that any node names; 0 for a number
     */
    static Optional<LeafMasks> of(List<Tree> trees, int[] categoryLimits) {
        int[] firstWords = new int[trees.size() + 1];
        SortedMap<Integer, IntStream.Builder> tests = new TreeMap<>();
        long steps = 0;
        for (int t = 0; t < trees.size(); t++) {
            Tree tree = trees.get(t);

            for (int node = 0; node < tree.size(); node++) {
                int column = tree.column()[node];
                if (column < 0) {
                    continue;
                }
                IntStream.Builder found = tests.computeIfAbsent(column, unused -> IntStream.builder());
                if (categoryLimits[column] == 0) {
                    found.add(ValueCounts.sortKey(tree.threshold()[node]));
                }
            }
            if (paths(tree) > MOST_LEAVES) {
                return Optional.empty();
            }
            firstWords[t + 1] = firstWords[t] + (paths(tree) + Long.SIZE - 1) / Long.SIZE;
            steps += tree.depth();
        }
        long words = firstWords[trees.size()];
        if (tests.isEmpty() || (words + WORDS_PER_SEARCH) * tests.size() > WORDS_PER_STEP * steps) {
            return Optional.empty();
        }
        SortedMap<Integer, int[]> thresholds = new TreeMap<>();
        tests.forEach((column, found) ->
                thresholds.put(column, found.build().sorted().distinct().toArray()));
        long masks = thresholds.entrySet().stream()
                .mapToLong(column -> column.getValue().length + categoryLimits[column.getKey()] + 2L)
                .sum();
        return masks * words > MOST_WORDS
                ? Optional.empty()
                : Optional.of(new LeafMasks(trees, firstWords, thresholds, categoryLimits));
    }

    /** As many as its leaves, unless branches share a node. */
    private static int paths(Tree tree) {
        int[] below = new int[tree.size()];
        for (int node = below.length - 1; node >= 0; node--) {
            below[node] = tree.column()[node] < 0 ? 1 : below[tree.left()[node]] + below[tree.left()[node] + 1];
        }
        return below[0];
    }

    /** Numbers the leaves below a node from this bit on, and gives the next free bit. */
    private int mark(Tree tree, int node, int firstNode, int from, Map<Integer, Column> byIndex) {
        Column column = byIndex.get(tree.column()[node]);
        if (column == null) {
            leaves[from] = firstNode + node;
            return from + 1;
        }
        int to = mark(tree, tree.left()[node], firstNode, from, byIndex);
        long[][] masks = column.masks;
        if (!tree.missingLeft()[node]) {
            clear(masks[masks.length - 1], from, to);
        }
        int[] goLeft = tree.leftCategories()[node];
        if (goLeft.length == 0) {
            clear(masks[column.below(ValueCounts.sortKey(tree.threshold()[node])) + 1], from, to);
        }
        for (int category = 0, next = 0; goLeft.length > 0 && category < masks.length - 1; category++) {
            if (next < goLeft.length && goLeft[next] == category) {
                next++;
            } else {
                clear(masks[category], from, to);
            }
        }
        return mark(tree, tree.left()[node] + 1, firstNode, to, byIndex);
    }

    private static void clear(long[] mask, int from, int to) {
        int last = (to - 1) / Long.SIZE;
        for (int word = from / Long.SIZE; word <= last; word++) {
            mask[word] &= ~((word == from / Long.SIZE ? -1L << from : -1L) & (word == last ? -1L >>> -to : -1L));
        }
    }

    private static void and(long[] mask, long[] other) {
        for (int word = 0; word < mask.length; word++) {
            mask[word] &= other[word];
        }
    }

    /** For each tree, its leaf's place among the nodes of all trees. */
    int[] leaves(float[] input) {
        long[][] masks = new long[columns.length][];
        for (int i = 0; i < masks.length; i++) {
            masks[i] = columns[i].mask(input[columns[i].index]);
        }
        long[] left = masks[0].clone();
        int last = masks.length - 1;
        for (int i = 1; i <= last; i += TOGETHER) {
            and(
                    left,
                    masks[i],
                    masks[Math.min(i + 1, last)],
                    masks[Math.min(i + 2, last)],
                    masks[Math.min(i + 3, last)]);
        }
        int[] found = new int[firstWords.length - 1];
        for (int t = 0; t < found.length; t++) {
            int word = firstWords[t];
            // Few trees have more than two words.
            word += (int) (~(left[word] | -left[word]) >>> (Long.SIZE - 1));
            while (left[word] == 0) {
                word++;
            }
            found[t] = leaves[word * Long.SIZE + Long.numberOfTrailingZeros(left[word])];
        }
        return found;
    }

    private static void and(long[] left, long[] first, long[] second, long[] third, long[] fourth) {
        for (int word = 0; word < left.length; word++) {
            left[word] &= first[word] & second[word] & third[word] & fourth[word];
        }
    }
}
