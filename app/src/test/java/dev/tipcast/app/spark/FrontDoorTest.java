package dev.tipcast.app.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.run.RunResult;
import dev.tipcast.domain.trip.TripParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontDoorTest {
    private static final String TRIPS = """
            SELECT id AS ride, timestampadd(MINUTE, id * 7, TIMESTAMP_NTZ '2024-03-01 00:00:00') AS lpep_pickup_datetime,
                   IF(id % 3 = 0, 2, 1) AS payment_type, 5D + id % 40 AS Fare_Amt, 1D + id % 11 AS trip_distance,
                   IF(id % 3 = 0 OR id % 17 = 0, 0, (5D + id % 40) / 5) AS tip_amount
            FROM range(1500)""";

    private static SparkSession spark;
    private static SparkTipcast tipcast;
    private static Dataset<Row> rides;
    private static TrainedRun run;

    @TempDir
    static Path folder;

    @BeforeAll
    static void train() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.sql.shuffle.partitions", "2")
                .getOrCreate();
        tipcast = SparkTipcast.on(spark);
        rides = spark.sql(TRIPS);
        run = tipcast.train(rides).recipe("quick").execute();
    }

    private static double tipFor(double fare) {
        Map<String, Object> trip = Map.of(
                "lpep_pickup_datetime",
                "2024-03-02 10:00:00",
                "payment_type",
                1,
                "fare_amount",
                fare,
                "trip_distance",
                3);
        return run.forecaster().predict(TripParser.parse(trip)).predictedTip().orElseThrow();
    }

    private static Dataset<Row> newRides() {
        return spark.sql("""
                SELECT * FROM VALUES
                  (DECIMAL(1) * 12345678901234567890BD, TIMESTAMP '2024-03-02 10:00:00', 1, '30', 3, 'first', array(1, 2), DOUBLE(NULL)),
                  (2BD, TIMESTAMP '2024-03-02 10:00:00', 1, '-30', 3, 'reversal', array(3), NULL),
                  (3BD, TIMESTAMP '2024-03-02 10:00:00', 1, 'abc', 3, 'unreadable', NULL, NULL)
                AS t(`ride.id`, lpep_pickup_datetime, payment_type, Fare_Amt, trip_distance, note, stops, tip_amount)""");
    }

    @Test
    void trainsOnADatasetInMemory() {
        assertThat(run.record().provenance().simulated()).isFalse();
        assertThat(run.record().provenance().rows().train()
                        + run.record().provenance().rows().test())
                .isEqualTo(1500);
        assertThat(tipFor(30)).isBetween(5.0, 6.5);
        assertThatThrownBy(() -> tipcast.train()).isInstanceOf(InputFault.class).hasMessageContaining("No input");
    }

    @Test
    void savesAndReportsInFurtherSteps() {
        RunResult saved = run.save(folder.resolve("steps").toString());

        assertThat(tipcast.load(saved.location()))
                .extracting(model -> model.card().name())
                .containsExactly("xgboost", "xgboost-reg");
        assertThat(run.report()).contains("xgboost-reg");
        assertThatThrownBy(() -> tipcast.report(saved.location()).execute()).hasMessageContaining("came as a Dataset");
        assertThat(tipcast.report(saved.location()).trips(rides).execute())
                .contains(saved.record().provenance().run());
    }

    @Test
    void readsInspectsEvaluatesAndExplores() {
        assertThat(tipcast.read(newRides())
                        .select("fare_amount", "pickup_hour", "note")
                        .first()
                        .mkString(" "))
                .isEqualTo("30.0 10 first");
        assertThat(tipcast.inspect(rides).inspection().kept()).isEqualTo(1500);
        assertThat(tipcast.evaluate(run.bestModels(), rides)
                        .require(Threshold.parse("r2=0.999"))
                        .execute()
                        .shortfalls())
                .anyMatch(shortfall -> shortfall.startsWith("r2 is"));
        assertThat(tipcast.explore(rides).execute().html()).contains("1,500");
    }

    @Test
    void aModelKeepsEveryRowAndColumnAsItWas() {
        TipcastModel model = TipcastModel.of(run.bestModels());
        Dataset<Row> scored = model.transform(newRides());

        List<Row> rows = scored.collectAsList();
        List<Row> given = newRides().collectAsList();
        for (int row = 0; row < given.size(); row++) {
            assertThat(rows.get(row).toSeq().take(8)).isEqualTo(given.get(row).toSeq());
        }
        assertThat(scored.columns())
                .startsWith(
                        "ride.id", "lpep_pickup_datetime", "payment_type", "Fare_Amt", "trip_distance", "input_note");
        assertThat(scored.schema()).isEqualTo(model.transformSchema(newRides().schema()));
        assertThat(rows.get(0).<Double>getAs("predicted_tip")).isEqualTo(tipFor(30));
        assertThat(rows.get(2).<String>getAs("note")).startsWith("not scored");
    }

    @Test
    void aPipelineFitsSavesLoadsAndTransformsAStream() throws Exception {
        Path recipe = Files.writeString(
                folder.resolve("small.yaml"),
                "features: [payment_type, fare_amount]\nmodels: [{name: line, task: tip_amount, algorithm: linear}]");
        new Pipeline()
                .setStages(new PipelineStage[] {
                    new VectorAssembler()
                            .setInputCols(new String[] {"trip_distance"})
                            .setOutputCol("vector"),
                    new TipcastEstimator().setRecipe(recipe.toUri().toString()).setSeed(7)
                })
                .save(folder.resolve("unfitted").toString());
        PipelineModel fitted =
                Pipeline.load(folder.resolve("unfitted").toString()).fit(rides);
        ((TipcastModel) fitted.stages()[1]).setExplain(true);
        fitted.save(folder.resolve("fitted").toString());
        PipelineModel loaded = PipelineModel.load(folder.resolve("fitted").toString());
        Dataset<Row> unlabelled = rides.drop("tip_amount").limit(20);
        unlabelled.write().parquet(folder.resolve("arriving").toString());

        StreamingQuery query = loaded.transform(spark.readStream()
                        .schema(unlabelled.schema())
                        .parquet(folder.resolve("arriving").toString()))
                .writeStream()
                .format("memory")
                .queryName("tips")
                .start();
        query.processAllAvailable();
        query.stop();

        assertThat(((TipcastModel) loaded.stages()[1])
                        .models()
                        .get(0)
                        .provenance()
                        .seed())
                .isEqualTo(7);
        assertThat(spark.table("tips").columns()).contains("vector", "why_tip_amount_fare_amount");
        assertThat(spark.table("tips").collectAsList())
                .hasSize(20)
                .isEqualTo(fitted.transform(unlabelled).collectAsList());
    }

    @Test
    void aStoredRunLoadsAsAStageAndAnswersInSql() {
        String store = folder.resolve("sql").toString();
        run.save(store);
        tipcast.registerFunction();
        newRides().createOrReplaceTempView("new_rides");

        List<Row> answers = spark.sql("SELECT p.predicted_tip, p.note FROM (SELECT tipcast_predict(struct(*), '" + store
                        + "') p FROM new_rides)")
                .collectAsList();

        assertThat(answers.get(0).getDouble(0)).isEqualTo(tipFor(30));
        assertThat(answers.get(1).getDouble(0))
                .isEqualTo(TipcastModel.of(run.bestModels())
                        .transform(newRides())
                        .collectAsList()
                        .get(1)
                        .<Double>getAs("predicted_tip"));
        assertThat(answers.get(2).getString(1)).contains("not scored", "abc");
        assertThat(TipcastModel.load(store).transform(newRides()).first().<Double>getAs("predicted_tip"))
                .isEqualTo(tipFor(30));
        assertThat(spark.sql("SELECT AVG(tipcast_predict(map('fare_amount', '30', 'payment_type', 'CSH'), '" + store
                                + "').predicted_tip)")
                        .first()
                        .getDouble(0))
                .isLessThan(1);
        assertThatThrownBy(() -> spark.sql("SELECT tipcast_predict(1, note) FROM new_rides"))
                .hasMessageContaining("as a constant");
    }
}
