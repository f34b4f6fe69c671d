package dev.tipcast.ingestion.internal.parquet;

import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.TripDraft;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.format.StoredValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of a range of row groups. Columns that are not wanted are not read from the file. */
final class ParquetRows implements RowCursor {
    private final ParquetFileReader file;
    private final List<BlockMetaData> groups;
    private final List<String> names;
    private final BitSet wanted;
    private final MessageType flatSchema;
    private final MessageType nestedSchema;

    /** Each wanted column's place among the flat ones, or its complement among the nested ones. */
    private final int[] places;

    private final ParquetColumn[] flat;
    private final List<StoredValues> flatValues = new ArrayList<>();
    private final List<NestedColumn> nested = new ArrayList<>();
    private final long endGroup;
    private @Nullable RecordReader<Group> nestedRows;
    private @Nullable Group nestedRow;
    private int nextGroup;
    private long rowsLeft;
    private int blockRows;
    private int inBlock;
    private long line;

    ParquetRows(ParquetFileReader file, FileTable.Part part, BitSet wanted) {
        List<Type> all = file.getFileMetaData().getSchema().getFields();
        List<Type> flatFields = new ArrayList<>();
        List<Type> nestedFields = new ArrayList<>();
        ParquetValues values = ParquetValues.in(file.getFileMetaData());
        NotedType noted = NotedType.in(file.getFileMetaData());
        places = new int[all.size()];
        for (int column = wanted.nextSetBit(0); column >= 0; column = wanted.nextSetBit(column + 1)) {
            Type field = all.get(column);
            if (isFlat(field)) {
                places[column] = flatFields.size();
                flatFields.add(field);
                flatValues.add(values.of(
                        field.asPrimitiveType(), noted.member(field.getName()).name()));
            } else {
                places[column] = ~nestedFields.size();
                nested.add(NestedColumn.of(field, nestedFields.size(), noted.member(field.getName()), values));
                nestedFields.add(field);
            }
        }
        this.file = file;
        this.wanted = wanted;
        names = all.stream().map(Type::getName).toList();
        groups = file.getRowGroups();
        flatSchema = new MessageType("trips", flatFields);
        nestedSchema = new MessageType("trips", nestedFields);
        flat = new ParquetColumn[flatFields.size()];
        nextGroup = (int) part.start();
        endGroup = Math.min(part.end(), groups.size());
        line = groups.stream()
                .limit(nextGroup)
                .mapToLong(BlockMetaData::getRowCount)
                .sum();
        file.setRequestedSchema(
                new MessageType("trips", wanted.stream().mapToObj(all::get).toList()));
    }

    static boolean isFlat(Type field) {
        return field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
    }

    @Override
    public boolean next() throws IOException {
        while (rowsLeft <= 0) {
            if (nextGroup >= endGroup) {
                return false;
            }
            openGroup(nextGroup++);
        }
        if (++inBlock >= blockRows) {
            nextBlock();
        }
        if (nestedRows != null) {
            nestedRow = nestedRows.read();
        }
        rowsLeft--;
        line++;
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text() {
        return describe(names, wanted);
    }

    @Override
    public @Nullable Object value(int column) {
        int place = places[column];
        return place >= 0
                ? flat[place].value(inBlock)
                : nested.get(~place).reader().apply(Objects.requireNonNull(nestedRow));
    }

    @Override
    public void read(int column, ColumnMeaning meaning, TripDraft draft) {
        if (places[column] < 0 || !flat[places[column]].readDirectly(inBlock, meaning, draft)) {
            RowCursor.super.read(column, meaning, draft);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void nextBlock() throws IOException {
        blockRows = (int) Math.min(ColumnBlock.ROWS, rowsLeft);
        inBlock = 0;
        for (ParquetColumn column : flat) {
            column.nextBlock(blockRows);
        }
    }

    private void openGroup(int index) throws IOException {
        rowsLeft = groups.get(index).getRowCount();
        if (rowsLeft <= 0 || wanted.isEmpty()) {
            return;
        }
        PageReadStore pages = file.readRowGroup(index);
        String writer = file.getFileMetaData().getCreatedBy();
        List<ColumnDescriptor> descriptors = flatSchema.getColumns();
        for (int i = 0; i < flat.length; i++) {
            ColumnDescriptor column = descriptors.get(i);
            flat[i] = new ParquetColumn(
                    column.getPrimitiveType(),
                    flatValues.get(i),
                    new ColumnBlock(column, pages.getPageReader(column), writer));
        }
        if (!nested.isEmpty()) {
            nestedRows = new ColumnIOFactory(writer)
                    .getColumnIO(nestedSchema)
                    .getRecordReader(pages, new GroupRecordConverter(nestedSchema));
        }
    }
}
