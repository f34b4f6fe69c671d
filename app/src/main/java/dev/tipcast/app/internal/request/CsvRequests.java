package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.notation.Notation.DecimalMark;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import dev.tipcast.ingestion.internal.detect.RunningNotation;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.layout.ColumnMapping;
import dev.tipcast.ingestion.internal.layout.Layout;
import dev.tipcast.ingestion.internal.text.Dialect;
import dev.tipcast.ingestion.internal.text.LineSplitter;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Trips as delimited rows, split by the reader of files, with the names and layouts that files may have. */
final class CsvRequests {
    private final Dialect dialect;
    private final List<String> names;
    private final Map<String, ColumnMeaning> meanings = new HashMap<>();
    private final RunningNotation notation;
    private final TimeBasis basis;

    private CsvRequests(Dialect dialect, RequestNotation given) {
        this.dialect = dialect;
        names = dialect.header().names();
        Layout layout = Layout.of(names);
        ColumnMapping mapping = ColumnMapping.BUILT_IN.over(layout);
        names.forEach(name -> mapping.meaning(name).ifPresent(meaning -> meanings.put(name, meaning)));
        notation = new RunningNotation(
                given.notation(), dialect.suggestsDecimalComma() ? DecimalMark.UNKNOWN : DecimalMark.POINT);
        basis = given.basis(layout.city());
    }

    /** Empty unless the lines that have arrived name a trip field, or have the layout of a file without a header. */
    static Optional<CsvRequests> in(ArrivingLines lines, RequestNotation notation) throws IOException {
        CsvRequests csv = new CsvRequests(Dialect.sniff(lines.arrived(), ColumnMapping.BUILT_IN), notation);
        return csv.meanings.isEmpty() ? Optional.empty() : Optional.of(csv);
    }

    void read(ArrivingLines lines, RequestListener listener) throws IOException {
        LineSplitter cells = new LineSplitter(dialect.delimiter());
        lines.waiting().skip(dialect.linesBefore()).forEach(line -> see(cells.split(line)));
        RowCursor rows = dialect.rows(lines, "The input");
        do {
            if (!rows.next()) {
                return;
            }
            offer(rows, listener);
        } while (listener.goesOn(lines.idle()));
    }

    private void see(List<String> row) {
        for (int i = 0; i < Math.min(row.size(), names.size()); i++) {
            ColumnMeaning meaning = meanings.get(names.get(i));
            if (meaning != null) {
                notation.see(meaning.field(), row.get(i));
            }
        }
    }

    private void offer(RowCursor row, RequestListener listener) {
        if (row.problem() != null) {
            listener.refusal(row.line(), "The row " + row.problem() + ".");
            return;
        }
        List<String> cells = IntStream.range(0, names.size())
                .mapToObj(i -> Objects.toString(row.fieldValue(i), ""))
                .toList();
        see(cells);
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (!dialect.header().sideColumns().get(i)) {
                values.merge(names.get(i), cells.get(i), (earlier, later) -> earlier.isEmpty() ? later : earlier);
            }
        }
        Trip trip;
        try {
            trip = TripParser.parse(values, notation.notation(), basis, meanings::get);
        } catch (InputFault fault) {
            listener.refusal(row.line(), String.valueOf(fault.getMessage()));
            return;
        }
        listener.trip(Request.of(trip, values.entrySet(), JsonNodeFactory.instance::textNode));
    }
}
