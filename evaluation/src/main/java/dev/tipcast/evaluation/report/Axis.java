package dev.tipcast.evaluation.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;

/** A chart's axis. On an axis of categories, a point's coordinate is its category's index. */
record Axis(String name, Unit unit, List<String> categories, double min, double max) {
    /** How the values are written. A percentage is given as a share of 1, and a time as milliseconds since 1970. */
    enum Unit {
        CATEGORY,
        NUMBER,
        PERCENT,
        DOLLARS,
        TIME
    }

    static Axis of(String name, Unit unit) {
        return new Axis(name, unit, List.of(), Double.NaN, Double.NaN);
    }

    static Axis number(String name) {
        return of(name, Unit.NUMBER);
    }

    static Axis percent(String name) {
        return of(name + " (%)", Unit.PERCENT);
    }

    static Axis dollars(String name) {
        return of(name + " ($)", Unit.DOLLARS);
    }

    static Axis categories(String name, List<String> categories) {
        return new Axis(name, Unit.CATEGORY, categories, Double.NaN, Double.NaN);
    }

    /** The same axis with fixed ends; NaN leaves an end to the data. */
    Axis between(double from, double to) {
        return new Axis(name, unit, categories, from, to);
    }

    /** The same axis of shares, from a round one at or below this, up to 1. */
    Axis downTo(double lowest) {
        double step = Histogram.roundStep(Math.max(0.01, (1 - lowest) / 5));
        return between(Math.max(0, 1 - step * Math.max(1, Math.ceil((1 - lowest) / step))), 1);
    }

    ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("name", Figures.shorten(name, 80)).put("unit", unit.name().toLowerCase(Locale.ROOT));
        ArrayNode labels = json.putArray("categories");
        categories.forEach(category -> labels.add(Figures.shorten(category, 80)));
        if (!Double.isNaN(min)) {
            json.put("min", min);
        }
        if (!Double.isNaN(max)) {
            json.put("max", max);
        }
        return json;
    }
}
