package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The columns that a job takes from a table of trips, and the one way from such a row back to a {@link Trip}. A null is
 * a value that the meter recorded as none, unless the row's {@link #UNKNOWN} or {@link #UNKNOWN_COLUMNS} says otherwise.
 */
public final class TripColumns implements Serializable {
    /** A long with the bit of each {@link Field#ordinal} that the row's source does not know. */
    public static final String UNKNOWN = "_unknown";

    /** Null, or the {@link NameList} of the table's own columns that the row's source does not know. */
    public static final String UNKNOWN_COLUMNS = "_unknown_columns";

    private static final long serialVersionUID = 1L;

    private final Field[] fields;
    private final long wanted;
    private final String[] ownColumns;
    private final String[] marks;

    private TripColumns(Field[] fields, long wanted, String[] ownColumns, String[] marks) {
        this.fields = fields;
        this.wanted = wanted;
        this.ownColumns = ownColumns;
        this.marks = marks;
    }

    /**
     * The wanted fields, and those of the own columns that the trips have.
     *
     * @param tableColumns the names of all of the table's columns
     */
    public static TripColumns of(
            Trips<?> trips, String[] tableColumns, Collection<Field> wanted, Collection<String> ownColumns) {
        Set<String> present = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        present.addAll(List.of(tableColumns));
        String[] own = ownColumns.stream().filter(present::contains).toArray(String[]::new);
        return new TripColumns(
                trips.fields().stream().filter(wanted::contains).toArray(Field[]::new),
                bits(wanted),
                own,
                own.length > 0 && present.contains(UNKNOWN_COLUMNS)
                        ? new String[] {unknown(trips, tableColumns), UNKNOWN_COLUMNS}
                        : new String[] {unknown(trips, tableColumns)});
    }

    /** The {@link #UNKNOWN} of each row, as SQL. A table without one, as from a caller's own reader, knows its fields. */
    public static String unknown(Trips<?> trips, String[] tableColumns) {
        return List.of(tableColumns).contains(UNKNOWN) ? UNKNOWN : "CAST(" + ~bits(trips.fields()) + " AS BIGINT)";
    }

    /** The bit of each field's ordinal. */
    public static long bits(Collection<Field> fields) {
        return fields.stream().mapToLong(field -> 1L << field.ordinal()).reduce(0, (left, right) -> left | right);
    }

    /** A column's name as SQL must have it. */
    public static String quoted(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    /** An own column as the text that a trip holds, in SQL. */
    public static String asText(String name) {
        return "CAST(" + quoted(name) + " AS STRING)";
    }

    /** What to select, as SQL. */
    public String[] expressions() {
        return Stream.of(
                        Arrays.stream(fields).map(Field::id),
                        Arrays.stream(ownColumns).map(TripColumns::asText),
                        Arrays.stream(marks))
                .flatMap(Function.identity())
                .toArray(String[]::new);
    }

    /** The trip in a row that starts with the {@link #expressions}. */
    public <R> Trip read(R row, RowAccess<R> cells) {
        int mark = fields.length + ownColumns.length;
        Trip.Builder trip = Trip.builder().knowing(wanted & ~cells.bits().at(row, mark));
        for (int i = 0; i < fields.length; i++) {
            if (!cells.isNull().at(row, i)) {
                Field field = fields[i];
                switch (field.kind()) {
                    case CODE -> trip.code(field, cells.text().at(row, i));
                    case TIME ->
                        trip.number(field, (double) Math.floorDiv(cells.bits().at(row, i), 1_000_000));
                    case WHOLE -> trip.number(field, cells.whole().at(row, i));
                    case DECIMAL -> trip.number(field, cells.decimal().at(row, i));
                }
            }
        }
        String unknown = marks.length > 1 && !cells.isNull().at(row, mark + 1)
                ? cells.text().at(row, mark + 1)
                : null;
        for (int i = fields.length; i < mark; i++) {
            String name = ownColumns[i - fields.length];
            if (!cells.isNull().at(row, i)) {
                trip.column(name, cells.text().at(row, i));
            } else if (!NameList.holds(unknown, name)) {
                trip.column(name, null);
            }
        }
        return trip.buildOnce();
    }
}
