package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.notation.Notation.DateOrder;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.PartRunner;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds out how one table writes its dates and its decimals.
 *
 * @param given what the user has said, which holds whatever the values show
 */
record NotationDetector(FileTable table, ColumnBindings columns, HeadSample sample, Notation given, PartRunner runner) {
    Notation notation() {
        return new Notation(dateOrder(), decimalMark());
    }

    private DecimalMark decimalMark() {
        if (given.decimalMark() != DecimalMark.UNKNOWN) {
            return given.decimalMark();
        }
        DecimalEvidence evidence = new DecimalEvidence();
        forEachText(own(Field.Kind.WHOLE, Field.Kind.DECIMAL), evidence::see);
        return evidence.mark(table);
    }

    private DateOrder dateOrder() {
        if (given.dateOrder() != DateOrder.UNKNOWN) {
            return given.dateOrder();
        }
        FileTable searched = table;
        BitSet times = own(Field.Kind.TIME);
        DateEvidence evidence = new DateEvidence();
        forEachText(times, evidence::see);
        if (evidence.isOpen() && !sample.isWholeTable()) {
            runner.each(
                            table.parts(),
                            (part, files) -> DateEvidence.search(searched, times, part, files),
                            DateEvidence.class)
                    .forEach(evidence::add);
        }
        return evidence.order(table.location());
    }

    private void forEachText(BitSet places, Consumer<String> action) {
        for (Map<Integer, Object> row : sample.rows()) {
            for (int column = places.nextSetBit(0); column >= 0; column = places.nextSetBit(column + 1)) {
                if (row.get(column) instanceof String text) {
                    action.accept(text);
                }
            }
        }
    }

    /** The table's own columns that fill fields of these kinds. */
    private BitSet own(Field.Kind... kinds) {
        BitSet found = new BitSet();
        columns.bindings().stream()
                .filter(binding -> binding.column() < table.columns().size()
                        && Arrays.asList(kinds).contains(binding.field().kind()))
                .forEach(binding -> found.set(binding.column()));
        return found;
    }
}
