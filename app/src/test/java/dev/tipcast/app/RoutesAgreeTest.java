package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.app.internal.http.TestServer;
import dev.tipcast.app.spark.SparkTipcast;
import dev.tipcast.app.spark.TipcastEstimator;
import dev.tipcast.app.spark.TipcastModel;
import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.modeling.store.FileModelStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same trips get the same answers by every route, directly and after {@code ingest}, on any session's clock. */
@Tag("slow")
class RoutesAgreeTest {
    private static final String ZONE_SETTING = "spark.sql.session.timeZone";
    private static final List<String> ANSWERS =
            List.of("tip_probability", "predicted_tip", "tip_low", "tip_high", "tip_median");
    private static final String COLUMNS = "ride, " + String.join(", ", ANSWERS);

    @TempDir
    static Path home;

    private static SparkSession spark;
    private static RandomRides training;
    private static Path store;
    private static List<TipModel> models;

    @BeforeAll
    static void train() throws IOException {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.sql.shuffle.partitions", "2")
                .getOrCreate();
        spark.conf().set(ZONE_SETTING, "America/New_York");
        SparkTipcast.on(spark).registerFunction();
        training = new RandomRides(0).training(spark, home.resolve("training.parquet"), 2500);
        store = home.resolve("store");
        Cli.run(
                        "run",
                        training.files.get(0),
                        "--out",
                        store,
                        "--recipe",
                        Files.writeString(home.resolve("recipe.yaml"), RandomRides.RECIPE))
                .succeeded();
        models = FileModelStore.local().load(store.toString());
    }

    @AfterAll
    static void resetTheClock() {
        spark.conf().unset(ZONE_SETTING);
    }

    @ParameterizedTest
    @CsvSource({"1, payment_type", "2, rain", "3, tolls_amount"})
    void everyRouteGivesTheSameAnswer(long seed, String emptyEverywhere, @TempDir Path folder) throws Exception {
        Path files = Files.createDirectory(folder.resolve("files"));
        List<Map<String, Object>> rides = new RandomRides(seed).varied(spark, files, emptyEverywhere).rides;
        Map<Long, List<Double>> expected = predicted(rides);
        Path ingested = folder.resolve("ingested");
        Path twice = folder.resolve("twice");
        Cli.run("ingest", files, "--rules", "none", "--out", ingested).succeeded();
        Cli.run("ingest", ingested, "--rules", "none", "--out", twice).succeeded();

        assertThat(Set.copyOf(expected.values())).hasSizeGreaterThan(20);
        assertThat(served(rides)).as("serve").isEqualTo(expected);
        for (Path input : List.of(files, twice)) {
            assertThat(scored(input)).as("score %s", input).isEqualTo(expected);
            assertThat(queried(input)).as("sql %s", input).isEqualTo(expected);
            assertEvaluates(input, rides, expected);
        }
        List<Dataset<Row>> ownTables = rides.stream().collect(Collectors.groupingBy(Map::keySet)).values().stream()
                .filter(alike -> alike.size() > 2)
                .map(alike -> RandomRides.table(spark, alike))
                .toList();
        SparkTipcast tipcast = SparkTipcast.on(spark).withRules(RuleSet.none());
        List<Dataset<Row>> fromTipcast =
                List.of(spark.read().parquet(ingested.toString()), tipcast.read(files.toString()));
        for (Dataset<Row> table :
                Stream.concat(ownTables.stream(), fromTipcast.stream()).toList()) {
            Map<Long, List<Double>> staged = answers(TipcastModel.of(models).transform(table));
            assertThat(expected).as("the stage").containsAllEntriesOf(staged);
            assertThat(staged).hasSize((int) table.count());
            assertThat(inSql(table, "")).as("the function").isEqualTo(staged);
        }
        assertThat(tipcast.evaluate(models, fromTipcast.get(0))
                        .execute()
                        .comparisons()
                        .get(1)
                        .now()
                        .all()
                        .value(Metric.MAE))
                .isEqualTo(mean(rides, expected, (tip, answer) -> Math.abs(tip - answer.get(1))), within(1e-9));
    }

