package dev.tipcast.ingestion.internal.zones;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;

/** A TopoJSON file, whose rings are made of the arcs that neighbours share. */
final class Topology implements GeoJson.Rings {

    private final JsonNode objects;
    private final List<double[]> arcs = new ArrayList<>();
    private long coordinates;

    Topology(JsonNode root) throws IOException {
        objects = root.path("objects");
        for (JsonNode arc : root.path("arcs")) {
            double[] points = ShapeTrees.points(arc);
            arcs.add(root.has("transform") ? placed(points, root.get("transform")) : points);
        }
    }

    /** The geometries of the layer with the most polygons, since others may outline boroughs or the coast. */
    Iterable<JsonNode> zones() {
        Iterable<JsonNode> fullest = List.of();
        long most = 0;
        for (JsonNode layer : objects) {
            Iterable<JsonNode> geometries = layer.has("geometries") ? layer.get("geometries") : List.of(layer);
            long polygons = StreamSupport.stream(geometries.spliterator(), false)
                    .filter(geometry -> geometry.path("type").asText().endsWith("Polygon"))
                    .count();
            if (polygons > most) {
                most = polygons;
                fullest = geometries;
            }
        }
        return fullest;
    }

    /** An arc that is run backwards is named by its number's complement. Each starts where the one before it ends. */
    @Override
    public double[] points(JsonNode ring) throws IOException {
        DoubleStream.Builder points = DoubleStream.builder();
        int skipped = 0;
        for (JsonNode reference : ring) {
            boolean backwards = reference.asInt() < 0;
            int number = backwards ? ~reference.asInt() : reference.asInt();
            if (!reference.isInt() || number >= arcs.size()) {
                throw new IOException("a polygon is made of an arc that the file lacks");
            }
            double[] arc = arcs.get(number);
            coordinates += arc.length;
            // Arcs can be used any number of times, so those of the file do not bound the outlines.
            if (coordinates > ShapeTrees.MOST_COORDINATES) {
                throw ShapeTrees.tooManyPoints();
            }
            for (int step = skipped; step < arc.length; step += 2) {
                int at = backwards ? arc.length - 2 - step : step;
                points.add(arc[at]).add(arc[at + 1]);
            }
            skipped = 2;
        }
        return points.build().toArray();
    }

    /** With a transform, each point is a step on a grid from the one before. */
    private static double[] placed(double[] steps, JsonNode transform) {
        double[] points = new double[steps.length];
        double[] onGrid = new double[2];
        for (int i = 0; i < steps.length; i++) {
            int axis = i % 2;
            onGrid[axis] += steps[i];
            points[i] = onGrid[axis] * transform.path("scale").path(axis).asDouble(1)
                    + transform.path("translate").path(axis).asDouble();
        }
        return points;
    }
}
