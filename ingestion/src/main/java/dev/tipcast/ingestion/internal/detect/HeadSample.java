package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.notation.UnreadableValue;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.TripDraft;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings.Binding;
import dev.tipcast.ingestion.table.TripTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;

/**
 * The first rows of a table. A typed column is left unread where its type or its bounds already say enough, since the
 * start of a Parquet column costs as much to fetch as its whole row group.
 */
final class HeadSample {
    /** Every file of an input is sampled before any is read, so this is just enough to show a column's habits. */
    private static final int ROWS = 500;

    private static final int LONGEST_VALUE = 500;

    private final FileTable table;
    private final BitSet kept = new BitSet();
    private final List<Map<Integer, Object>> rows = new ArrayList<>();
    private int count;
    private boolean simulated;

    /** Reads the bound columns that need it, and the others that are asked for. */
    HeadSample(FileTable table, ColumnBindings columns, Set<Integer> others, Configuration configuration)
            throws IOException {
        this.table = table;
        int own = table.columns().size();
        others.stream().filter(column -> column < own).forEach(kept::set);
        columns.bindings().stream()
                .filter(binding -> binding.column() < own && needsRows(binding, columns))
                .forEach(binding -> kept.set(binding.column()));
        BitSet wanted = (BitSet) kept.clone();
        columns.others().stream()
                .filter(column -> column < own && isText(column))
                .forEach(wanted::set);
        try (RowCursor cursor = table.open(table.head(), wanted, configuration)) {
            for (; count < ROWS && cursor.next(); count++) {
                if (cursor.problem() == null) {
                    rows.add(values(cursor, wanted));
                }
            }
        }
    }

    boolean hasRows() {
        return count > 0;
    }

    boolean isWholeTable() {
        return count < ROWS;
    }

    boolean simulated() {
        return simulated;
    }

    /** Each well-formed row's values by column, without those that are missing or were not read. */
    List<Map<Integer, Object>> rows() {
        return rows;
    }

    /** The column's values that are not missing; for a column that was not read, its bounds. */
    List<Object> values(int column) {
        if (!kept.get(column)) {
            return column < table.columns().size() ? bounds(column) : List.of();
        }
        return rows.stream()
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The field as these columns of one of the {@link #rows} give it, or NaN. The draft holds that trip afterwards. */
    static double number(Map<Integer, Object> row, List<Binding> bindings, Field field, TripDraft draft) {
        draft.clear();
        try {
            bindings.forEach(binding -> draft.value(binding.meaning(), row.get(binding.column())));
        } catch (UnreadableValue e) {
            return Double.NaN;
        }
        draft.complete();
        return draft.numberOf(field);
    }

    private Map<Integer, Object> values(RowCursor cursor, BitSet wanted) {
        Map<Integer, Object> values = new HashMap<>();
        for (int column = wanted.nextSetBit(0); column >= 0; column = wanted.nextSetBit(column + 1)) {
            Object value = cursor.fieldValue(column);
            simulated |= TripTable.SIMULATED.equals(value);
            if (kept.get(column) && cursor.isFilled(column)) {
                values.put(
                        column,
                        value instanceof String text
                                ? text.substring(0, Math.min(text.length(), LONGEST_VALUE))
                                : value);
            }
        }
        return values;
    }

    private boolean needsRows(Binding binding, ColumnBindings columns) {
        int column = binding.column();
        DataType type = table.type(column);
        List<Object> bounds = bounds(column);
        if (binding.field().kind() == Field.Kind.TIME) {
            return !(type.equals(DataTypes.TimestampNTZType) || type.equals(DataTypes.TimestampType))
                    || columns.of(binding.field()).size() > 1
                    || TimeColumns.isCalledDate(columns.names().get(column))
                    || (!bounds.isEmpty()
                            && bounds.stream()
                                    .allMatch(bound -> bound.toString().matches(".*T00:00(:00Z)?")));
        }
        if (type.equals(DataTypes.NullType)
                || (type instanceof NumericType && ValueChecks.takesAnyNumber(binding.field()))) {
            return false;
        }
        return (!(type instanceof NumericType) && binding.field().kind() != Field.Kind.CODE)
                || bounds.isEmpty()
                || ValueChecks.anyFails(binding.meaning(), bounds);
    }

    private List<Object> bounds(int column) {
        return table.bounds(column).stream()
                .filter(bound -> !(bound instanceof byte[]))
                .toList();
    }

    private boolean isText(int column) {
        return table.type(column).equals(DataTypes.StringType)
                || table.type(column).equals(DataTypes.BinaryType);
    }
}