    @Test
    void trainingTripsShowNoDriftHoweverTheirZonesAreSpelt() {
        Path capitals = home.resolve("capitals.parquet");
        spark.read()
                .parquet(training.files.get(0).toString())
                .withColumn("pickup_zone", functions.upper(functions.col("pickup_zone")))
                .write()
                .parquet(capitals.toString());
        Cli.run("ingest", capitals, "--out", home.resolve("clean")).succeeded();

        for (Path input : List.of(capitals, home.resolve("clean"))) {
            JsonNode drift = Cli.run("evaluate", input, "--model", store, "--json")
                    .json()
                    .get("drift");
            assertThat(drift)
                    .extracting(feature -> feature.get("feature").asText())
                    .contains("rain", "event", "pickup_zone");
            assertThat(drift)
                    .allSatisfy(feature -> assertThat(feature.get("psi").asDouble())
                            .as("%s", feature)
                            .isLessThan(0.01));
        }
    }

    @Test
    void theTimeOptionsMeanTheSameEverywhere() {
        List<Map<String, Object>> rides = training.rides.subList(0, 40);
        Dataset<Row> table = RandomRides.table(spark, rides);
        Path file = home.resolve("instants.parquet");
        table.write().parquet(file.toString());
        Object[] options = {"--utc", "--time-zone", "America/Chicago"};

        assertThat(predicted(rides, options))
                .isNotEqualTo(predicted(rides))
                .isEqualTo(scored(file, options))
                .isEqualTo(answers(TipcastModel.of(models)
                        .setUtc(true)
                        .setTimeZone("America/Chicago")
                        .transform(table)))
                .isEqualTo(inSql(table, ", map('utc', 'true', 'timeZone', 'America/Chicago')"));
        assertThatThrownBy(() -> inSql(table, ", map('utz', 'true')")).hasMessageContaining("Did you mean 'utc'?");
        assertThat(SparkTipcast.on(spark).inspect(table).inspection().warnings())
                .anyMatch(
                        warning -> warning.contains("America/New_York") && warning.contains("ReadOptions.timesInUtc"));
    }

    @Test
    void aFittedStageKeepsItsEstimatorsTimeOptions() throws IOException {
        Path recipe = Files.writeString(
                home.resolve("line.yaml"),
                "features: [pickup_hour]\nmodels: [{name: line, task: tip_amount, algorithm: linear}]");
        new TipcastEstimator()
                .setRecipe(recipe.toString())
                .setUtc(true)
                .setTimeZone("Asia/Tokyo")
                .fit(RandomRides.table(spark, training.rides.subList(0, 300)))
                .save(home.resolve("stage").toString());

        TipcastModel loaded = TipcastModel.load(home.resolve("stage").toString());
        assertThat(List.of(loaded.getOrDefault(loaded.utc()), loaded.getOrDefault(loaded.timeZone())))
                .containsExactly(true, "Asia/Tokyo");
    }

    @Test
    void onlyARequestIsRefusedForAnImpossibleValue() {
        Map<String, Object> reversal = new LinkedHashMap<>(training.rides.get(0));
        reversal.put("fare_amount", -12.0);
        Dataset<Row> table = RandomRides.table(spark, List.of(reversal));

        assertThat(inSql(table, ""))
                .isEqualTo(answers(TipcastModel.of(models).transform(table)))
                .hasSize(1);
        assertThat(Cli.runWith(RandomRides.json(reversal), Map.of(), "predict", "--model", store)
                        .err())
                .contains("impossible");
    }

    @Test
    void aFilterOnTheInputReachesTheScanThroughTheStage() {
        Dataset<Row> scored = TipcastModel.of(models)
                .transform(
                        spark.read().parquet(training.files.get(0).toString()).withColumnRenamed("tip_amount", "paid"))
                .where("ride = 7 AND predicted_tip >= 0")
                .select("tip_low", "tip_high");

        assertThat(scored.queryExecution().executedPlan().toString())
                .contains("EqualTo(ride,7)")
                .containsOnlyOnce("UDF(")
                .doesNotContain("tip_amount");
        assertThat(scored.count()).isOne();
    }

