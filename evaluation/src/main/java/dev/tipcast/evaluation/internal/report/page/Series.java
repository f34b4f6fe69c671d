package dev.tipcast.evaluation.internal.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.text.Display;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points that are drawn alike. Each holds x and y, then a size for a dot; a box holds x and five values, a cell adds a
 * count and a share, and a heat map's point a value and a count.
 */
public record Series(String name, Mark mark, Tone tone, List<double[]> points) {
    /** What is drawn for a point. */
    public enum Mark {
        BAR,
        BIN,
        LINE,
        MARKED_LINE,
        GUIDE,
        AREA,
        DOT,
        BOX,
        CELL,
        HEAT,
        SLICE
    }

    /** Keeps a meaning in one colour from chart to chart. */
    public enum Tone {
        NEXT,
        ALL,
        CARD,
        OTHER,
        BASELINE,
        INK
    }

    /** One point for each item, at its index. */
    public static <T> Series over(String name, Mark mark, Tone tone, List<T> items, ToDoubleFunction<T> value) {
        return new Series(
                name,
                mark,
                tone,
                IntStream.range(0, items.size())
                        .mapToObj(index -> new double[] {index, value.applyAsDouble(items.get(index))})
                        .toList());
    }

    /** One point for each item, where the two functions put it. */
    public static <T> Series at(
            String name, Mark mark, Tone tone, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Series(
                name,
                mark,
                tone,
                items.stream()
                        .map(item -> new double[] {x.applyAsDouble(item), y.applyAsDouble(item)})
                        .toList());
    }

    /** A dashed straight line to compare with. */
    public static Series guide(String name, double fromX, double fromY, double toX, double toY) {
        return new Series(
                name, Mark.GUIDE, Tone.BASELINE, List.of(new double[] {fromX, fromY}, new double[] {toX, toY}));
    }

    boolean isEmpty() {
        return points.stream().noneMatch(point -> Double.isFinite(point[0]) && Double.isFinite(point[1]));
    }

    ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("name", Display.shorten(name, 80));
        json.put("mark", mark.name().toLowerCase(Locale.ROOT));
        json.put("tone", tone.name().toLowerCase(Locale.ROOT));
        ArrayNode data = json.putArray("points");
        points.forEach(point -> addNumbers(data.addArray(), point));
        return json;
    }

    static void addNumbers(ArrayNode json, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                json.addNull();
            } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                json.add((long) value);
            } else {
                json.add((float) value);
            }
        }
    }
}
