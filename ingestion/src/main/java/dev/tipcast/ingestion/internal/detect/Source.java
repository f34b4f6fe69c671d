package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.DerivedFields;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.Layout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * A table and all that was found out about it.
 *
 * @param folderValues values that the names of its folders give to every row, as in {@code payment_type=1}; their
 *     columns follow the table's own
 * @param hasRows whether it holds any row
 */
public record Source(
        FileTable table,
        List<String> folderValues,
        ColumnBindings columns,
        Layout layout,
        Conventions conventions,
        boolean simulated,
        boolean hasRows)
        implements Serializable {

    public int ownColumns() {
        return table.columns().size();
    }

    public DataType type(int column) {
        return column < ownColumns() ? table.type(column) : DataTypes.StringType;
    }

    /** The fields that its columns give, and those that follow from them. */
    public Set<Field> fields() {
        return DerivedFields.complete(columns.fields());
    }

    public TripDecoder decoder(Set<Field> wanted) {
        return new TripDecoder(columns, folderValues, conventions, wanted);
    }

    Source with(ColumnBindings other) {
        return new Source(table, folderValues, other, layout, conventions, simulated, hasRows);
    }

    public SourceFile describe() {
        List<String> dialect = new ArrayList<>(table.blob().packings());
        table.version().ifPresent(version -> dialect.add("version " + version));
        dialect.addAll(table.dialect());
        Notation notation = conventions.notation();
        if (notation.decimalMark() == Notation.DecimalMark.COMMA) {
            dialect.add("decimal comma");
        }
        if (notation.dateOrder() != Notation.DateOrder.UNKNOWN) {
            dialect.add(notation.dateOrder() == Notation.DateOrder.DAY_FIRST ? "day first" : "month first");
        }
        Map<String, Field> read = new LinkedHashMap<>();
        columns.bindings().forEach(binding -> read.put(columns.label(binding.column()), binding.field()));
        return SourceFile.builder()
                .location(table.location())
                .bytes(table.blob().bytes())
                .estimatedRows(table.estimatedRows())
                .format(table.format())
                .version(table.version())
                .layout(layout.name())
                .dialect(String.join(", ", dialect))
                .columns(read)
                .ignoredColumns(columns.others().stream().map(columns::label).toList())
                .build();
    }
}
