package dev.tipcast.ingestion.internal.parquet;

import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.TripDraft;
import dev.tipcast.ingestion.internal.format.StoredValues;
import java.io.IOException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/** One flat column of one row group, a block of rows at a time. The usual numbers and times reach a trip without an object each. */
final class ParquetColumn {
    private final ColumnBlock block;
    private final PrimitiveTypeName storage;
    private final UnaryOperator<Object> meaning;
    private final boolean plainInteger;

    /** Zero unless the column holds timestamps. */
    private final long ticksPerSecond;

    ParquetColumn(PrimitiveType column, StoredValues values, ColumnBlock block) {
        LogicalTypeAnnotation logical = column.getLogicalTypeAnnotation();
        this.block = block;
        storage = column.getPrimitiveTypeName();
        meaning = values.meaning();
        plainInteger = values.type() instanceof NumericType
                && (storage == PrimitiveTypeName.INT32 || storage == PrimitiveTypeName.INT64)
                && (logical == null || (logical instanceof IntLogicalTypeAnnotation whole && whole.isSigned()));
        ticksPerSecond = logical instanceof TimestampLogicalTypeAnnotation time
                ? ParquetValues.ticksPerSecond(time.getUnit())
                : 0;
    }

    /** Decodes so many more rows. */
    void nextBlock(int rows) throws IOException {
        block.next(rows);
    }

    /** False when the value is of another kind, and was not given to the draft. */
    boolean readDirectly(int at, ColumnMeaning field, TripDraft draft) {
        if (!block.present[at]) {
            return true;
        }
        if (storage == PrimitiveTypeName.DOUBLE) {
            draft.number(field, block.doubles[at]);
        } else if (plainInteger) {
            draft.number(field, (double) block.wholes[at]);
        } else if (ticksPerSecond > 0 && block.wholes[at] >= 0) { // Earlier times may be of another calendar.
            draft.time(field, Math.floorDiv(block.wholes[at], ticksPerSecond));
        } else {
            return false;
        }
        return true;
    }

    @Nullable
    Object value(int at) {
        if (!block.present[at]) {
            return null;
        }
        return meaning.apply(
                switch (storage) {
                    case INT32 -> (int) block.wholes[at];
                    case INT64 -> block.wholes[at];
                    case DOUBLE -> block.doubles[at];
                    default -> Objects.requireNonNull(block.others[at]);
                });
    }
}
