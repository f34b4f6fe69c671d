package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.forecast.BulkScorer;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.evaluation.measure.SparkMeasurer;
import dev.tipcast.features.SparkExampleMaker;
import dev.tipcast.modeling.scoring.SparkScorer;
import dev.tipcast.modeling.training.SparkTrainer;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The commands and adapters that train and score. */
interface TrainingWiring {
    static List<Object> commands(Console console) {
        return List.of();
    }

    ExampleMaker<Dataset<Row>> maker();

    Measurer<Dataset<Row>> measurer();

    BulkScorer<Dataset<Row>> scorer();

    @Module
    interface Bindings {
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
