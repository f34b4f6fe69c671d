package dev.tipcast.ingestion.internal.format;

import dev.tipcast.ingestion.internal.unpack.Blob;
import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Named columns in one file or table, whatever its format. It holds no rows, and travels to the executors. */
public interface FileTable extends Serializable {
    /**
     * A part that one task can read alone.
     *
     * @param start where it begins; zero for the first part
     * @param end where it ends
     * @param rows an estimate, for sharing out the work
     * @param detail whatever else its format needs to open it
     */
    record Part(long start, long end, long rows, @Nullable Serializable detail) implements Serializable {
        public Part(long start, long end, long rows) {
            this(start, end, rows, null);
        }

        public static Part whole(long rows) {
            return new Part(0, Long.MAX_VALUE, rows);
        }
    }

    Blob blob();

    default String location() {
        return blob().location();
    }

    String format();

    /** What is worth knowing about how it is written. */
    default List<String> dialect() {
        return List.of();
    }

    /** The version that is read, of a table that has versions. */
    default Optional<String> version() {
        return Optional.empty();
    }

    List<String> columns();

    /** The type that holds the column's values without loss. */
    default DataType type(int column) {
        return DataTypes.StringType;
    }

    /** The column's least and greatest value, where those are known without reading it; else empty. */
    default List<Object> bounds(int column) {
        return List.of();
    }

    /** The columns of another table that stands beside the trips, such as their statistics. */
    default BitSet sideColumns() {
        return new BitSet();
    }

    /** Whether its writer may have used a decimal comma even though no number in sight shows one. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** At least one. Asked on the driver only. */
    List<Part> parts();

    /** Empty when only reading them would tell. */
    default OptionalLong estimatedRows() {
        return OptionalLong.of(parts().stream().mapToLong(Part::rows).sum());
    }

    /** A part that starts with the first rows. */
    default Part head() {
        return parts().get(0);
    }

    /** Opens a part. Only the wanted columns may be asked for. */
    RowCursor open(Part part, BitSet wanted, Configuration configuration) throws IOException;
}
