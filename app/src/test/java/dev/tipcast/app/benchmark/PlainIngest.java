package dev.tipcast.app.benchmark;

import java.io.IOException;
import org.apache.spark.sql.SparkSession;

/** What {@code ingest} is measured against: Spark's own CSV reader with a fixed schema, writing Parquet. */
public final class PlainIngest {
    private static final String SCHEMA =
            "VendorID int, tpep_pickup_datetime timestamp_ntz, tpep_dropoff_datetime timestamp_ntz,"
                    + " passenger_count int, trip_distance double, RatecodeID int, store_and_fwd_flag string, PULocationID int,"
                    + " DOLocationID int, payment_type int, fare_amount double, extra double, mta_tax double, tip_amount double,"
                    + " tolls_amount double, improvement_surcharge double, total_amount double, congestion_surcharge double,"
                    + " Airport_fee double, cbd_congestion_fee double";

    private PlainIngest() {}

    /** Takes a CSV file from {@code simulate}, and the folder to write. */
    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().master("local[*]").getOrCreate()) {
            spark.read()
                    .schema(SCHEMA)
                    .option("header", true)
                    .option("mode", "FAILFAST")
                    .option("timestampNTZFormat", "yyyy-MM-dd HH:mm:ss")
                    .csv(args[0])
                    .write()
                    .parquet(args[1]);
        }
    }
}
