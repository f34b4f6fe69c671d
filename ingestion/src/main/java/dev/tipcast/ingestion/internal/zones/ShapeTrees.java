package dev.tipcast.ingestion.internal.zones;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Reads the JSON of shapes as trees in which each list of points is one array, a tenth the size of its nodes. */
final class ShapeTrees {
    /** Two for each point. */
    static final long MOST_COORDINATES = 20_000_000;

    private static final long MOST_VALUES = 2_000_000;
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final JsonParser json;
    private long coordinates;
    private long values;

    ShapeTrees(JsonParser json) {
        this.json = json;
    }

    /** A ring or an arc of a tree that was read here, as x, y, x, y and so on. */
    static double[] points(JsonNode list) throws IOException {
        if (list instanceof POJONode packed && packed.getPojo() instanceof double[] points) {
            return points;
        }
        if (!list.isEmpty()) {
            throw new IOException("a polygon has a point that is not a pair of numbers");
        }
        return new double[0];
    }

    static StreamConstraintsException tooManyPoints() {
        return new StreamConstraintsException("its outlines have more than ten million points");
    }

    /** The value that begins at the parser's token. */
    JsonNode root() throws IOException {
        return value(true);
    }

    private JsonNode value(boolean root) throws IOException {
        countValue();
        if (json.isExpectedStartArrayToken()) {
            ArrayNode array = NODES.arrayNode();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                array.add(value(root));
            }
            return array;
        }
        if (!json.isExpectedStartObjectToken()) {
            return Objects.<JsonNode>requireNonNullElse(json.readValueAsTree(), NODES.nullNode());
        }
        ObjectNode object = NODES.objectNode();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            // Further down, a topology's arcs are references to those of the root.
            boolean ofPoints = name.equals("coordinates") || (root && name.equals("arcs"));
            object.set(
                    name,
                    json.nextToken() == JsonToken.START_ARRAY && ofPoints ? positions(json.nextToken()) : value(false));
        }
        return object;
    }

    /** The rest of an array of positions, at any depth, from its first token. */
    private JsonNode positions(JsonToken first) throws IOException {
        countValue();
        ArrayNode others = NODES.arrayNode();
        DoubleStream.Builder points = DoubleStream.builder();
        for (JsonToken token = first; token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token != JsonToken.START_ARRAY) {
                others.add(value(false));
            } else if (json.nextToken().isNumeric()) {
                addPoint(points);
            } else {
                others.add(positions(json.currentToken()));
            }
        }
        double[] packed = points.build().toArray();
        return others.isEmpty() && packed.length > 0 ? NODES.pojoNode(packed) : others;
    }

    /** A height is passed over. NaN stands for what is no number. */
    private void addPoint(DoubleStream.Builder points) throws IOException {
        coordinates += 2;
        if (coordinates > MOST_COORDINATES) {
            throw tooManyPoints();
        }
        points.add(json.getDoubleValue());
        points.add(json.nextToken().isNumeric() ? json.getDoubleValue() : Double.NaN);
        while (json.currentToken() != JsonToken.END_ARRAY) {
            json.skipChildren().nextToken();
        }
    }

    private void countValue() throws IOException {
        if (++values > MOST_VALUES) {
            throw new StreamConstraintsException("it holds more than two million values beside its points");
        }
    }
}
