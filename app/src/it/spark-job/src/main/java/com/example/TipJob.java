package com.example;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.reading.SparkTripReader;
import dev.tipcast.ingestion.storage.HadoopStorage;
import dev.tipcast.modeling.scoring.SparkScorer;
import dev.tipcast.modeling.store.FileModelStore;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

final class TipJob {
    private TipJob() {}

    static Dataset<Row> withTips(SparkSession spark, Dataset<Row> rides, String model) {
        Storage storage = new HadoopStorage(spark.sparkContext().hadoopConfiguration());
        Forecaster forecaster = Forecaster.of(new FileModelStore(storage, System.err::println).load(model));

        RawTrips<Dataset<Row>> raw = new SparkTripReader(spark).from(rides);
        CleanTrips<Dataset<Row>> clean = new SparkTripCleaner().clean(raw, RuleSet.standard());
        return new SparkScorer().withPredictions(clean.trips(), forecaster);
    }
}
