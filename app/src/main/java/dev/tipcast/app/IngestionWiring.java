package dev.tipcast.app;

import dagger.Module;
import dagger.Provides;
import dev.tipcast.domain.input.TableWriter;
import dev.tipcast.domain.input.TripArchiver;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.input.TripReader;
import dev.tipcast.domain.input.TripSimulator;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.ingestion.reading.SparkTripReader;
import dev.tipcast.ingestion.simulation.SparkTripSimulator;
import dev.tipcast.ingestion.writing.SparkTableWriter;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The commands and adapters that read, clean and write trips. */
interface IngestionWiring {
    static List<Object> commands(Console console) {
        return List.of(new InspectCommand(console), new IngestCommand(console), new SimulateCommand(console));
    }

    TripReader<Dataset<Row>> reader();

    TripCleaner<Dataset<Row>> cleaner();

    TripArchiver<Dataset<Row>> archiver();

    TripSimulator<Dataset<Row>> simulator();

    TableWriter<Dataset<Row>> writer();

    @Module
    interface Bindings {
        @Provides
        static ReadOptions readOptions(InputOptions options, Console console) {
            return options.resolve(console.environment());
        }

        @Provides
        static TripReader<Dataset<Row>> reader(ReadOptions options, SparkSession spark, Progress progress) {
            return new SparkTripReader(spark, options, progress);
        }

        @Provides
        static TripCleaner<Dataset<Row>> cleaner(Progress progress) {
            return new SparkTripCleaner(progress);
        }

        @Provides
        static TripArchiver<Dataset<Row>> archiver(Progress progress) {
            return new SparkTripCleaner(progress);
        }

        @Provides
        static TripSimulator<Dataset<Row>> simulator(SparkSession spark) {
            return new SparkTripSimulator(spark);
        }

        @Provides
        static TableWriter<Dataset<Row>> writer(SparkSession spark) {
            return new SparkTableWriter(spark);
        }
    }
}
