package dev.tipcast.ingestion.internal.zones;

import dev.tipcast.ingestion.internal.text.TextEncoding;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the polygons of an ESRI shapefile, with the attributes from its dBASE table. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int COLUMN_BYTES = 32;
    private static final int COLUMN_NAME_BYTES = 11;
    private static final int END_OF_COLUMNS = 0x0D;
    /** Plain, with heights and with measures, which follow the points and are passed over. */
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);

    private Shapefile() {}

    static boolean starts(byte[] bytes) {
        return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == FILE_CODE;
    }

    static List<ZoneRecord> read(byte[] shp, byte[] dbf) throws IOException {
        try {
            List<List<double[]>> shapes = shapes(ByteBuffer.wrap(shp));
            List<Map<String, String>> rows = rows(ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN));
            if (shapes.size() != rows.size()) {
                throw new IOException("it has " + shapes.size() + " shapes, and its .dbf has " + rows.size() + " rows");
            }
            return IntStream.range(0, rows.size())
                    .filter(row -> !rows.get(row).isEmpty())
                    .mapToObj(row -> new ZoneRecord(rows.get(row), shapes.get(row)))
                    .toList();
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new IOException("the shapefile is cut short or damaged", e);
        }
    }

    private static List<List<double[]>> shapes(ByteBuffer file) {
        List<List<double[]>> shapes = new ArrayList<>();
        file.position(HEADER_BYTES);
        while (file.hasRemaining()) {
            int length = Math.multiplyExact(2, file.getInt(file.position() + Integer.BYTES));
            int start = file.position() + 2 * Integer.BYTES;
            shapes.add(rings(file.slice(start, length).order(ByteOrder.LITTLE_ENDIAN)));
            file.position(start + length);
        }
        return shapes;
    }

    private static List<double[]> rings(ByteBuffer shape) {
        if (!POLYGON_TYPES.contains(shape.getInt())) {
            return List.of();
        }
        shape.position(shape.position() + BOX_BYTES);
        int parts = shape.getInt();
        int points = shape.getInt();
        int firstPoint = shape.position() + Math.multiplyExact(parts, Integer.BYTES);
        List<double[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int from = shape.getInt();
            int to = part + 1 < parts ? shape.getInt(shape.position()) : points;
            // Slicing first checks the counts against the file, before anything is allocated for them.
            ByteBuffer bytes = shape.slice(
                    firstPoint + Math.multiplyExact(from, 2 * Double.BYTES),
                    Math.multiplyExact(to - from, 2 * Double.BYTES));
            double[] ring = new double[2 * (to - from)];
            bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(ring);
            rings.add(ring);
        }
        return rings;
    }

    /** A deleted row is empty. */
    private static List<Map<String, String>> rows(ByteBuffer table) {
        int count = table.getInt(4);
        int firstRow = Short.toUnsignedInt(table.getShort(8));
        int rowBytes = Short.toUnsignedInt(table.getShort(10));
        List<Map.Entry<String, Integer>> widths = new ArrayList<>();
        for (int at = COLUMN_BYTES; table.get(at) != END_OF_COLUMNS; at += COLUMN_BYTES) {
            widths.add(Map.entry(text(table.position(at), COLUMN_NAME_BYTES), Byte.toUnsignedInt(table.get(at + 16))));
        }
        Objects.checkFromIndexSize(firstRow, Math.multiplyExact(count, Math.max(1, rowBytes)), table.limit());
        List<Map<String, String>> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            Map<String, String> values = new LinkedHashMap<>();
            if (table.position(firstRow + row * rowBytes).get() != '*') {
                widths.forEach(column -> values.put(column.getKey(), text(table, column.getValue())));
            }
            rows.add(values);
        }
        return rows;
    }

    private static String text(ByteBuffer table, int width) {
        byte[] bytes = new byte[width];
        table.get(bytes);
        return TextEncoding.decodeMixed(bytes).split("\0", -1)[0].strip();
    }
}
