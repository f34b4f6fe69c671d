package dev.tipcast.domain.example;

import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.Internal;
import java.util.List;

/**
 * A table of encoded trips. In Spark it has one binary column, which holds {@link Example#pack}.
 *
 * @param <T> the engine's table
 * @param table the rows, of all parts
 * @param encoding what encoded them
 * @param counts how many there are
 * @param warnings what the user should know about how they were split
 * @param outOfFold for Tipcast itself: what encoded each fold of the training trips, when features are learned from tips
 */
public record Examples<T>(
        T table, Encoding encoding, PartCounts counts, List<String> warnings, List<Encoding> outOfFold) {
    /** Examples of which there is nothing more to say. */
    public Examples(T table, Encoding encoding, PartCounts counts) {
        this(table, encoding, counts, List.of(), List.of());
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public Examples {}

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<Encoding> outOfFold() {
        return outOfFold;
    }
}
