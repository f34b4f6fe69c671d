package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RunCommandTest {
    private static final String HEADER = "payment_type,fare_amount,trip_distance,tip_amount\n";

    @TempDir
    static Path folder;

    private static Path trips;

    @BeforeAll
    static void simulate() {
        trips = folder.resolve("trips.parquet");
        Cli.run("simulate", "--rows", 6000, "--out", trips).succeeded();
    }

    private static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void ranksTheDefaultModelsBesideTheBaselinesAndSavesThemAll() {
        Cli run = Cli.run("run", trips, "--out", folder.resolve("default"), "--json");
        JsonNode result = run.json();

        assertThat(result.get("models"))
                .extracting(model -> model.get("name").asText())
                .containsExactlyInAnyOrder(
                        "xgboost",
                        "gbt",
                        "forest",
                        "logistic",
                        "constant",
                        "payment-rule",
                        "xgboost-reg",
                        "gbt-reg",
                        "forest-reg",
                        "linear",
                        "constant-reg",
                        "bill-line-reg",
                        "bill-share-reg",
                        "payment-rule-reg",
                        "route-table",
                        "pickup-table",
                        "route-table-reg",
                        "fare-line-reg",
                        "fare-table-reg",
                        "pickup-table-reg");
        assertThat(result.get("models"))
                .filteredOn(model -> model.get("best").asBoolean())
                .extracting(model -> model.get("task").asText())
                .containsExactly("tipped", "tip_amount");
        assertThat(result.get("models")).allSatisfy(model -> {
            assertThat(Path.of(model.get("uri").asText())).isDirectory();
            assertThat(model.at("/metrics/rows").asLong())
                    .isEqualTo(result.at("/rows/test").asLong())
                    .isGreaterThan(model.at("/card_metrics/rows").asLong());
        });
        assertThat(result.at("/models/0/gains/0/low").asDouble()).isPositive();
        assertThat(result.at("/verdict/0").asText()).contains("simulated");
        assertThat(Path.of(result.get("report").asText())).isNotEmptyFile();
        assertThat(run.err()).contains("note: payment_type carries");
    }

    @Test
    void aTimeLimitThatIsOverAtOnceStillGivesAModelForEachTask() {
        Cli run = Cli.run("run", trips, "--out", folder.resolve("hurried"), "--time-limit", "1s", "--json");

        assertThat(run.json().get("models"))
                .filteredOn(model -> model.get("best").asBoolean())
                .extracting(model -> model.get("name").asText())
                .containsExactly("xgboost", "xgboost-reg");
        assertThat(run.err())
                .contains(
                        "xgboost stopped boosting early",
                        "Left out to keep to the time limit: gbt, gbt-reg, forest, forest-reg, logistic, linear.");
    }

    @Test
    void aTimeLimitNeedsItsUnit() {
        assertThat(Cli.run("run", trips, "--time-limit", "10").err()).contains("such as 90s, 10m or 1h30m");
    }

    @Test
    void printsALeaderboardAndTrainsOnCardTripsAlone() {
        String out = Cli.run(
                        "run",
                        trips,
                        "--out",
                        folder.resolve("card"),
                        "--only",
                        "logistic",
                        "--payment",
                        "card",
                        "--split",
                        "time")
                .succeeded()
                .out();

        assertThat(out)
                .containsPattern("(?m)^\\* logistic +(0\\.\\d{4}) +(\\S+) +\\S+ +\\1 +\\2 ")
                .containsPattern("(?m)^  payment-rule +0\\.5000 ")
                .contains("only the baselines were trained", "Report: " + folder.resolve("card"));
    }

    @Test
    void aDivergingCandidateIsReportedAndTheRunGoesOn() throws IOException {
        Path recipe = file("diverging.yaml", """
                features: [payment_type, fare_amount, passenger_count]
                max_categories: 32
                models:
                  - {name: descent, task: tip_amount, algorithm: linear-sgd, settings: {iterations: 5}, tuning: {holdout: 0.25, grid: {step: [90, 0.05]}}}
                  - {name: trees, task: tipped, algorithm: forest, settings: {trees: 2, max_depth: 3}}
                """);

        JsonNode result = Cli.run(
                        "run",
                        trips,
                        "--out",
                        folder.resolve("diverging"),
                        "--recipe",
                        recipe,
                        "--save-native",
                        "--json")
                .json();

        JsonNode descent = Models.named(result, "descent");
        assertThat(descent.at("/settings/step").asDouble()).isEqualTo(0.05);
        assertThat(descent.at("/tuning/candidates/0/failure").asText()).contains("diverged");
        assertThat(result.get("warnings").toString()).contains("1 of the 2 candidates of descent failed");
        assertThat(Path.of(Models.named(result, "trees").get("uri").asText(), "native", "metadata"))
                .isDirectory();
    }

    static Stream<Arguments> badInputs() {
        return Stream.of(
                bad("", "empty"),
                bad(HEADER, "no rows"),
                bad("payment_type,fare_amount,trip_distance\nCRD,9,2\n", "no tip column"),
                bad(HEADER + "CRD,-9,2,0\n".repeat(80), "No rows are left after cleaning"),
                bad(HEADER + "CRD,9,2,1\nCSH,9,2,0\n", "Too few trips"),
                bad(HEADER + "CSH,9,2,0\n".repeat(80), "only one class"));
    }

    private static Arguments bad(String content, String message) {
        return Arguments.of(message, content);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badInputs")
    void badTripsGetOneMessageAndLeaveNoRun(String message, String content, @TempDir Path store) throws IOException {
        assertRefused(Cli.run("run", file("bad.csv", content), "--out", store), message);
        assertThat(store).isEmptyDirectory();
    }

    @Test
    void aBadCallGetsOneMessage() throws IOException {
        Path store = folder.resolve("never");
        assertRefused(Cli.run("run", folder.resolve("absent.csv"), "--out", store), "absent.csv");
        assertRefused(Cli.run("run", trips, "--out", file("taken", "mine")), "taken");
        assertRefused(Cli.run("run", trips, "--out", store, "--sample", "1.5"), "--sample is 1.5");
        assertRefused(Cli.run("run", trips, "--out", store, "--only", "forst"), "Did you mean 'forest'?");
        assertRefused(
                Cli.run("run", file("untimed.csv", HEADER + "CRD,9,2,1\n"), "--out", store, "--split", "time"),
                "needs pickup times");
        assertThat(store).doesNotExist();
        assertThat(folder.resolve("taken")).hasContent("mine");
    }

    private static void assertRefused(Cli run, String message) {
        assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("\tat ");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
