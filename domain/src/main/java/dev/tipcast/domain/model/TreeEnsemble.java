package dev.tipcast.domain.model;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.BillLine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A base plus the sum of some trees: a forest, whose values are already divided by its size, or boosted trees. In a hurdle
 * model the margin also holds a line on the bill, which the trees correct.
 */
public final class TreeEnsemble implements Predictor {
    private static final long serialVersionUID = 2L;

    private final double base;
    private final List<Tree> trees;
    private final boolean singlePrecision;
    private final PackedTrees packed;
    private final @Nullable BillLine start;

    /** An ensemble of these trees, summed in {@code double}. */
    public TreeEnsemble(double base, List<Tree> trees) {
        this(base, trees, false);
    }

    /** An ensemble of these trees. With {@code singlePrecision} it is summed in {@code float}, as XGBoost does. */
    public TreeEnsemble(double base, List<Tree> trees, boolean singlePrecision) {
        this.singlePrecision = singlePrecision;
        ModelChecks.requireFinite("the base", base);
        this.base = base;
        this.trees = List.copyOf(trees);
        this.packed = new PackedTrees(trees);
        this.start = null;
    }

    private TreeEnsemble(TreeEnsemble rest, BillLine start) {
        this.singlePrecision = rest.singlePrecision;
        this.base = rest.base;
        this.trees = rest.trees;
        this.packed = rest.packed;
        this.start = start;
    }

    /**
     * These trees, added to a line.
     *
     * @hidden
     */
    @Internal
    public TreeEnsemble startingFrom(BillLine line) {
        return new TreeEnsemble(this, line);
    }

    /**
     * The line that the base and the trees are added to, if any.
     *
     * @hidden
     */
    @Internal
    public Optional<BillLine> start() {
        return Optional.ofNullable(start);
    }

    /** The margin before any tree. */
    public double base() {
        return base;
    }

    /** The trees, in the order in which they were fitted. */
    public List<Tree> trees() {
        return trees;
    }

    /** Whether the base and the trees' values are added in {@code float}, in order. */
    public boolean singlePrecision() {
        return singlePrecision;
    }

    @Override
    public double margin(float[] input) {
        double sum = singlePrecision ? packed.floatSum((float) base, input) : packed.sum(base, input);
        return start == null ? sum : sum + start.at(input);
    }

    /** Credits each step down a tree to the column that was tested. */
    @Override
    public double attribute(float[] input, double[] parts) {
        double average = base;
        for (Tree tree : trees) {
            average += tree.value()[0];
        }
        packed.attribute(input, parts);
        if (start != null) {
            average += start.typical();
            parts[start.column()] += start.at(input) - start.typical();
        }
        return average;
    }

    @Override
    public void checkAgainst(Encoding encoding) {
        if (start != null) {
            ModelChecks.requireColumn(encoding, start.column(), false);
        }
        for (Tree tree : trees) {
            for (int node = 0; node < tree.size(); node++) {
                if (tree.column()[node] >= 0) {
                    int[] categories = tree.leftCategories()[node];
                    int known = ModelChecks.requireColumn(encoding, tree.column()[node], categories.length > 0)
                            .categories()
                            .size();
                    // The index after the last stands for a split that sends only missing values left.
                    ModelChecks.require(
                            categories.length == 0 || categories[categories.length - 1] <= known,
                            "a tree names a category that is not in the encoding");
                }
            }
        }
    }

    /**
     * Those of the {@link #gainShares} that belong to built-in features.
     *
     * @deprecated use {@link #gainShares}, which counts custom features too
     */
    @Deprecated(since = "1.2.0")
    public Map<Feature, Double> importances(Encoding encoding) {
        Map<Feature, Double> shares = new LinkedHashMap<>();
        gainShares(encoding).forEach((definition, share) -> {
            if (definition instanceof Feature feature) {
                shares.put(feature, share);
            }
        });
        return shares;
    }

    /** Each tested feature's share of the gain of all splits, largest first. */
    public Map<FeatureDefinition, Double> gainShares(Encoding encoding) {
        Map<FeatureDefinition, Double> gains = new LinkedHashMap<>();
        for (Tree tree : trees) {
            for (int node = 0; node < tree.size(); node++) {
                if (tree.column()[node] >= 0) {
                    gains.merge(encoding.columns().get(tree.column()[node]).definition(), tree.gain(node), Double::sum);
                }
            }
        }
        double total = gains.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<FeatureDefinition, Double> shares = new LinkedHashMap<>();
        gains.entrySet().stream()
                .sorted(Map.Entry.<FeatureDefinition, Double>comparingByValue().reversed())
                .forEach(entry -> shares.put(entry.getKey(), total > 0 ? entry.getValue() / total : 0));
        return shares;
    }
}
