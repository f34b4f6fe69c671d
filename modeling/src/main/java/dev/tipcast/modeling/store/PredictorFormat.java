package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.forecast.BillLine;
import dev.tipcast.domain.internal.forecast.PlaceColumns;
import dev.tipcast.domain.internal.forecast.PlaceTable;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import java.util.Arrays;

/** A model's arithmetic, as it is stored. */
final class PredictorFormat {
    private PredictorFormat() {}

    static ObjectNode write(Predictor predictor) {
        ObjectNode json = Nodes.object();
        if (predictor instanceof Linear linear) {
            json.put("type", "linear").put("intercept", linear.intercept());
            json.set("terms", Nodes.array(linear.terms(), PredictorFormat::writeTerm));
        } else if (predictor instanceof TreeEnsemble ensemble) {
            json.put("type", "trees").put("base", ensemble.base()).put("single_precision", ensemble.singlePrecision());
            json.set("trees", Nodes.array(ensemble.trees(), PredictorFormat::writeTree));
            ensemble.start()
                    .ifPresent(line -> json.putObject("line")
                            .put("column", line.column())
                            .put("intercept", line.intercept())
                            .put("slope", line.slope())
                            .put("typical_bill", line.typicalBill()));
        } else if (predictor instanceof PaymentRule rule) {
            json.put("type", "payment_rule")
                    .put("payment_column", rule.paymentColumn())
                    .put("fare_column", rule.fareColumn())
                    .put("overall_rate", rule.overallRate())
                    .put("typical_fare", rule.typicalFare());
            json.set("rates", Nodes.numbers(rule.rates()));
            if (rule.intercepts().length > 0) {
                json.set("intercepts", Nodes.numbers(rule.intercepts()));
            }
            PlaceTable table = rule.table();
            if (table != null) {
                json.set("table", writeTable(table));
            }
        } else {
            throw new IllegalStateException("No file format for " + predictor.getClass());
        }
        return json;
    }

    static Predictor read(Entry json, Encoding encoding) {
        String type = json.get("type").text();
        return switch (type) {
            case "linear" ->
                new Linear(json.get("intercept").number(), json.get("terms").list(PredictorFormat::readTerm));
            case "trees" -> readTrees(json);
            case "payment_rule" ->
                new PaymentRule(
                        json.get("payment_column").whole(),
                        json.get("fare_column").whole(),
                        json.get("rates").numbers(),
                        json.get("overall_rate").number(),
                        json.get("typical_fare").number(),
                        json.find("intercepts").map(Entry::numbers).orElse(new double[0]),
                        json.find("table")
                                .map(table -> readTable(table, encoding))
                                .orElse(null));
            default -> throw new Entry.UnknownName(json.path() + " has the unknown type '" + type + "'");
        };
    }

    private static TreeEnsemble readTrees(Entry json) {
        TreeEnsemble trees = new TreeEnsemble(
                json.get("base").number(),
                json.get("trees").list(PredictorFormat::readTree),
                json.get("single_precision").flag());
        return json.find("line")
                .map(line -> trees.startingFrom(new BillLine(
                        line.get("column").whole(),
                        line.get("intercept").number(),
                        line.get("slope").number(),
                        line.get("typical_bill").number())))
                .orElse(trees);
    }

    private static ObjectNode writeTable(PlaceTable table) {
        ObjectNode json = Nodes.object().put("coordinates", table.places().coordinates());
        json.set("columns", Nodes.wholes(table.places().columns()));
        Arrays.stream(table.keys()).forEach(json.putArray("keys")::add);
        return json.set("thousandths", Nodes.wholes(table.thousandths()));
    }

    private static PlaceTable readTable(Entry json, Encoding encoding) {
        return new PlaceTable(
                new PlaceColumns(
                        json.get("columns").wholes(),
                        encoding.columns().size(),
                        json.get("coordinates").flag()),
                Arrays.stream(json.get("keys").numbers())
                        .mapToLong(key -> (long) key)
                        .toArray(),
                json.get("thousandths").wholes());
    }

    private static ObjectNode writeTerm(Linear.Term term) {
        ObjectNode json = Nodes.object()
                .put("column", term.column())
                .put("categorical", term.categorical())
                .put("when_missing", term.whenMissing())
                .put("average", term.average());
        json.set("weights", Nodes.numbers(term.weights()));
        return json;
    }

    private static Linear.Term readTerm(Entry json) {
        return new Linear.Term(
                json.get("column").whole(),
                json.get("categorical").flag(),
                json.get("weights").numbers(),
                json.get("when_missing").number(),
                json.get("average").number());
    }

    private static ObjectNode writeTree(Tree tree) {
        ObjectNode json = Nodes.object();
        json.set("column", Nodes.wholes(tree.column()));
        json.set("left", Nodes.wholes(tree.left()));
        ArrayNode thresholds = json.putArray("threshold");
        ArrayNode missingLeft = json.putArray("missing_left");
        for (int node = 0; node < tree.size(); node++) {
            // Widened, so that a reader who parses doubles gets the very same number.
            thresholds.add((double) tree.threshold()[node]);
            missingLeft.add(tree.missingLeft()[node] ? 1 : 0);
        }
        json.set("left_categories", Nodes.array(Arrays.asList(tree.leftCategories()), Nodes::wholes));
        json.set("value", Nodes.numbers(tree.value()));
        json.set("cover", Nodes.numbers(tree.cover()));
        return json;
    }

    private static Tree readTree(Entry json) {
        double[] widened = json.get("threshold").numbers();
        float[] thresholds = new float[widened.length];
        for (int node = 0; node < widened.length; node++) {
            thresholds[node] = (float) widened[node];
        }
        int[] flags = json.get("missing_left").wholes();
        boolean[] missingLeft = new boolean[flags.length];
        for (int node = 0; node < flags.length; node++) {
            missingLeft[node] = flags[node] != 0;
        }
        Entry categories = json.get("left_categories");
        int[][] leftCategories = new int[categories.length()][];
        Arrays.setAll(leftCategories, node -> new Entry(categories.node().get(node), categories.path()).wholes());
        return new Tree(
                json.get("column").wholes(),
                json.get("left").wholes(),
                thresholds,
                leftCategories,
                missingLeft,
                json.get("value").numbers(),
                json.get("cover").numbers());
    }
}
