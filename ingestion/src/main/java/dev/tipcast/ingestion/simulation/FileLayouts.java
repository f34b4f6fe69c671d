package dev.tipcast.ingestion.simulation;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.round;

import dev.tipcast.ingestion.table.TripTable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Puts invented trips into the columns that real files have. */
final class FileLayouts {
    private FileLayouts() {}

    /** The TLC's yellow layout of 2025, with its names, codes and types. */
    static Dataset<Row> yellow(Dataset<Row> trips) {
        return trips.select(
                expr("if(vendor_id = 'CMT', 1, 2)").as("VendorID"),
                col("pickup_datetime").as("tpep_pickup_datetime"),
                col("dropoff_datetime").as("tpep_dropoff_datetime"),
                col("passenger_count").cast("long"),
                col("trip_distance"),
                col("rate_code").cast("long").as("RatecodeID"),
                mark(),
                col("pickup_zone").cast("int").as("PULocationID"),
                col("dropoff_zone").cast("int").as("DOLocationID"),
                expr("array_position(array('FLEX', 'CRD', 'CSH', 'NOC', 'DIS'), payment_type) - 1")
                        .as("payment_type"),
                col("fare_amount"),
                col("surcharge").as("extra"),
                col("mta_tax"),
                col("tip_amount"),
                col("tolls_amount"),
                col("improvement_surcharge"),
                col("total_amount"),
                col("congestion_surcharge"),
                col("airport_fee").as("Airport_fee"),
                col("cbd_congestion_fee"));
    }

    /** The walkthroughs' 27 columns. Fees that came after 2013 go into the surcharge, so that the total adds up. */
    static Dataset<Row> joined(Dataset<Row> trips) {
        return trips.select(
                expr("md5(concat('cab', pmod(hash(pickup_datetime, fare_amount), 13000)))")
                        .as("medallion"),
                expr("md5(concat('driver', pmod(hash(pickup_datetime, fare_amount), 39000)))")
                        .as("hack_license"),
                col("vendor_id"),
                col("rate_code"),
                mark(),
                col("pickup_datetime"),
                col("dropoff_datetime"),
                col("pickup_hour"),
                col("pickup_week"),
                col("weekday"),
                col("passenger_count"),
                col("trip_time_in_secs"),
                col("trip_distance"),
                col("pickup_longitude"),
                col("pickup_latitude"),
                col("dropoff_longitude"),
                col("dropoff_latitude"),
                round(col("direct_distance"), 2).as("direct_distance"),
                col("payment_type"),
                col("fare_amount"),
                expr("surcharge + improvement_surcharge + congestion_surcharge + airport_fee + cbd_congestion_fee")
                        .as("surcharge"),
                col("mta_tax"),
                col("tip_amount"),
                col("tolls_amount"),
                col("total_amount"),
                col("tipped"),
                col("tip_class"));
    }

    private static Column mark() {
        return lit(TripTable.SIMULATED).as("store_and_fwd_flag");
    }
}
