package dev.tipcast.app.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.run.RunResult;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How often a run, with its report, reads its input. */
class ReadsOfARunTest {
    private static final int TRIPS = 6000;

    private final SparkSession spark = SparkSession.builder()
            .master("local[2]")
            .config("spark.sql.shuffle.partitions", "2")
            .getOrCreate();
    private final SparkTipcast tipcast = SparkTipcast.on(spark);

    @TempDir
    Path folder;

    private String trips;

    @BeforeEach
    void simulate() {
        trips = folder.resolve("trips.parquet").toString();
        tipcast.simulate(TRIPS, 3, trips);
    }

    @Test
    void filesThatFitIntoMemoryAreReadOnceAndLeaveNothingCached() throws TimeoutException {
        int cached = spark.sparkContext().getPersistentRDDs().size();

        assertThat(readsBy(tipcast.train(trips))).isEqualTo(1, within(0.2));
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isEqualTo(cached);
    }

    @Test
    void tripsOfUnknownSizeAreReadTwice() throws TimeoutException {
        assertThat(readsBy(tipcast.train(spark.read().parquet(trips)))).isBetween(2.0, 2.9);
    }

    private double readsBy(TrainAction training) throws TimeoutException {
        AtomicLong rows = new AtomicLong();
        SparkListener counter = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                rows.addAndGet(task.taskMetrics().inputMetrics().recordsRead());
            }
        };
        spark.sparkContext().listenerBus().waitUntilEmpty();
        spark.sparkContext().addSparkListener(counter);
        try {
            RunResult run =
                    training.recipe("quick").saveTo(folder.resolve("store").toString());
            assertThat(run.report()).endsWith("report.html");
            spark.sparkContext().listenerBus().waitUntilEmpty();
            return (double) rows.get() / TRIPS;
        } finally {
            spark.sparkContext().removeSparkListener(counter);
        }
    }
}
