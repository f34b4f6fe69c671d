package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.Tree;
import java.util.Arrays;
import org.apache.spark.ml.tree.CategoricalSplit;
import org.apache.spark.ml.tree.ContinuousSplit;
import org.apache.spark.ml.tree.InternalNode;
import org.apache.spark.ml.tree.Node;

/**
 * Converts one of MLlib's trees.
 *
 * @param classifies whether a leaf's output is its share of tipped trips, and not its mean
 * @param weight what each output is multiplied by
 */
record MllibTree(IndexedLayout layout, boolean classifies, double weight) {
    /** The tree down to this depth, which is what MLlib grows when it is told to stop there. */
    Tree convert(Node root, int depth) {
        return branch(root, depth).flatten();
    }

    private Branch branch(Node node, int depth) {
        if (depth == 0 || !(node instanceof InternalNode inner)) {
            return leaf(node);
        }
        Branch left = branch(inner.leftChild(), depth - 1);
        Branch right = branch(inner.rightChild(), depth - 1);
        // MLlib merges two leaves that predict the same, so a tree that is cut short must too.
        if (left.split() == null
                && right.split() == null
                && inner.leftChild().prediction() == inner.rightChild().prediction()) {
            return leaf(node);
        }
        int slot = inner.split().featureIndex();
        float missing = layout.whenMissing(slot);
        if (inner.split() instanceof CategoricalSplit split) {
            int[] categories = Arrays.stream(split.leftCategories())
                    .mapToInt(category -> (int) category)
                    .sorted()
                    .toArray();
            return Branch.byCategory(
                    layout.column(slot), categories, Arrays.binarySearch(categories, (int) missing) >= 0, left, right);
        }
        double exact = ((ContinuousSplit) inner.split()).threshold();
        float threshold = (float) exact > exact ? Math.nextDown((float) exact) : (float) exact;
        return Branch.byNumber(layout.column(slot), threshold, missing <= threshold, left, right);
    }

    private Branch leaf(Node node) {
        double cover = node.impurityStats().count();
        double output = classifies ? (cover > 0 ? node.impurityStats().stats()[1] / cover : 0) : node.prediction();
        return Branch.leaf(weight * output, cover);
    }
}
