package dev.tipcast.app.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.app.Cli;
import dev.tipcast.app.Http;
import dev.tipcast.app.SavedRuns;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.domain.notation.Notation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RoutesTest {
    private static final String TOKEN = TestServer.TOKEN;
    private static final String TRIP = TestServer.TRIP;

    private static TestServer server;
    private static Http http;

    @BeforeAll
    static void start() throws IOException {
        server = new TestServer().start();
        http = server.http;
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void answersOneTripOrManyAsPredictDoes() throws Exception {
        String one = Cli.runWith(TRIP, Map.of(), "predict", "--model", SavedRuns.FIXTURES)
                .out()
                .strip();

        assertThat(http.send("POST", "/predict", TOKEN, TRIP).body()).isEqualTo(one + "\n");
        assertThat(http.send("POST", "/predict", TOKEN, "[" + TRIP + "," + TRIP + "]")
                        .body())
                .isEqualTo("[" + one + "," + one + "]\n");
        assertThat(server.post("/predict", "[]").body()).isEqualTo("[]\n");
    }

    @Test
    void timesInUtcAreConvertedToTheCitysClockWhenThatIsSaid(@TempDir Path logs) throws Exception {
        String trip = "{\"fare_amount\": 9, \"pickup_datetime\": \"%s\"}";
        try (TestServer converting = new TestServer()) {
            converting.notation = new RequestNotation(Notation.PLAIN, Optional.of(ZoneId.of("America/Chicago")), true);
            converting.logFolder = Optional.of(logs);

            assertThat(converting
                            .start()
                            .post("/predict", trip.formatted("2023-06-07T23:00:00Z"))
                            .body())
                    .isEqualTo(server.post("/predict", trip.formatted("2023-06-07T18:00:00"))
                            .body());
        }
        assertThat(logs.resolve("predictions.jsonl")).content().contains("\"pickup_datetime\":\"2023-06-07T18:00:00\"");
    }

    @Test
    void aLongAnswerIsStreamedAndTheSameAsPredictGives() throws Exception {
        String trips = IntStream.range(0, 400)
                .mapToObj(fare -> "{\"fare_amount\": " + fare + "}")
                .collect(Collectors.joining(",", "[", "]"));

        HttpResponse<String> answer = server.post("/predict?explain=true", trips);

        assertThat(answer.headers().firstValue("Transfer-Encoding")).hasValue("chunked");
        assertThat(answer.body())
                .isEqualTo(Cli.runWith(trips, Map.of(), "predict", "--explain", "--model", SavedRuns.FIXTURES)
                        .out());
    }

    @Test
    void aBadTripAtTheEndOfALongArrayRefusesItAll() throws Exception {
        HttpResponse<String> answer =
                server.post("/predict", TestServer.trips(5000).replace("}]", "},7]"));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("index 5000");
    }

    @ParameterizedTest
    @CsvSource({
        "explain=true, contributions",
        "explain=True, contributions",
        "explain, contributions",
        "other=2&explain=1, contributions",
        "explain=FALSE, note",
        "explain=maybe, Give true or false"
    })
    void readsAFlagInAnyUsualSpelling(String query, String expected) throws Exception {
        String body = server.post("/predict?" + query, TRIP).body();

        assertThat(body).contains(expected);
        assertThat(body.contains("explanation")).isEqualTo(expected.equals("contributions"));
    }

    @ParameterizedTest
    @CsvSource({"1048576, 200", "1048577, 413"})
    void aBodyOfUnannouncedLengthHasTheSameLimit(int bytes, int status) throws Exception {
        byte[] body = (TRIP + " ".repeat(bytes - TRIP.length())).getBytes(StandardCharsets.UTF_8);
        HttpRequest request = HttpRequest.newBuilder(URI.create(http.url() + "/predict"))
                .header("Authorization", "Bearer " + TOKEN)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .build();

        assertThat(http.client()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"fare_amount\": -1} | fare_amount",
                "{\"fare_amount\": 1e999} | fare_amount",
                "{\"fare_amount\": \"cheap\"} | fare_amount",
                "{\"fare_amount\": NaN} | near fare_amount",
                "{\"fare_amount\": 1, \"fare_amount\": 2} | Duplicate field 'fare_amount'",
                "{\"PULocationID\": [1]} | PULocationID",
                "{\"passenger_count\": true} | passenger_count",
                "[{\"fare_amount\": 9}, {\"pickup_hour\": 24}] | index 1: pickup_hour",
                "{} {} | Not valid JSON",
                "12 | A trip is a JSON object",
                "'' | A trip is a JSON object"
            })
    void aBadRequestGetsA400ThatNamesTheField(String body, String message) throws Exception {
        HttpResponse<String> response = http.send("POST", "/predict", TOKEN, body);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(new ObjectMapper().readTree(response.body()).get("error").asText())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"1048576, 200", "1048577, 413", "8000000, 413"})
    void takesUpToOneMebibyte(int bytes, int status) throws Exception {
        assertThat(http.send("POST", "/predict", TOKEN, TRIP + " ".repeat(bytes - TRIP.length()))
                        .statusCode())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /health, '', 200",
        "HEAD, /health, '', 200",
        "GET, /metrics, '', 401",
        "GET, /model, '', 401",
        "GET, /model, open-sesame, 200",
        "POST, /predict, open-sesam, 401",
        "GET, /predict, open-sesame, 405",
        "POST, /predictions, open-sesame, 404"
    })
    void guardsItsRoutes(String method, String path, String token, int status) throws Exception {
        assertThat(http.send(method, path, token, "").statusCode()).isEqualTo(status);
    }

    @Test
    void aTakenPortOrAnEmptyTokenIsAFault() {
        Cli taken = Cli.run(
                "serve",
                "--model",
                SavedRuns.FIXTURES,
                "--port",
                URI.create(http.url()).getPort());
        Cli empty = Cli.runWith("", Map.of("TIPCAST_TOKEN", ""), "serve", "--model", SavedRuns.FIXTURES);

        assertThat(List.of(taken.exitCode(), empty.exitCode())).containsOnly(2);
        assertThat(taken.err()).contains("Choose another --port");
        assertThat(empty.err()).contains("TIPCAST_TOKEN is empty");
    }

    @ParameterizedTest
    @CsvSource({
        "--drain=-1, at least 0 seconds",
        "--idle-timeout=0, at least 1 second",
        "--access-log=pom.xml/log, Cannot write --access-log",
        "--prediction-log=., Cannot write --prediction-log"
    })
    void aBadOptionIsAFault(String option, String message) {
        Cli serve = Cli.run("serve", "--model", SavedRuns.FIXTURES, "--port", 0, option);

        assertThat(serve.exitCode()).isEqualTo(2);
        assertThat(serve.err()).contains(message);
    }
}
