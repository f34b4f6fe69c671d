package dev.tipcast.ingestion.internal.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import org.apache.parquet.CorruptDeltaByteArrays;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.values.RequiresPreviousReader;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridDecoder;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a flat column's pages, a block of rows at a time. Parquet's own column reader, which is made for nested
 * records, takes twice as long with the same decoders.
 */
final class ColumnBlock {
    static final int ROWS = 128;

    final boolean[] present = new boolean[ROWS];
    final long[] wholes = new long[ROWS];
    final double[] doubles = new double[ROWS];
    final @Nullable Object[] others = new Object[ROWS];

    private final ColumnDescriptor column;
    private final PrimitiveTypeName storage;
    private final PageReader pages;
    private final String writer;
    private final @Nullable Dictionary dictionary;
    private @Nullable Page page;
    private int leftInPage;
    private long left;

    private interface Levels {
        int next() throws IOException;
    }

    /** Without levels, every row has a value. */
    private record Page(@Nullable Levels levels, ValuesReader values) {}

    ColumnBlock(ColumnDescriptor column, PageReader pages, String writer) throws IOException {
        this.column = column;
        this.storage = column.getPrimitiveType().getPrimitiveTypeName();
        this.pages = pages;
        this.writer = writer;
        DictionaryPage words = pages.readDictionaryPage();
        dictionary = words == null ? null : words.getEncoding().initDictionary(column, words);
        left = pages.getTotalValueCount();
    }

    /** Fills the arrays with so many rows, at most {@link #ROWS}. */
    void next(int rows) throws IOException {
        if (rows > left) {
            throw new EOFException("a column has fewer values than there are rows");
        }
        left -= rows;
        for (int from = 0; from < rows; ) {
            while (page == null || leftInPage <= 0) {
                page = openPage();
            }
            int to = (int) Math.min(rows, (long) from + leftInPage);
            decode(page, from, to);
            leftInPage -= to - from;
            from = to;
        }
    }

    private void decode(Page source, int from, int to) throws IOException {
        Levels levels = source.levels();
        if (levels == null) {
            Arrays.fill(present, from, to, true);
            decodeRun(source.values(), from, to);
            return;
        }
        int presentLevel = column.getMaxDefinitionLevel();
        int start = from;
        for (int row = from; row < to; row++) {
            present[row] = levels.next() == presentLevel;
            if (!present[row]) {
                decodeRun(source.values(), start, row);
                start = row + 1;
            }
        }
        decodeRun(source.values(), start, to);
    }

    /** Rows that all have a value. */
    private void decodeRun(ValuesReader values, int from, int to) {
        switch (storage) {
            case INT32 -> {
                for (int row = from; row < to; row++) {
                    wholes[row] = values.readInteger();
                }
            }
            case INT64 -> {
                for (int row = from; row < to; row++) {
                    wholes[row] = values.readLong();
                }
            }
            case DOUBLE -> {
                for (int row = from; row < to; row++) {
                    doubles[row] = values.readDouble();
                }
            }
            default -> {
                for (int row = from; row < to; row++) {
                    others[row] = switch (storage) {
                        case FLOAT -> values.readFloat();
                        case BOOLEAN -> values.readBoolean();
                        default -> values.readBytes().copy();
                    };
                }
            }
        }
    }

    private Page openPage() throws IOException {
        DataPage next = pages.readPage();
        if (next instanceof DataPageV2 second) {
            leftInPage = second.getValueCount();
            RunLengthBitPackingHybridDecoder levels = new RunLengthBitPackingHybridDecoder(
                    BytesUtils.getWidthFromMaxInt(column.getMaxDefinitionLevel()),
                    second.getDefinitionLevels().toInputStream());
            return new Page(
                    isRequired() ? null : levels::readInt,
                    values(second.getDataEncoding(), second.getData().toInputStream()));
        }
        if (!(next instanceof DataPageV1 first)) {
            throw new EOFException("a column's pages end too soon");
        }
        leftInPage = first.getValueCount();
        // A flat column has no repetition levels, so the page starts with the levels that mark its nulls.
        ByteBufferInputStream bytes = first.getBytes().toInputStream();
        boolean full = isRequired() || (first.getDlEncoding() == Encoding.RLE && hasNoNull(bytes));
        ValuesReader levels = first.getDlEncoding().getValuesReader(column, ValuesType.DEFINITION_LEVEL);
        levels.initFromPage(leftInPage, bytes);
        return new Page(full ? null : levels::readInteger, values(first.getValueEncoding(), bytes));
    }

    private boolean isRequired() {
        return column.getMaxDefinitionLevel() == 0;
    }

    /** Most pages have no null. Their levels, after four bytes of length, are one run of ones. */
    private boolean hasNoNull(ByteBufferInputStream page) throws IOException {
        if (column.getMaxDefinitionLevel() != 1 || leftInPage <= 0) {
            return false;
        }
        page.mark(page.available());
        page.skipFully(Integer.BYTES);
        boolean ones = BytesUtils.readUnsignedVarInt(page) == leftInPage << 1 && page.read() == 1;
        page.reset();
        return ones;
    }

    private ValuesReader values(Encoding encoding, ByteBufferInputStream bytes) throws IOException {
        if (encoding.usesDictionary() && dictionary == null) {
            throw new IOException("a column lacks its dictionary");
        }
        ValuesReader values = encoding.usesDictionary()
                ? encoding.getDictionaryBasedValuesReader(column, ValuesType.VALUES, dictionary)
                : encoding.getValuesReader(column, ValuesType.VALUES);
        values.initFromPage(leftInPage, bytes);
        if (page != null
                && page.values() instanceof RequiresPreviousReader
                && values instanceof RequiresPreviousReader chained
                && CorruptDeltaByteArrays.requiresSequentialReads(writer, encoding)) {
            chained.setPreviousReader(page.values());
        }
        return values;
    }
}
