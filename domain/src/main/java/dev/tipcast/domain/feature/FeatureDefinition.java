package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a model may know about a trip: a built-in {@link Feature}, or a {@link CustomFeature}. */
public sealed interface FeatureDefinition extends Serializable permits Feature, CustomFeature {
    /** The name used in recipes, model files and reports. */
    String id();

    /** Whether its values are categories and not numbers. */
    boolean categorical();

    /** The fields without which it has no value. */
    List<Field> needs();

    /** Every field that it looks at: those that it needs, and those that it can do without. */
    List<Field> reads();

    /** The input's own columns that it needs. */
    default List<String> columns() {
        return List.of();
    }

    /** The trip's value, or NaN when it is missing or the feature is categorical. */
    double number(Trip trip);

    /** The trip's value as a category, or null when it is missing. A number is given as text. */
    @Nullable
    String category(Trip trip);

    /**
     * Whether each field and column that it needs has a value, or is known to have none.
     *
     * @hidden
     */
    @Internal
    default boolean isKnownTo(Trip trip) {
        for (Field field : needs()) {
            if (!trip.knows(field)) {
                return false;
            }
        }
        return columns().isEmpty() || columns().stream().allMatch(trip::knowsColumn);
    }
}
