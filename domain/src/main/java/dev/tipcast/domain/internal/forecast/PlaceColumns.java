package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;

/**
 * The columns that say where a trip went. Stored models depend on the keys.
 *
 * @param width the number of the encoding's columns
 * @param coordinates whether they hold degrees, which count in hundredths, or about a kilometre; else they hold zones
 */
public record PlaceColumns(int[] columns, int width, boolean coordinates) implements Serializable {
    static final long NO_KEY = -1;
    private static final int BITS = 10;

    /** Of a rule with these features. */
    public static PlaceColumns of(Encoding encoding, Collection<? extends FeatureDefinition> features) {
        List<Feature> places = Features.places(features);
        return new PlaceColumns(
                places.stream().mapToInt(encoding::columnOf).toArray(),
                encoding.columns().size(),
                places.stream().noneMatch(Feature::categorical));
    }

    long key(float[] input, int payment) {
        long key = payment;
        for (int column : columns) {
            if (Float.isNaN(input[column]) || Encoding.isUnknown(input, width, column)) {
                return NO_KEY;
            }
            key = (key << BITS)
                    | Math.floorMod((long) Math.floor(input[column] * (coordinates ? 100d : 1d)), 1 << BITS);
        }
        return key;
    }

    static int paymentOf(long key, int columns) {
        return (int) (key >> (BITS * columns));
    }
}
