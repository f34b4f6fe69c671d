package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class EvaluateCommandTest {
    @TempDir
    static Path folder;

    private static Path later;
    private static Path store;
    private static JsonNode run;

    @BeforeAll
    static void train() throws IOException {
        Path trips = InventedCsv.write(folder.resolve("trips.csv"), 3000, 1, "Depot");
        later = InventedCsv.write(folder.resolve("later.csv"), 2000, 1, "Depot");
        store = folder.resolve("store");
        run = Cli.run(
                        "run",
                        trips,
                        "--test",
                        later,
                        "--rules",
                        "walkthrough",
                        "--only",
                        "logistic,linear",
                        "--out",
                        store,
                        "--json")
                .json();
    }

    private static JsonNode feature(JsonNode drift, String name) {
        return drift.valueStream()
                .filter(item -> item.get("feature").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void onTheRunsOwnTestTripsItGivesTheRunsFiguresAndNoDrift() {
        JsonNode result = Cli.run("evaluate", later, "--model", store, "--json").json();

        assertThat(result.get("models")).hasSize(2).allSatisfy(model -> {
            String headline = model.get("task").asText().equals("tipped") ? "/auc" : "/r2";
            assertThat(model.at("/metrics" + headline).asDouble())
                    .isCloseTo(model.at("/at_training/metrics" + headline).asDouble(), within(1e-9))
                    .isGreaterThan(0.2);
            assertThat(model.get("baselines"))
                    .hasSize(headline.equals("/auc") ? 4 : 8)
                    .allSatisfy(baseline -> {
                        JsonNode trained =
                                Models.named(run, baseline.get("name").asText());
                        assertThat(baseline.at("/card_metrics" + headline).asDouble())
                                .isCloseTo(
                                        trained.at("/card_metrics" + headline).asDouble(), within(1e-9));
                    });
        });
        assertThat(result.get("drift"))
                .isNotEmpty()
                .noneMatch(drift -> drift.get("drifted").asBoolean());
        assertThat(result.get("warnings").toString()).doesNotContain("trained under the rules");
    }

    @Test
    void aMissedThresholdExitsThreeAndStillWritesTheReport() {
        Path page = folder.resolve("missed.html");
        Cli missed = Cli.run(
                "evaluate",
                later,
                "--model",
                store,
                "--out",
                page,
                "--fail-below",
                "card_auc=0.99",
                "--fail-below",
                "rmse=9");

        assertThat(missed.exitCode()).isEqualTo(3);
        assertThat(missed.err()).contains("failed: card_auc is 0.").doesNotContain("rmse");
        assertThat(missed.out()).contains("logistic at training", "No feature has drifted");
        assertThat(page).content(StandardCharsets.UTF_8).contains("Failed: card_auc is 0.");
        assertThat(Cli.run("evaluate", later, "--model", store, "--fail-below", "auc=0.6")
                        .exitCode())
                .isZero();
    }

    @Test
    void refusesAThresholdThatTheModelCannotHave() {
        String logistic = Models.named(run, "logistic").get("uri").asText();
        Cli result = Cli.run("evaluate", later, "--model", logistic, "--fail-below", "r2=0.5");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("needs a model for tip_amount");
    }

    @Test
    void tripsWithoutTipsGetDriftAloneAndCannotPassAThreshold() throws IOException {
        Path untipped = Files.writeString(
                folder.resolve("untipped.csv"), "payment_type,fare_amount,trip_distance\n" + "CRD,90,2\n".repeat(200));
        JsonNode result = Cli.run(
                        "evaluate", untipped, "--model", store, "--json", "--out", folder.resolve("drift.html"))
                .json();

        assertThat(result.get("models")).isEmpty();
        assertThat(feature(result.get("drift"), "fare_amount").get("mean").asDouble())
                .isEqualTo(90);
        assertThat(feature(result.get("drift"), "passenger_count")
                        .get("missing_rate")
                        .asDouble())
                .isEqualTo(1);
        assertThat(Cli.run("evaluate", untipped, "--model", store, "--fail-below", "auc=0.5")
                        .exitCode())
                .isEqualTo(2);
    }

    @Test
    void sqlSeesThePredictionsThatWereMeasured() {
        String query = "SELECT AVG(ABS(tip_amount - predicted_tip)) AS mae FROM trips";
        JsonNode rows = Cli.run("sql", later, "--model", store, "--rules", "walkthrough", "--query", query, "--json")
                .json();

        assertThat(rows.at("/0/mae").asDouble())
                .isCloseTo(Models.named(run, "linear").at("/metrics/mae").asDouble(), within(1e-3));
    }

    @Test
    void flagsTheFareRiseOfDecember2022() {
        Path months = RealData.path("green/other");
        Path trained = folder.resolve("2022");
        Cli.run("run", months.resolve("*2022*"), "--only", "linear", "--sample", 0.2, "--out", trained)
                .succeeded();

        JsonNode drift = Cli.run("evaluate", months.resolve("*2023*"), "--model", trained, "--json")
                .json()
                .get("drift");

        JsonNode fare = feature(drift, "fare_amount");
        assertThat(fare.get("drifted").asBoolean()).isTrue();
        assertThat(fare.get("mean").asDouble() / fare.get("training_mean").asDouble())
                .isBetween(1.15, 1.3);
        assertThat(feature(drift, "trip_distance").get("drifted").asBoolean()).isFalse();
    }
}
