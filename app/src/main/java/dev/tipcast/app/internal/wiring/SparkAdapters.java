package dev.tipcast.app.internal.wiring;

import dagger.Binds;
import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.forecast.BulkScorer;
import dev.tipcast.domain.input.TableWriter;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.input.TripSimulator;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.run.BacktestRecipe;
import dev.tipcast.domain.internal.run.CompareRuns;
import dev.tipcast.domain.internal.run.EvaluateModels;
import dev.tipcast.domain.internal.run.ExploreTrips;
import dev.tipcast.domain.internal.run.IngestTrips;
import dev.tipcast.domain.internal.run.QueryTrips;
import dev.tipcast.domain.internal.run.ScoreTrips;
import dev.tipcast.domain.internal.run.TrainModels;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.query.ChartDrawer;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.evaluation.drift.SparkDriftMeter;
import dev.tipcast.evaluation.internal.pass.SparkTripTables;
import dev.tipcast.evaluation.internal.retraining.SparkMonthlyTrips;
import dev.tipcast.evaluation.measure.SparkMeasurer;
import dev.tipcast.evaluation.report.HtmlReports;
import dev.tipcast.features.SparkExampleMaker;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.ingestion.reading.SparkTripReader;
import dev.tipcast.ingestion.simulation.SparkTripSimulator;
import dev.tipcast.ingestion.sql.SparkTripQueries;
import dev.tipcast.ingestion.writing.SparkTableWriter;
import dev.tipcast.modeling.scoring.SparkScorer;
import dev.tipcast.modeling.training.SparkTrainer;
import java.time.Clock;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Binds the ports to their adapters on Spark, and the use cases to the ports. */
@Module
interface SparkAdapters {
    @Provides
    static SparkTripReader reader(SparkSession spark, ReadOptions reading, Progress progress) {
        return new SparkTripReader(spark, reading, progress);
    }

    @Provides
    static TripSimulator<Dataset<Row>> simulator(SparkSession spark) {
        return new SparkTripSimulator(spark);
    }

    @Provides
    static SparkTripCleaner cleaning(Progress progress) {
        return new SparkTripCleaner(progress);
    }

    @Binds
    TripCleaner<Dataset<Row>> cleaner(SparkTripCleaner cleaning);

    @Provides
    static TableWriter<Dataset<Row>> writer(SparkSession spark) {
        return new SparkTableWriter(spark);
    }

    @Provides
    static ExampleMaker<Dataset<Row>> maker() {
        return new SparkExampleMaker();
    }

    @Provides
    static Measurer<Dataset<Row>> measurer() {
        return new SparkMeasurer();
    }

    @Provides
    static TripTables<Dataset<Row>> tables() {
        return new SparkTripTables();
    }

    @Provides
    static BulkScorer<Dataset<Row>> scorer() {
        return new SparkScorer();
    }

    @Provides
    static HtmlReports reports() {
        return new HtmlReports();
    }

    @Binds
    ChartDrawer charts(HtmlReports reports);

    @Provides
    static IngestTrips<Dataset<Row>> ingestion(SparkTripCleaner archiver, TableWriter<Dataset<Row>> writer) {
        return new IngestTrips<>(archiver, writer);
    }

    @Provides
    static ExploreTrips<Dataset<Row>> exploration(TripCleaner<Dataset<Row>> cleaner, HtmlReports reports) {
        return new ExploreTrips<>(cleaner, reports);
    }

    @Provides
    static QueryTrips<Dataset<Row>> queries(
            SparkSession spark, TripCleaner<Dataset<Row>> cleaner, BulkScorer<Dataset<Row>> scorer) {
        return new QueryTrips<>(cleaner, scorer, new SparkTripQueries(spark));
    }

    @Provides
    static TrainModels<Dataset<Row>> training(
            SparkSession spark,
            TripCleaner<Dataset<Row>> cleaner,
            ExampleMaker<Dataset<Row>> maker,
            Measurer<Dataset<Row>> measurer,
            HtmlReports reports,
            ModelStore store) {
        return new TrainModels<>(cleaner, maker, new SparkTrainer(spark), measurer, reports, store, Clock.systemUTC());
    }

    @Provides
    static ScoreTrips<Dataset<Row>> scoring(TableWriter<Dataset<Row>> writer) {
        return new ScoreTrips<>(writer);
    }

    @Provides
    static EvaluateModels<Dataset<Row>> evaluation(
            TripCleaner<Dataset<Row>> cleaner,
            ExampleMaker<Dataset<Row>> maker,
            Measurer<Dataset<Row>> measurer,
            HtmlReports reports,
            TripTables<Dataset<Row>> tables) {
        return new EvaluateModels<>(cleaner, maker, measurer, new SparkDriftMeter(), reports, Optional.of(tables));
    }

    @Provides
    static CompareRuns<Dataset<Row>> comparing(
            ModelStore store, TripCleaner<Dataset<Row>> cleaner, TripTables<Dataset<Row>> tables) {
        return new CompareRuns<>(store, cleaner, tables);
    }

    @Provides
    static BacktestRecipe<Dataset<Row>> backtesting(
            TripCleaner<Dataset<Row>> cleaner, TrainModels<Dataset<Row>> training, TripTables<Dataset<Row>> rows) {
        return new BacktestRecipe<>(cleaner, SparkMonthlyTrips::new, training::train, rows);
    }
}
