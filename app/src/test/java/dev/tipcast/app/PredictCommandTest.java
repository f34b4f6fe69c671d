package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictCommandTest {
    private static final String TRIP = "{\"fare_amount\": 12.5, \"payment_type\": \"CRD\", \"pickup_hour\": 9}";

    private static Cli predict(String lines, String option) {
        return Cli.runWith(lines, Map.of(), "predict", "--model", SavedRuns.FIXTURES, option);
    }

    @Test
    void takesNumbersAndTextAlike() {
        String asText = "{\"fare_amount\": \"12.5\", \"payment_type\": 1, \"pickup_hour\": \"9\", \"driver\": {}}";

        List<String> answers = predict("\uFEFF" + TRIP + "\r\n\n" + asText, "--json")
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(answers).hasSize(2).containsOnly(answers.get(0));
        assertThat(answers.get(0)).contains("tip_probability", "predicted_tip", "tip_low", "tip_high", "missing: ");
    }

    @Test
    void aBadLineKeepsItsPlace() {
        Cli call = predict("{\"fare_amount\": -3}\n{\"fare_amount\": \n" + TRIP, "--json");

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("line 1: fare_amount", "line 2: Not valid JSON");
        assertThat(call.out().lines().map(line -> line.contains("\"predicted_tip\":null")))
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @CsvSource({"tipped, tip_probability", "tip_amount, predicted_tip"})
    void contributionsAddUpToThePrediction(String task, String answer) {
        JsonNode result = predict(TRIP, "--explain").json();
        JsonNode why = result.get("explanation").get(task);

        double parts = why.get("contributions")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .sum();

        assertThat(parts).isNotZero();
        assertThat(why.get("base").asDouble() + parts)
                .isCloseTo(result.get(answer).asDouble(), within(1e-9));
    }

    @Test
    void givesTheNumbersOfScore(@TempDir Path folder) throws IOException {
        List<String> header =
                List.of("VendorID", "tpep_pickup_datetime", "payment_type", "trip_distance", "fare_amount");
        List<String> rows = List.of(
                "2,2025-03-04 18:30:00,1,2.7,14.2", "1,2025-03-08 02:10:00,2,9.1,41", "6,2025-03-09 08:00:00,,,7.9");
        Path trips = Files.writeString(
                folder.resolve("trips.csv"), String.join(",", header) + "\n" + String.join("\n", rows));
        Cli.run("score", trips, "--model", SavedRuns.FIXTURES, "--out", folder.resolve("scored.csv"))
                .succeeded();
        List<String> scored = Files.readAllLines(folder.resolve("scored.csv"));
        List<String> columns = List.of(scored.get(0).split(","));

        for (int row = 0; row < rows.size(); row++) {
            ObjectNode trip = JsonNodeFactory.instance.objectNode();
            String[] cells = rows.get(row).split(",");
            IntStream.range(0, cells.length).forEach(i -> trip.put(header.get(i), cells[i]));
            JsonNode answer = predict(trip.toString(), "--json").json();
            for (String name : List.of("tip_probability", "predicted_tip", "tip_low", "tip_high")) {
                assertThat(answer.get(name).asDouble())
                        .isEqualTo(Double.parseDouble(scored.get(row + 1).split(",")[columns.indexOf(name)]));
            }
        }
    }
}
