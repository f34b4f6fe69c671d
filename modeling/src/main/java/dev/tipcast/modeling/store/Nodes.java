package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Shorthand for building JSON. */
final class Nodes {
    private Nodes() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static <V> ArrayNode array(List<V> values, Function<V, JsonNode> writer) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(values.stream().map(writer).toList());
    }

    static ArrayNode texts(List<String> values) {
        return array(values, JsonNodeFactory.instance::textNode);
    }

    static ArrayNode numbers(List<Double> values) {
        return array(values, JsonNodeFactory.instance::numberNode);
    }

    static ArrayNode numbers(double[] values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        Arrays.stream(values).forEach(array::add);
        return array;
    }

    static ArrayNode wholes(int[] values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        Arrays.stream(values).forEach(array::add);
        return array;
    }
}
