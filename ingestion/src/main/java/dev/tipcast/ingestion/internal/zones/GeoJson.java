package dev.tipcast.ingestion.internal.zones;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the features of GeoJSON, in a collection or one after another, and of TopoJSON. Only polygons are kept. */
final class GeoJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Gives the points of a polygon's ring, as x, y, x, y and so on. */
    interface Rings {
        double[] points(JsonNode ring) throws IOException;
    }

    private GeoJson() {}

    /** @throws UncheckedIOException when the text itself cannot be read */
    static List<ZoneRecord> read(Reader text) throws IOException {
        List<ZoneRecord> records = new ArrayList<>();
        for (JsonNode root : roots(text)) {
            for (JsonNode each : root.isArray() ? root : List.of(root)) {
                addRecords(each, records);
            }
        }
        return records;
    }

    private static List<JsonNode> roots(Reader text) throws IOException {
        List<JsonNode> roots = new ArrayList<>();
        try (JsonParser json = JSON.createParser(text)) {
            ShapeTrees trees = new ShapeTrees(json);
            while (json.nextToken() != null) {
                roots.add(trees.root());
            }
        } catch (StreamConstraintsException e) {
            throw new IOException(e.getOriginalMessage(), e);
        } catch (JsonProcessingException e) {
            throw new IOException("it is not valid JSON (" + e.getOriginalMessage() + ")", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return roots;
    }

    /** Of one geometry. */
    static List<double[]> rings(String geometry) throws IOException {
        return rings(roots(new StringReader(geometry)).get(0), "coordinates", ShapeTrees::points);
    }

    private static void addRecords(JsonNode root, List<ZoneRecord> records) throws IOException {
        if (root.has("arcs")) {
            Topology topology = new Topology(root);
            for (JsonNode zone : topology.zones()) {
                records.add(new ZoneRecord(attributes(zone), rings(zone, "arcs", topology)));
            }
        } else if (root.has("geometry") || root.path("features").isArray()) {
            for (JsonNode feature : root.has("geometry") ? List.of(root) : root.path("features")) {
                records.add(new ZoneRecord(
                        attributes(feature), rings(feature.path("geometry"), "coordinates", ShapeTrees::points)));
            }
        } else {
            throw new IOException("it is JSON, but not a GeoJSON FeatureCollection");
        }
    }

    private static Map<String, String> attributes(JsonNode feature) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
            attributes.put(property.getKey(), property.getValue().asText(""));
        }
        if (feature.hasNonNull("id")) {
            attributes.putIfAbsent(ZoneColumns.FEATURE_ID, feature.get("id").asText());
        }
        return attributes;
    }

    /** The two formats differ only in the member that holds a polygon, and in how a ring is written. */
    private static List<double[]> rings(JsonNode geometry, String member, Rings written) throws IOException {
        List<double[]> rings = new ArrayList<>();
        for (JsonNode part : geometry.path("geometries")) {
            rings.addAll(rings(part, member, written));
        }
        Iterable<JsonNode> polygons =
                switch (geometry.path("type").asText()) {
                    case "Polygon" -> List.of(geometry.path(member));
                    case "MultiPolygon" -> geometry.path(member);
                    default -> List.of();
                };
        for (JsonNode polygon : polygons) {
            if (polygon.isPojo()) {
                throw new IOException("a polygon has a point that is not a pair of numbers");
            }
            for (JsonNode ring : polygon) {
                rings.add(written.points(ring));
            }
        }
        return rings;
    }
}
