package dev.tipcast.ingestion.sql;

import dev.tipcast.domain.query.Answer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Brings a result's columns to the few types that an {@link Answer} holds. */
final class PlainValues {
    private PlainValues() {}

    static Dataset<Row> select(Dataset<Row> result) {
        StructField[] fields = result.schema().fields();
        // A result may name two columns alike, or use dots and backticks in a name.
        String[] names =
                IntStream.range(0, fields.length).mapToObj(index -> "c" + index).toArray(String[]::new);
        return result.toDF(names)
                .select(IntStream.range(0, fields.length)
                        .mapToObj(index -> plain(functions.col(names[index]), fields[index].dataType()))
                        .toArray(Column[]::new));
    }

    private static Column plain(Column column, DataType type) {
        if (type instanceof NumericType
                || List.of(DataTypes.BooleanType, DataTypes.DateType, DataTypes.TimestampNTZType)
                        .contains(type)) {
            return column;
        }
        return column.cast(type.equals(DataTypes.TimestampType) ? DataTypes.TimestampNTZType : DataTypes.StringType);
    }

    static List<@Nullable Object> of(Row row) {
        List<@Nullable Object> values = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
            values.add(row.get(i) instanceof java.sql.Date date ? date.toLocalDate() : row.get(i));
        }
        return values;
    }

    static List<String> distinctNames(Dataset<Row> result) {
        Set<String> names = new LinkedHashSet<>();
        for (String name : result.columns()) {
            String free = name;
            for (int copy = 2; !names.add(free); copy++) {
                free = name + "_" + copy;
            }
        }
        return List.copyOf(names);
    }
}
