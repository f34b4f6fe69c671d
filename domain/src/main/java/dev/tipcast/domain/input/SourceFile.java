package dev.tipcast.domain.input;

import dev.tipcast.domain.style.ValueStyle;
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

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SourceFile}. */
    final class Builder extends ImmutableSourceFile.Builder {}
}
