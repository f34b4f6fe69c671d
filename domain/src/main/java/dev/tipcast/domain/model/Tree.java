package dev.tipcast.domain.model;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * A decision tree in flat arrays, each with one entry for each node. Node 0 is the root. Do not modify the arrays.
 *
 * @param column the column that the node tests, or -1 for a leaf
 * @param left the left child, which comes after its parent; the right child is the next node; 0 for a leaf
 * @param threshold a number goes left when it is at most this
 * @param leftCategories the ascending category indexes that go left; empty for a leaf or a test of a number
 * @param missingLeft whether NaN goes left
 * @param value the leaf's output; for any other node, the average of its leaves
 * @param cover the weight of the training trips that reached the node
 */
public record Tree(
        int[] column,
        int[] left,
        float[] threshold,
        int[][] leftCategories,
        boolean[] missingLeft,
        double[] value,
        double[] cover)
        implements Serializable {
    /** The deepest that a leaf may lie. */
    public static final int MAX_DEPTH = 30;

    private static final int MAX_INDEX = 4095;

    /** Checks that it is a tree, so that every walk ends. */
    public Tree {
        int size = column.length;
        ModelChecks.require(
                size > 0
                        && IntStream.of(
                                        left.length,
                                        threshold.length,
                                        leftCategories.length,
                                        missingLeft.length,
                                        value.length,
                                        cover.length)
                                .allMatch(length -> length == size),
                "a tree's arrays are empty or differ in length");
        ModelChecks.requireFinite("a node's value", value);
        ModelChecks.requireFinite("a node's cover", cover);
        for (int node = 0; node < size; node++) {
            ModelChecks.require(
                    column[node] >= -1 && column[node] <= MAX_INDEX, "a tree tests a column that cannot exist");
            if (column[node] >= 0) {
                ModelChecks.require(left[node] > node, "a tree loops: a child does not come after its parent");
                ModelChecks.require(left[node] < size - 1, "a tree has a child that does not exist");
                ModelChecks.requireFinite("a threshold", threshold[node]);
                int previous = -1;
                for (int category : leftCategories[node]) {
                    ModelChecks.require(
                            category > previous && category <= MAX_INDEX,
                            "a tree's categories are out of order or range");
                    previous = category;
                }
            }
        }
        ModelChecks.require(depth(column, left) <= MAX_DEPTH, "a tree is deeper than " + MAX_DEPTH);
    }

    /** The number of nodes. */
    public int size() {
        return column.length;
    }

    /** The most tests on the way to a leaf. */
    public int depth() {
        return depth(column, left);
    }

    private static int depth(int[] column, int[] left) {
        int[] below = new int[column.length];
        for (int node = column.length - 1; node >= 0; node--) {
            below[node] = column[node] < 0 ? 0 : 1 + Math.max(below[left[node]], below[left[node] + 1]);
        }
        return below[0];
    }

    /** How far the split moves its trips apart: the weighted squared distance of the children from their parent. */
    double gain(int node) {
        double gain = 0;
        for (int child = left[node]; child <= left[node] + 1; child++) {
            gain += cover[child] * Math.pow(value[child] - value[node], 2);
        }
        return gain;
    }
}
