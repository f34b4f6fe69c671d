package dev.tipcast.ingestion.internal.zones;

import dev.tipcast.domain.notation.Notation;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.text.TextEncoding;
import dev.tipcast.ingestion.internal.unpack.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/** Reads tables of zones, in any format that trips may have. A cell that holds a shape gives its zone's outline. */
final class ZoneLookups {
    private static final int MOST_ROWS = 100_000;

    private final Configuration configuration;
    private final FileWarnings warnings = new FileWarnings();

    ZoneLookups(Configuration configuration) {
        this.configuration = configuration;
    }

    List<ZoneRecord> read(List<FileTable> tables) throws IOException {
        List<ZoneRecord> records = new ArrayList<>();
        for (FileTable table : tables) {
            Limits.checkColumns(table.location(), table.columns().size());
            List<Map<String, Object>> rows = new ArrayList<>();
            table.parts().forEach(part -> addRows(table, part, rows));
            if (records.size() + rows.size() > MOST_ROWS) {
                throw new IOException(String.format(
                        Locale.ROOT, "it has more than %,d rows, and so is no table of zones", MOST_ROWS));
            }
            records.addAll(records(rows, table.location()));
        }
        return records;
    }

    /** About the rows that may have been misread, in all that was read. */
    List<String> warnings() {
        return warnings.lines();
    }

    private void addRows(FileTable table, FileTable.Part part, List<Map<String, Object>> rows) {
        BitSet wanted = new BitSet();
        wanted.set(0, table.columns().size());
        wanted.andNot(table.sideColumns());
        // A table of the catalog gives no more rows than a part asks for.
        FileTable.Part whole = new FileTable.Part(part.start(), part.end(), MOST_ROWS + 1, part.detail());
        try (RowCursor cursor = table.open(whole, wanted, configuration)) {
            while (rows.size() <= MOST_ROWS && cursor.next()) {
                if (cursor.problem() != null) {
                    warnings.add(
                            "A zone may be lost or misnamed, since its row does not fit the columns: %s.",
                            table.location() + " line " + cursor.line());
                }
                Map<String, Object> row = new LinkedHashMap<>();
                wanted.stream()
                        .forEach(column -> row.putIfAbsent(
                                table.columns().get(column), Objects.requireNonNullElse(cursor.value(column), "")));
                rows.add(row);
            }
        } catch (IOException | RuntimeException e) {
            throw table.blob().unreadable(e);
        }
    }

    private List<ZoneRecord> records(List<Map<String, Object>> rows, String location) throws IOException {
        List<ZoneRecord> records = new ArrayList<>();
        Set<String> shapeColumns = new HashSet<>();
        for (Map<String, Object> row : rows) {
            Map<String, String> attributes = new LinkedHashMap<>();
            List<double[]> outline = List.of();
            for (Map.Entry<String, Object> cell : row.entrySet()) {
                Optional<List<double[]>> shape = ShapeCells.rings(cell.getValue());
                if (shape.isEmpty()) {
                    attributes.put(cell.getKey(), text(cell.getValue()));
                } else {
                    shapeColumns.add(cell.getKey());
                    outline = outline.isEmpty() ? shape.get() : outline;
                }
            }
            records.add(new ZoneRecord(attributes, outline));
        }
        for (String column : shapeColumns) {
            if (records.stream()
                    .anyMatch(zone -> !Notation.meansMissing(zone.attributes().getOrDefault(column, "")))) {
                warnings.add("Some zones have no outline, since their " + column + " is no shape: %s.", location);
            }
        }
        return records;
    }

    private static String text(Object cell) {
        return cell instanceof byte[] bytes ? TextEncoding.decodeMixed(bytes) : cell.toString();
    }
}
