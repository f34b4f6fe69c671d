package dev.tipcast.modeling.training;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A booster in XGBoost's JSON format, with one tree for each round. */
final class XgboostModel {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode root;
    private final JsonNode booster;

    XgboostModel(byte[] json) {
        try {
            // XGBoost writes the threshold of a categorical split as a bare NaN.
            root = JSON.reader()
                    .with(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException("XGBoost wrote a model that is not JSON", e);
        }
        booster = root.at("/learner/gradient_booster/model");
    }

    int rounds() {
        return booster.path("trees").size();
    }

    void keepRounds(int rounds) {
        truncate("trees", rounds);
        truncate("tree_info", rounds);
        truncate("iteration_indptr", rounds + 1);
        booster.withObjectProperty("gbtree_model_param").put("num_trees", Integer.toString(rounds));
    }

    private void truncate(String name, int size) {
        ArrayNode array = booster.withArrayProperty(name);
        while (array.size() > size) {
            array.remove(array.size() - 1);
        }
    }

    /** Sends missing values where their stand-ins went in the fit, so that the booster needs none afterwards. */
    void routeMissingValues(IndexedLayout layout) {
        for (JsonNode tree : booster.path("trees")) {
            Map<Integer, int[]> categories = categoriesByNode(tree);
            ArrayNode left = tree.withArrayProperty("default_left");
            for (int node = 0; node < left.size(); node++) {
                float standIn =
                        layout.whenMissing(tree.path("split_indices").path(node).intValue());
                int[] right = categories.get(node);
                boolean goesLeft = right == null
                        ? standIn < tree.path("split_conditions").path(node).floatValue()
                        : Arrays.binarySearch(right, (int) standIn) < 0;
                left.set(node, goesLeft ? 1 : 0);
            }
        }
    }

    TreeEnsemble ensemble(IndexedLayout layout, boolean logOdds) {
        float baseScore = Float.parseFloat(
                root.at("/learner/learner_model_param/base_score").asText().replaceAll("[\\[\\]]", ""));
        List<Tree> trees = new ArrayList<>();
        booster.path("trees")
                .forEach(tree -> trees.add(
                        branch(tree, 0, categoriesByNode(tree), layout).flatten()));
        return new TreeEnsemble(logOdds ? (float) -Math.log(1 / baseScore - 1) : baseScore, trees, true);
    }

    private static Branch branch(JsonNode tree, int node, Map<Integer, int[]> categories, IndexedLayout layout) {
        float condition = tree.path("split_conditions").path(node).floatValue();
        int leftChild = tree.path("left_children").path(node).intValue();
        if (leftChild < 0) {
            return Branch.leaf(condition, tree.path("sum_hessian").path(node).doubleValue());
        }
        Branch yes = branch(tree, leftChild, categories, layout);
        Branch no = branch(tree, tree.path("right_children").path(node).intValue(), categories, layout);
        int slot = tree.path("split_indices").path(node).intValue();
        boolean missingYes = tree.path("default_left").path(node).asBoolean();
        if (layout.knownCategories(slot) == 0) {
            return Branch.byNumber(layout.column(slot), Math.nextDown(condition), missingYes, yes, no);
        }
        // XGBoost sends the listed categories right, and a Tree sends them left.
        int[] listed = categories.getOrDefault(node, new int[0]);
        return Branch.byCategory(
                layout.column(slot),
                listed.length > 0 ? listed : new int[] {layout.knownCategories(slot)},
                !missingYes,
                no,
                yes);
    }

    private static Map<Integer, int[]> categoriesByNode(JsonNode tree) {
        Map<Integer, int[]> byNode = new HashMap<>();
        for (int i = 0; i < tree.path("categories_nodes").size(); i++) {
            int start = tree.path("categories_segments").path(i).intValue();
            int end = start + tree.path("categories_sizes").path(i).intValue();
            byNode.put(
                    tree.path("categories_nodes").path(i).intValue(),
                    IntStream.range(start, end)
                            .map(at -> tree.path("categories").path(at).intValue())
                            .sorted()
                            .toArray());
        }
        return byNode;
    }

    void save(String folder, Configuration hadoop) throws IOException {
        Path parent = new Path(folder);
        FileSystem files = parent.getFileSystem(hadoop);
        files.mkdirs(parent);
        try (OutputStream out = files.create(new Path(parent, "xgboost.json"), false)) {
            out.write(JSON.writer()
                    .without(com.fasterxml.jackson.core.json.JsonWriteFeature.WRITE_NAN_AS_STRINGS)
                    .writeValueAsBytes(root));
        }
    }
}
