package dev.tipcast.app.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.app.Cli;
import dev.tipcast.app.SavedRuns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a request's id, through the server's log, to the metrics of the answers that were given. */
class LiveAccuracyTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path folder;

    private static Path log;
    private static JsonNode answers;

    @BeforeAll
    static void serve() throws Exception {
        log = folder.resolve("predictions.jsonl");
        try (TestServer server = new TestServer()) {
            server.logFolder = Optional.of(folder);
            answers = JSON.readTree(server.start().post("/predict", """
                    [{"id": "007", "fare_amount": 90, "payment_type": 1},
                     {"id": "007", "fare_amount": 10, "payment_type": 1},
                     {"id": 7, "fare_amount": 20},
                     {"id": 9007199254740993, "fare_amount": 30, "payment_type": 2},
                     {"id": "disputed", "fare_amount": 40},
                     {"id": "open", "fare_amount": 50},
                     {"id": null, "fare_amount": 60}]""").body());
        }
    }

    private static Cli evaluate(Object tips, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("evaluate", log, "--model", SavedRuns.FIXTURES, "--tips", tips), Stream.of(options))
                .toArray());
    }

    private static double predicted(int index) {
        return answers.get(index).get("predicted_tip").asDouble();
    }

    @Test
    void anIdComesBackAsItWasSentAndIsLoggedAsText() throws IOException {
        assertThat(answers)
                .map(answer -> answer.path("id").toString())
                .containsExactly("\"007\"", "\"007\"", "7", "9007199254740993", "\"disputed\"", "\"open\"", "");
        assertThat(Files.readAllLines(log).get(3)).contains("\"id\":\"9007199254740993\"");
        assertThat(Cli.runWith("ID,fare_amount\n007,12\n,13\n", Map.of(), "predict", "--model", SavedRuns.FIXTURES)
                        .out()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("{\"id\":\"007\","),
                        line -> assertThat(line).startsWith("{\"tip_"));
    }

    @Test
    void measuresEachIdsLastAnswerAndAccountsForTheRest() throws IOException {
        Path tips = Files.writeString(folder.resolve("tips.csv"), """
                id,tip_amount
                007,2
                7.0,5
                7,5
                9007199254740993,0
                9007199254740992,9
                disputed,1
                disputed,3
                open,-4
                ,6
                """);
        Path page = folder.resolve("live.html");

        Cli result = evaluate(tips, "--fail-below", "mae=0", "--out", page, "--json");

        JsonNode live = JSON.readTree(result.out()).get("live");
        assertThat(result.exitCode()).as(result.err()).isEqualTo(3);
        assertThat(Stream.of(
                        "answers",
                        "matched",
                        "without_id",
                        "superseded",
                        "without_tip",
                        "conflicting",
                        "tips_without_answer"))
                .map(count -> live.get(count).asInt())
                .containsExactly(7, 3, 1, 1, 1, 1, 2);
        assertThat(live.at("/metrics/mae").asDouble())
                .isCloseTo((Math.abs(predicted(1) - 2) + Math.abs(predicted(2) - 5) + predicted(3)) / 3, within(1e-9));
        assertThat(live.get("bias").asDouble())
                .isCloseTo((predicted(1) + predicted(2) + predicted(3) - 7) / 3, within(1e-9));
        assertThat(live.at("/card_metrics/rows").asInt()).isOne();
        assertThat(live.at("/runs/0/metrics")).isEqualTo(live.get("metrics"));
        assertThat(Files.readString(page)).contains("The answers that were given", "3 of 7 answers");
    }

    @Test
    void theTipsNameTheirOwnColumnAndMayKnowThePaymentBetter() throws IOException {
        Path tips = Files.writeString(
                folder.resolve("rides.jsonl"), "{\"ride\": 7, \"tip\": 4, \"payment_type\": 1, \"fare_amount\": 20}\n");

        Cli unnamed = evaluate(tips);

        assertThat(unnamed.exitCode()).isEqualTo(2);
        assertThat(unnamed.err()).contains("has no column 'id'", "--id-column");
        assertThat(JSON.readTree(evaluate(tips, "--id-column", "ride", "--json").out())
                        .at("/live/card_metrics/mae")
                        .asDouble())
                .isCloseTo(Math.abs(predicted(2) - 4), within(1e-9));
    }

    @Test
    void whenNothingMatchesNoThresholdIsMet() throws IOException {
        Cli result = evaluate(
                Files.writeString(folder.resolve("others.csv"), "id,tip_amount\nother,2\n"), "--fail-below", "mae=99");

        assertThat(result.exitCode()).isEqualTo(3);
        assertThat(result.err()).contains("No answer could be joined to a tip", "mae is not defined");
        assertThat(result.out()).contains("0 of 7 answers");
    }
}
