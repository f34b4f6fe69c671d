package dev.tipcast.ingestion;

import org.apache.spark.sql.SparkSession;

/** The session that all of this module's tests share. */
public final class TestSpark {
    private TestSpark() {}

    /** Its time zone has daylight saving, which must not touch any trip's clock. */
    public static SparkSession session() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.sql.shuffle.partitions", "2")
                .config("spark.sql.session.timeZone", "America/New_York")
                .getOrCreate();
    }
}
