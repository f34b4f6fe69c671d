package dev.tipcast.app.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.Ingestion;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.Trial;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs around training and scoring. */
@Tag("slow")
class FrontDoorJobsTest {
    private static final String RECIPE = """
            serve_rules: false
            features: [payment_type, %s]
            grow_sample: true
            models:
              - {name: amount, task: tip_amount, algorithm: xgboost,
                 settings: {rounds: 6, max_depth: 4, learning_rate: 0.7}}
            """;

    private static SparkSession spark;
    private static SparkTipcast tipcast;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.sql.shuffle.partitions", "2")
                .getOrCreate();
        tipcast = SparkTipcast.on(spark);
    }

    @Test
    void simulatesIngestsAndQueries() {
        String simulated = folder.resolve("trips.csv").toString();
        tipcast.simulate(500, 3, simulated);

        Ingestion ingested = tipcast.ingest(folder.resolve("clean").toString(), simulated);

        assertThat(ingested.simulated()).isTrue();
        assertThat(ingested.inspection().rows()).isEqualTo(500);
        assertThat(tipcast.sql("SELECT count(*) FROM trips", ingested.folder())
                        .execute()
                        .ask(OptionalInt.empty())
                        .rows()
                        .next())
                .containsExactly(ingested.inspection().kept());
    }

    @Test
    void aMessageNamesTheMethodAndNotTheFlag() {
        assertThatThrownBy(() -> tipcast.inspect(
                        spark.sql("SELECT * FROM VALUES ('9'), ('8'), ('7'), ('x'), ('y') AS t(fare_amount)")))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("RuleSet.toleratingMalformed")
                .hasMessageNotContaining("--");
    }

    @Test
    void comparesTwoStoredRuns() throws IOException {
        String store = folder.resolve("store").toString();
        for (String feature : List.of("trip_distance", "fare_amount")) {
            tipcast.train(rides(1500)).recipe(recipe(feature)).execute().save(store);
        }
        List<StoredRun> runs = tipcast.runs().runs(store);

        assertThat(tipcast.compare(runs.get(1), runs.get(0), rides(4000).where("id >= 1500"))
                        .execute()
                        .shortfalls())
                .isEmpty();
        assertThat(tipcast.compare(runs.get(0), runs.get(1), rides(4000).where("id >= 1500"))
                        .execute()
                        .shortfalls())
                .isNotEmpty();

        ComparisonResult better = tipcast.compare(runs.get(1), runs.get(0), rides(4000))
                .known("everything")
                .execute();
        assertThat(better.warnings()).anyMatch(warning -> warning.contains("of these 4,000 trips. They are left out."));
        assertThat(better.promote())
                .as("in place of a run that is not the promoted one")
                .isFalse();
        tipcast.runs().promote(runs.get(0), Instant.EPOCH);
        assertThat(better.promote()).isTrue();
        assertThat(tipcast.runs().run(store).id()).isEqualTo(runs.get(1).id());
    }

    @Test
    void backtestsMonthByMonth() throws IOException {
        BacktestResult result = tipcast.backtest(rides(3000))
                .recipe(recipe("fare_amount"))
                .window(1)
                .execute();

        assertThat(result.trials()).extracting(Trial::age).containsExactly(1, 2, 1);
        assertThat(result.report()).contains("<html");
    }

    @Test
    void ofMoreThanAMillionTripsAPoolIsSplitAndTheSampleGrowsUntilItStopsGaining() throws IOException {
        RunRecord run = tipcast.train(rides(1_200_000))
                .recipe(recipe("fare_amount"))
                .execute()
                .record();
        ModelCard model = run.best(Task.TIP_AMOUNT).orElseThrow();

        assertThat(run.provenance().maxTrips()).isEqualTo(1_000_000);
        assertThat(run.provenance().rows().train() + run.provenance().rows().test())
                .isBetween(990_000L, 1_010_000L);
        assertThat(model.learningCurve()).extracting(LearningPoint::trips).containsExactly(120_000L, 360_000L);
        assertThat(model.test().all().value(Metric.R2)).isGreaterThan(0.8);
    }

    private String recipe(String feature) throws IOException {
        return Files.writeString(folder.resolve(feature + ".yaml"), RECIPE.formatted(feature))
                .toString();
    }

    /** Over the first three months of a year, where most who pay by card tip a fifth. */
    private static Dataset<Row> rides(int count) {
        return spark.range(count)
                .selectExpr(
                        "id",
                        "timestampadd(DAY, id % 89, TIMESTAMP_NTZ '2024-01-01 09:00:00') AS pickup_datetime",
                        "IF(id % 3 = 0, 2, 1) AS payment_type",
                        "5D + id % 40 AS fare_amount",
                        "1D + id % 11 AS trip_distance",
                        "IF(id % 3 = 0 OR id % 17 = 0, 0, (5D + id % 40) / 5) AS tip_amount");
    }
}
