package dev.tipcast.domain.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * An algorithm's settings.
 *
 * @param values by name, in order; each is an Integer, Double, Boolean or String
 */
public record Settings(Map<String, Object> values) {
    /** No settings. */
    public static final Settings NONE = new Settings(Map.of());

    /** Copies the values. */
    public Settings {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** These settings, with one added or replaced. */
    public Settings with(String name, Object value) {
        return with(new Settings(Map.of(name, value)));
    }

    /** These settings, with the others added or replacing them. */
    public Settings with(Settings overrides) {
        Map<String, Object> merged = new LinkedHashMap<>(values);
        merged.putAll(overrides.values);
        return new Settings(merged);
    }

    /** A setting that is a number. */
    public double number(String name) {
        return ((Number) value(name)).doubleValue();
    }

    /** A setting that is a whole number. */
    public int whole(String name) {
        return ((Number) value(name)).intValue();
    }

    /** A setting that is true or false. */
    public boolean flag(String name) {
        return (Boolean) value(name);
    }

    /** A setting, as text. */
    public String text(String name) {
        return value(name).toString();
    }

    private Object value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    /** Such as {@code trees=25, max_depth=5}. */
    @Override
    public String toString() {
        return values.keySet().stream().map(name -> name + "=" + text(name)).collect(Collectors.joining(", "));
    }
}
