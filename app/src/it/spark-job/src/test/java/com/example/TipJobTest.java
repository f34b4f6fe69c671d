package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class TipJobTest {
    @Test
    void dropsTheReversalAndScoresTheRest() {
        SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate();
        Dataset<Row> rides = spark.sql("""
                SELECT * FROM VALUES ('card', 1, 5.2, 30.0), ('cash', 2, 5.2, 30.0), ('reversal', 1, 5.2, -30.0)
                AS rides(ride, payment_type, trip_distance, fare_amount)
                """);

        List<Row> scored = TipJob.withTips(spark, rides, System.getProperty("saved.model"))
                .select("ride", "predicted_tip")
                .collectAsList();

        assertEquals(
                List.of("card", "cash"),
                scored.stream().map(row -> row.getString(0)).toList());
        assertTrue(scored.get(0).getDouble(1) > 1 + scored.get(1).getDouble(1));
    }
}
