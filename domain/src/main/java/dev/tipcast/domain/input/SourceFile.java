package dev.tipcast.domain.input;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.style.ValueStyle;
import dev.tipcast.domain.trip.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.immutables.value.Value;

/** One file of the input, and how it was understood. */
@Value.Immutable
@ValueStyle
public interface SourceFile {
    /** Its path or URI, without credentials. */
    String location();

    /** Its size on disk. */
    long bytes();

    /** Such as "Parquet" or "CSV". */
    String format();

    /** The layout that its columns match, such as "green". */
    String layout();

    /** How it is written, such as "UTF-16, semicolons, decimal comma"; empty when there is nothing to say. */
    @Value.Default
    default String dialect() {
        return "";
    }

    /** The version or snapshot at which a table was read; empty for a plain file, and a table without versions. */
    @Value.Default
    default Optional<String> version() {
        return Optional.empty();
    }

    /** The columns that were read, in the file's order, each with its field. */
    Map<String, Field> columns();

    /** The columns that hold no trip field. */
    List<String> ignoredColumns();

    /**
     * About how many rows it has, before it is read. Default: not known.
     *
     * @hidden
     */
    @Internal
    @Value.Default
    @Value.Auxiliary
    default OptionalLong estimatedRows() {
        return OptionalLong.empty();
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SourceFile}. */
    final class Builder extends ImmutableSourceFile.Builder {}
}
