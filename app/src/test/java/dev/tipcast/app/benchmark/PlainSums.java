package dev.tipcast.app.benchmark;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;

/** What {@code inspect} is measured against: Spark's own Parquet reader, summing every column. */
public final class PlainSums {
    private PlainSums() {}

    /** Takes Parquet from {@code simulate}. */
    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().master("local[*]").getOrCreate()) {
            Dataset<Row> trips = spark.read().parquet(args[0]);
            trips.selectExpr(Stream.of(trips.schema().fields())
                            // Inspect does not read the one column of text either.
                            .filter(field -> !(field.dataType() instanceof StringType))
                            .map(field ->
                                    (field.dataType() instanceof NumericType ? "sum(" : "max(") + field.name() + ")")
                            .toArray(String[]::new))
                    .show();
        }
    }
}
