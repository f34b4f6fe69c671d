package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.forecast.BulkScorer;
import dev.tipcast.domain.forecast.Scoring;
import dev.tipcast.domain.input.TableWriter;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.input.TripReader;
import dev.tipcast.domain.input.TripSimulator;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.run.TrainingRun;
import dev.tipcast.domain.run.TripSource;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.evaluation.measure.SparkMeasurer;
import dev.tipcast.features.SparkExampleMaker;
import dev.tipcast.modeling.scoring.SparkScorer;
import dev.tipcast.modeling.training.SparkTrainer;
import java.time.Clock;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The commands and adapters that train and score. */
interface TrainingWiring {
    static List<Object> commands(Console console) {
        return List.of(new RunCommand(console), new ScoreCommand(console), new RecipeCommand(console));
    }

    TrainingRun<Dataset<Row>> trainingRun();

    Scoring<Dataset<Row>> scoring();

    ExampleMaker<Dataset<Row>> maker();

    Measurer<Dataset<Row>> measurer();

    BulkScorer<Dataset<Row>> scorer();

    @Module
    interface Bindings {
        @Provides
        static TripSource<Dataset<Row>> source(
                TripReader<Dataset<Row>> reader,
                TripSimulator<Dataset<Row>> simulator,
                TripCleaner<Dataset<Row>> cleaner,
                ExampleMaker<Dataset<Row>> maker) {
            return new TripSource<>(reader, simulator, cleaner, maker);
        }

        @Provides
        static TrainingRun<Dataset<Row>> trainingRun(
                TripSource<Dataset<Row>> source,
                Trainer<Dataset<Row>> trainer,
                Measurer<Dataset<Row>> measurer,
                Reporter<Dataset<Row>> reporter,
                ModelStore store) {
            return new TrainingRun<>(source, trainer, measurer, reporter, store, Clock.systemUTC());
        }

        @Provides
        static Scoring<Dataset<Row>> scoring(
                TripReader<Dataset<Row>> reader, BulkScorer<Dataset<Row>> scorer, TableWriter<Dataset<Row>> writer) {
            return new Scoring<>(reader, scorer, writer);
        }

        @Provides
        static ExampleMaker<Dataset<Row>> maker() {
            return new SparkExampleMaker();
        }

        @Provides
        static Trainer<Dataset<Row>> trainer(SparkSession spark) {
            return new SparkTrainer(spark);
        }

        @Provides
        static Measurer<Dataset<Row>> measurer() {
            return new SparkMeasurer();
        }

        @Provides
        static BulkScorer<Dataset<Row>> scorer() {
            return new SparkScorer();
        }
    }
}
