package dev.tipcast.ingestion.internal.detect;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.trip.NestedFields;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.BitSet;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.unsafe.types.VariantVal;
import org.jspecify.annotations.Nullable;

/**
 * A column that holds whole trips, as the body of a message or a change record does. Such trips are not read, since
 * only the user knows what the rest of each record says about them; but no mapping of columns can reach them either.
 *
 * @param path the column, and the members inside it that lead to the trip
 * @param form how the column holds it, as a phrase
 */
record WrappedTrips(String path, String form) {
    private static final int ROWS_SEARCHED = 20;

    private static final int FIELDS_OF_A_TRIP = 2;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Looks into the first rows of the columns that are no fields. */
    static Optional<WrappedTrips> find(FileTable table, ColumnBindings columns, Configuration configuration)
            throws IOException {
        BitSet others = new BitSet();
        columns.others().stream()
                .filter(column -> column < table.columns().size() && !(table.type(column) instanceof NumericType))
                .forEach(others::set);
        try (RowCursor rows = table.open(table.head(), others, configuration)) {
            for (int count = 0; count < ROWS_SEARCHED && rows.next(); count++) {
                Optional<WrappedTrips> found = others.stream()
                        .mapToObj(column -> in(columns.label(column), rows.fieldValue(column)))
                        .flatMap(Optional::stream)
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    InputFault refusal(String location) {
        return new InputFault(location + " holds its trips " + place() + ". " + advice());
    }

    /** For a table whose own columns pass for trips too. */
    String warning() {
        return "The trip fields " + place() + " in %s are not read. " + advice();
    }

    private String place() {
        return form + " inside '" + path + "'";
    }

    private String advice() {
        return Control.COLUMNS
                + " cannot reach them there: save those values as a file of their own, such as JSON with one trip on"
                + " each line, and give that.";
    }

    private static Optional<WrappedTrips> in(String column, @Nullable Object value) {
        if (!(value instanceof String || value instanceof VariantVal)) {
            return path(column, value).map(path -> new WrappedTrips(path, "as a struct"));
        }
        String text = value.toString();
        // Base64 of a brace and a quote.
        return text.startsWith("eyJ")
                ? path(column, parsed(fromBase64(text))).map(path -> new WrappedTrips(path, "as JSON in Base64"))
                : path(column, parsed(text)).map(path -> new WrappedTrips(path, "as JSON"));
    }

    private static Optional<String> path(String column, @Nullable Object value) {
        return NestedFields.path(column, value, FIELDS_OF_A_TRIP);
    }

    private static @Nullable Object parsed(String text) {
        try {
            return text.startsWith("{") || text.startsWith("[") ? JSON.readValue(text, Object.class) : null;
        } catch (JsonProcessingException noJson) {
            return null;
        }
    }

    private static String fromBase64(String text) {
        try {
            return new String(Base64.getDecoder().decode(text), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException noBase64) {
            return "";
        }
    }
}
