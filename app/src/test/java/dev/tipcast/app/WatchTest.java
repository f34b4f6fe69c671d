package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run and an evaluation say about trips that are not what they seem, through the real survey, store and meter. */
class WatchTest {
    private static final List<String> NUMBERS = List.of(
            "fare_amount", "tolls_amount", "improvement_surcharge", "congestion_surcharge", "passenger_count", "rain");

    @TempDir
    static Path folder;

    private static Path training;
    private static JsonNode run;

    @BeforeAll
    static void train() throws IOException {
        training = write("training", (row, trip) -> {
            if (row % 10 == 0) {
                trip.remove("passenger_count");
            }
            if (row % 100 == 1) {
                trip.put("rain", "drizzle");
            }
        });
        Path recipe = Files.writeString(folder.resolve("recipe.yaml"), """
                columns: {rain: number, rating: number}
                serve_rules: false
                features: [bill, rating, %s]
                models: [{name: logistic, task: tipped, algorithm: logistic}]
                """.formatted(String.join(", ", NUMBERS)));
        run = Cli.run(
                        "run",
                        training,
                        "--recipe",
                        recipe,
                        "--rules",
                        "none",
                        "--out",
                        folder.resolve("store"),
                        "--json")
                .json();
    }

    private static Path write(String name, BiConsumer<Integer, ObjectNode> change) throws IOException {
        Random random = new Random(name.hashCode());
        StringBuilder lines = new StringBuilder();
        for (int row = 0; row < 4000; row++) {
            int tip = random.nextInt(4);
            ObjectNode trip = JsonNodeFactory.instance
                    .objectNode()
                    .put("payment_type", "CRD")
                    .put("fare_amount", 10 + 10 * random.nextDouble())
                    .put("tolls_amount", random.nextInt(12) == 0 ? 6.94 : 0)
                    .put("improvement_surcharge", random.nextInt(100) == 0 ? 0.3 : 1)
                    .put("congestion_surcharge", random.nextInt(3) == 0 ? 2.75 : 0)
                    .put("passenger_count", random.nextInt(5) == 0 ? null : Integer.valueOf(2 + 2 * random.nextInt(2)))
                    .put("rain", Math.max(0, random.nextGaussian()))
                    .put("rating", (tip > 0 ? 3 : 0) + random.nextGaussian())
                    .put("tip_amount", tip);
            change.accept(row, trip);
            lines.append(trip).append('\n');
        }
        return Files.writeString(folder.resolve(name + ".jsonl"), lines);
    }

    private static JsonNode evaluate(Path trips) {
        return Cli.run("evaluate", trips, "--model", folder.resolve("store"), "--json", "--out", trips + ".html")
                .json();
    }

    private static List<String> drifted(JsonNode evaluation) {
        return evaluation
                .get("drift")
                .valueStream()
                .filter(feature -> feature.get("drifted").asBoolean())
                .map(feature -> feature.get("feature").asText())
                .toList();
    }

    @Test
    void theTrainingTripsShowNoChange() {
        JsonNode evaluation = evaluate(training);

        assertThat(evaluation.get("drift"))
                .hasSizeGreaterThan(NUMBERS.size() + 1)
                .allMatch(feature -> feature.get("psi").asDouble() < 0.01);
        assertThat(evaluation.get("verdict").toString()).doesNotContain("What is sent");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.5})
    void aMoveOfEachFeatureIsSeenInEitherDirection(double factor) throws IOException {
        Path moved = write(
                "moved" + factor,
                (row, trip) -> NUMBERS.stream()
                        .filter(trip::hasNonNull)
                        .forEach(name -> trip.put(
                                name,
                                (name.equals("rain") ? factor * factor : factor)
                                        * trip.get(name).asDouble())));

        assertThat(drifted(evaluate(moved)))
                .containsAll(NUMBERS)
                .contains("bill")
                .doesNotContain("rating");
    }

    @Test
    void callersWhoSendFewFieldsAreReportedApartFromDrift() throws IOException {
        Path sparse = write("sparse", (row, trip) -> {
            if (row % 2 == 0) {
                trip.retain("payment_type", "fare_amount", "tip_amount");
            }
        });

        JsonNode evaluation = evaluate(sparse);

        assertThat(drifted(evaluation)).isEmpty();
        assertThat(evaluation.get("verdict").toString())
                .contains("What is sent has changed since training: 50% of trips leave out ", ", and 1 more.");
        assertThat(Path.of(sparse + ".html")).content().contains("Changes in what is sent", "Left out in training");
    }

    @Test
    void theRunWarnsOfAColumnThatMakesItNearlyPerfect() {
        assertThat(run.get("warnings").toString()).contains("logistic is nearly perfect", "the column rating");
    }

    @Test
    void theRunWarnsOfAFewCellsThatAreNoNumbers() {
        assertThat(run.get("warnings").toString())
                .containsPattern("The column rain holds no number in \\d\\d of the 2,\\d{3} training trips")
                .contains("such as 'drizzle'", "marks: {drizzle: 0}")
                .doesNotContain("column rating holds");
    }
}
