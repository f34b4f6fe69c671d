package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.Tree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree as linked nodes: the step between a library's tree and a flat {@link Tree}. */
record Branch(@Nullable Split split, double value, double cover) {
    /** A test, in the terms of {@link Tree}. */
    record Split(int column, float threshold, int[] leftCategories, boolean missingLeft, Branch left, Branch right) {}

    static Branch leaf(double value, double cover) {
        return new Branch(null, value, cover);
    }

    static Branch byNumber(int column, float threshold, boolean missingLeft, Branch left, Branch right) {
        return of(new Split(column, threshold, new int[0], missingLeft, left, right));
    }

    static Branch byCategory(int column, int[] leftCategories, boolean missingLeft, Branch left, Branch right) {
        return of(new Split(column, 0, leftCategories, missingLeft, left, right));
    }

    private static Branch of(Split split) {
        double cover = split.left().cover() + split.right().cover();
        double leftShare = cover > 0 ? split.left().cover() / cover : 0.5;
        return new Branch(
                split,
                leftShare * split.left().value()
                        + (1 - leftShare) * split.right().value(),
                cover);
    }

    Tree flatten() {
        List<Branch> nodes = new ArrayList<>(List.of(this));
        for (int next = 0; next < nodes.size(); next++) {
            Split test = nodes.get(next).split();
            if (test != null) {
                nodes.addAll(List.of(test.left(), test.right()));
            }
        }
        int size = nodes.size();
        int[] column = new int[size];
        int[] left = new int[size];
        float[] threshold = new float[size];
        int[][] leftCategories = new int[size][0];
        boolean[] missingLeft = new boolean[size];
        for (int node = 0, nextChild = 1; node < size; node++) {
            Split test = nodes.get(node).split();
            column[node] = test == null ? -1 : test.column();
            if (test != null) {
                left[node] = nextChild;
                nextChild += 2;
                threshold[node] = test.threshold();
                leftCategories[node] = test.leftCategories();
                missingLeft[node] = test.missingLeft();
            }
        }
        return new Tree(
                column,
                left,
                threshold,
                leftCategories,
                missingLeft,
                nodes.stream().mapToDouble(Branch::value).toArray(),
                nodes.stream().mapToDouble(Branch::cover).toArray());
    }
}
