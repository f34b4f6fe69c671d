package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.Notation.DateOrder;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.DerivedFields;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.ColumnMapping;
import dev.tipcast.ingestion.internal.layout.Lookalikes;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The ignored columns of one table that look like a field which it lacks. They are not read, but the user is told. */
final class LookalikeColumns {
    private final List<String> names;
    private final Map<Integer, Set<Field>> fieldsByColumn = new LinkedHashMap<>();

    LookalikeColumns(ColumnBindings columns, ColumnMapping mapping, BitSet setAside) {
        names = columns.names();
        Set<Field> present = DerivedFields.complete(columns.fields());
        for (int column : columns.others()) {
            String name = names.get(column);
            Set<Field> fields = Lookalikes.fields(name);
            fields.removeAll(present);
            if (!fields.isEmpty()
                    && !setAside.get(column)
                    && !mapping.decides(name)
                    && mapping.meaning(name).isEmpty()) {
                fieldsByColumn.put(column, fields);
            }
        }
    }

    /** The columns whose first rows tell. */
    Stream<Integer> compared() {
        return fieldsByColumn.keySet().stream();
    }

    void advise(HeadSample sample, String location, FileWarnings warnings) {
        fieldsByColumn.forEach((column, fields) ->
                fields.forEach(field -> advise(names.get(column), field, sample.values(column), location, warnings)));
    }

    private static void advise(String name, Field field, List<Object> values, String location, FileWarnings warnings) {

        String lack = "There is no " + field.id() + " in %s. ";
        if (Lookalikes.isShare(name)) {
            warnings.add(
                    field,
                    lack + "The column " + name + " is a share, not the value itself, and is ignored.",
                    location,
                    name + field);
            return;
        }
        // Its notation is not known yet, so any will do.
        boolean readable = Stream.of(
                        new Notation(DateOrder.DAY_FIRST, DecimalMark.COMMA),
                        new Notation(DateOrder.MONTH_FIRST, DecimalMark.POINT))
                .anyMatch(notation -> ValueChecks.misfit(ColumnMeaning.of(field), values, notation)
                        .isEmpty());
        if (readable) {
            warnings.add(
                    field,
                    lack + "If the ignored column " + name + " holds it, put this line in a file for " + Control.COLUMNS
                            + ": " + Lookalikes.mappingLine(field, name),
                    location,
                    name + field);
        }
    }
}
