package dev.tipcast.ingestion.writing;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Hands Parquet the first columns of Spark's rows, in the four types that trip fields have. */
final class FlatRows extends WriteSupport<InternalRow> {
    private static final int TEXTS_KEPT = 1024;

    private final MessageType schema;
    private final String[] names;
    private final PrimitiveTypeName[] types;

    /** Codes repeat, and a copy of each for every row would cost more than writing it. */
    private final Map<UTF8String, Binary> texts = new HashMap<>();

    private @Nullable RecordConsumer consumer;

    private FlatRows(StructType columns) {
        List<Type> fields = Arrays.stream(columns.fields()).map(FlatRows::type).toList();
        schema = new MessageType("trips", fields);
        names = columns.fieldNames();
        types = fields.stream()
                .map(field -> field.asPrimitiveType().getPrimitiveTypeName())
                .toArray(PrimitiveTypeName[]::new);
    }

    static ParquetWriter<InternalRow> writer(Path file, StructType columns, Configuration configuration)
            throws IOException {
        return new Builder(HadoopOutputFile.fromPath(file, configuration), new FlatRows(columns))
                .withConf(configuration)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .build();
    }

    @Override
    @SuppressWarnings("deprecation") // Still the one that must be implemented.
    public WriteContext init(Configuration configuration) {
        return new WriteContext(schema, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer records) {
        consumer = records;
    }

    @Override
    public void write(InternalRow row) {
        RecordConsumer out = Objects.requireNonNull(consumer);
        out.startMessage();
        for (int i = 0; i < names.length; i++) {
            if (!row.isNullAt(i)) {
                out.startField(names[i], i);
                switch (types[i]) {
                    case DOUBLE -> out.addDouble(row.getDouble(i));
                    case INT32 -> out.addInteger(row.getInt(i));
                    case INT64 -> out.addLong(row.getLong(i));
                    default -> out.addBinary(binary(row.getUTF8String(i)));
                }
                out.endField(names[i], i);
            }
        }
        out.endMessage();
    }

    private Binary binary(UTF8String text) {
        Binary known = texts.get(text);
        if (known == null) {
            UTF8String own = text.copy();
            known = Binary.fromConstantByteArray(own.getBytes());
            if (texts.size() < TEXTS_KEPT) {
                texts.put(own, known);
            }
        }
        return known;
    }

    private static Type type(StructField column) {
        return (switch (column.dataType().typeName()) {
                    case "double" -> Types.optional(PrimitiveTypeName.DOUBLE);
                    case "integer" -> Types.optional(PrimitiveTypeName.INT32);
                    case "string" -> Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
                    case "timestamp_ntz" ->
                        Types.optional(PrimitiveTypeName.INT64)
                                .as(LogicalTypeAnnotation.timestampType(false, LogicalTypeAnnotation.TimeUnit.MICROS));
                    default -> throw new IllegalArgumentException(column + " has a type that no trip field has");
                })
                .named(column.name());
    }

    private static final class Builder extends ParquetWriter.Builder<InternalRow, Builder> {
        private final FlatRows rows;

        Builder(OutputFile file, FlatRows rows) {
            super(file);
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // Still the one that must be implemented.
        protected WriteSupport<InternalRow> getWriteSupport(Configuration configuration) {
            return rows;
        }
    }
}