    private static Map<Long, List<Double>> predicted(List<Map<String, Object>> rides, Object... options) {
        String lines = rides.stream().map(RandomRides::json).collect(Collectors.joining(",", "[", "]"));
        return inOrder(
                rides,
                Cli.runWith(lines, Map.of(), call(options, "predict", "--model", store))
                        .json());
    }

    private static Map<Long, List<Double>> served(List<Map<String, Object>> rides) throws Exception {
        try (TestServer server = new TestServer()) {
            server.models = models;
            String body = rides.stream().map(RandomRides::json).collect(Collectors.joining(",", "[", "]"));
            return inOrder(
                    rides,
                    new ObjectMapper()
                            .readTree(server.start().post("/predict", body).body()));
        }
    }

    private static Map<Long, List<Double>> scored(Path input, Object... options) {
        Path out = home.resolve("scored-" + UUID.randomUUID());
        Cli.run(call(options, "score", input, "--model", store, "--out", out)).succeeded();
        return answers(spark.read().parquet(out.toString()));
    }

    private static Map<Long, List<Double>> queried(Path input) {
        return Cli.run(
                        "sql",
                        input,
                        "--rules",
                        "none",
                        "--model",
                        store,
                        "--json",
                        "--query",
                        "SELECT " + COLUMNS + " FROM trips")
                .json()
                .valueStream()
                .collect(Collectors.toMap(row -> row.get("ride").asLong(), RoutesAgreeTest::numbers));
    }

    private static Map<Long, List<Double>> inSql(Dataset<Row> table, String options) {
        return answers(table.selectExpr("ride", "tipcast_predict(struct(*), '" + store + "'" + options + ") AS answer")
                .select("ride", "answer.*"));
    }

    private static void assertEvaluates(Path input, List<Map<String, Object>> rides, Map<Long, List<Double>> answers) {
        JsonNode measured = Cli.run("evaluate", input, "--rules", "none", "--model", store, "--json")
                .json()
                .get("models");

        assertThat(Stream.of("/0/metrics/log_loss", "/1/metrics/mae", "/1/metrics/range_width", "/1/metrics/median_mae")
                        .mapToDouble(metric -> measured.at(metric).asDouble())
                        .toArray())
                .as("evaluate %s", input)
                .containsExactly(
                        new double[] {
                            mean(
                                    rides,
                                    answers,
                                    (tip, answer) -> -Math.log(tip > 0 ? answer.get(0) : 1 - answer.get(0))),
                            mean(rides, answers, (tip, answer) -> Math.abs(tip - answer.get(1))),
                            mean(rides, answers, (tip, answer) -> answer.get(3) - answer.get(2)),
                            mean(rides, answers, (tip, answer) -> Math.abs(tip - answer.get(4)))
                        },
                        within(1e-9));
    }

    private static double mean(
            List<Map<String, Object>> rides,
            Map<Long, List<Double>> answers,
            ToDoubleBiFunction<Double, List<Double>> loss) {
        return rides.stream()
                .mapToDouble(ride -> loss.applyAsDouble((Double) ride.get("tip_amount"), answers.get(ride.get("ride"))))
                .average()
                .orElseThrow();
    }

    private static Map<Long, List<Double>> answers(Dataset<Row> scored) {
        return scored.selectExpr("BIGINT(ride)", "array(" + String.join(", ", ANSWERS) + ")").collectAsList().stream()
                .collect(Collectors.toMap(row -> row.getLong(0), row -> List.copyOf(row.<Double>getList(1))));
    }

    private static Map<Long, List<Double>> inOrder(List<Map<String, Object>> rides, JsonNode answers) {
        return IntStream.range(0, rides.size())
                .boxed()
                .collect(Collectors.toMap(i -> (Long) rides.get(i).get("ride"), i -> numbers(answers.get(i))));
    }

    private static List<Double> numbers(JsonNode answer) {
        return ANSWERS.stream().map(name -> answer.get(name).asDouble()).toList();
    }

    private static Object[] call(Object[] options, Object... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of(options)).toArray();
    }
}
