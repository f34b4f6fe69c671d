package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.forecast.BulkScorer;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.input.TripReader;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.query.ChartDrawer;
import dev.tipcast.domain.run.EvaluationRun;
import dev.tipcast.domain.run.ExplorationRun;
import dev.tipcast.domain.run.QueryRun;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.evaluation.drift.SparkDriftMeter;
import dev.tipcast.evaluation.report.HtmlReports;
import dev.tipcast.ingestion.sql.SparkTripQueries;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The commands and adapters that explore trips and report on models. */
interface ReportWiring {
    static List<Object> commands(Console console) {
        return List.of(new EvaluateCommand(console), new ExploreCommand(console), new SqlCommand(console));
    }

    EvaluationRun<Dataset<Row>> evaluation();

    ExplorationRun<Dataset<Row>> exploration();

    QueryRun<Dataset<Row>> queryRun();

    ChartDrawer chartDrawer();

    @Module
    interface Bindings {
        @Provides
        static Reporter<Dataset<Row>> reporter() {
            return new HtmlReports();
        }

        @Provides
        static ChartDrawer chartDrawer() {
            return new HtmlReports();
        }

        @Provides
        static EvaluationRun<Dataset<Row>> evaluation(
                TripReader<Dataset<Row>> reader,
                TripCleaner<Dataset<Row>> cleaner,
                ExampleMaker<Dataset<Row>> maker,
                Measurer<Dataset<Row>> measurer) {
            return new EvaluationRun<>(reader, cleaner, maker, measurer, new SparkDriftMeter(), new HtmlReports());
        }

        @Provides
        static ExplorationRun<Dataset<Row>> exploration(
                TripReader<Dataset<Row>> reader, TripCleaner<Dataset<Row>> cleaner) {
            return new ExplorationRun<>(reader, cleaner, new HtmlReports());
        }

        @Provides
        static QueryRun<Dataset<Row>> queryRun(
                TripReader<Dataset<Row>> reader,
                TripCleaner<Dataset<Row>> cleaner,
                BulkScorer<Dataset<Row>> scorer,
                SparkSession spark) {
            return new QueryRun<>(reader, cleaner, scorer, new SparkTripQueries(spark));
        }
    }
}
