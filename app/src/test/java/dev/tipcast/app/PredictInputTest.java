package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.ingestion.internal.unpack.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictInputTest {
    private static final String FIRST = "{\"fare_amount\": 12.5, \"payment_type\": \"CRD\"}";
    private static final String SECOND = "{\"fare_amount\": 30, \"payment_type\": \"CSH\"}";

    private final List<String> answers =
            predict(FIRST + "\n" + SECOND).succeeded().out().lines().toList();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fare_amount,payment_type\n12.5,CRD\n\n30,CSH\n",
                "sep=|\nTrips of June\n\nfare|payment\n12.5|CRD\nfare|payment\n30|CSH\n",
                "\uFEFF\"Fare\";Payment;remark\r\n12,50;1;\"two\r\nlines\"\r\n30;cash;\r\n",
                "{\n  \"fare_amount\": 12.5,\n  \"payment_type\": \"CRD\"\n}\n" + SECOND
            })
    void csvAndJsonOverSeveralLinesGetALineForEachTrip(String input) {
        assertThat(predict(input).succeeded().out().lines()).isEqualTo(answers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n"})
    void anArrayGetsAnArrayInWhichABadTripKeepsItsPlace(String gap) {
        Cli call = predict("[" + gap + FIRST + "," + gap + "{\"fare_amount\": \"5 miles\"}," + SECOND + gap + "]");

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.out())
                .startsWith("[" + answers.get(0) + ",{")
                .contains("\"error\":\"fare_amount: ")
                .endsWith("}," + answers.get(1) + "]\n");
    }

    @Test
    void aRowOfTotalsAndAShortRowKeepTheirPlacesWithoutAnAnswer() {
        Cli call = predict("id,fare,payment\na,12.5,CRD\nb,3\nTotal,15.5,\n");

        assertThat(call.out().lines())
                .hasSize(3)
                .startsWith("{\"id\":\"a\"," + answers.get(0).substring(1));
        assertThat(call.err()).contains("line 3: The row has 2 fields", "line 4: The row is a row of totals");
    }

    @Test
    void aDateThatCouldBeEitherFollowsTheOthersUntilTheyDisagree() {
        String json = "{\"fare\": 9, \"pickup\": \"%s 23:05\"}\n";
        String third = predict(json.formatted("2025-02-03")).succeeded().out().strip();

        assertThat(predict("fare,pickup\n9,14/01/2025 08:15\n9,03/02/2025 23:05\n")
                        .succeeded()
                        .out()
                        .lines())
                .endsWith(third);
        assertThat(predict("fare,pickup\n9,02/03/2025 23:05\n9,01/14/2025 08:15\n")
                        .succeeded()
                        .out()
                        .lines())
                .startsWith(third);
        assertThat(predict(json.formatted("14/01/2025") + json.formatted("03/02/2025"))
                        .succeeded()
                        .out()
                        .lines())
                .endsWith(third);
        assertThat(predict(json.formatted("14/01/2025") + json.formatted("01/14/2025") + json.formatted("03/02/2025"))
                        .err())
                .contains("line 3: pickup")
                .doesNotContain("line 2");
    }

    @Test
    void aStrayQuoteCostsNoOtherRowItsAnswer() {
        assertThat(predict("fare,payment,remark\n12.5,CRD,\"open\n30,CSH,\n")
                        .succeeded()
                        .out()
                        .lines())
                .isEqualTo(answers);
    }

    @Test
    void aDocumentThatBreaksOffStillGetsValidJson() {
        Cli call = predict("[\n" + FIRST + ",\n{\"fare");

        assertThat(call.err()).contains("line 3: Not valid JSON");
        assertThat(new Cli(0, call.out(), "").json()).hasSize(2);
    }

    @Test
    void aBrokenFirstLineIsNotTakenForADocument() {
        assertThat(predict("{\"fare_amount\": 1,\n" + FIRST).out().lines())
                .hasSize(2)
                .endsWith(answers.get(0));
    }

    @Test
    void readsAFileAlsoPackedAndInUtf16() throws IOException {
        Path file = folder.resolve("trips");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((FIRST + "\n" + SECOND).getBytes(StandardCharsets.UTF_16));
        }

        assertThat(predict("", file).succeeded().out().lines()).isEqualTo(answers);
        assertThat(predict("", folder.resolve("none")).err()).contains("does not exist");
        assertThat(predict("PAR1\u0015\u0004").err()).contains("Use 'score'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{}|Give at least one",
                "{\"rides\": [" + FIRST + "], \"count\": 1}|inside 'rides'",
                "{\"dataframe_split\": {\"columns\": [\"fare\"], \"data\": [[9]]}}|inside 'dataframe_split'",
                "{\"a\": {\"b\": " + FIRST + "}}|inside 'a.b'",
                "{\"fare_amuont\": 9}|Did you mean fare_amount"
            })
    void aRequestWithoutATripFieldIsAnError(String request, String advice) {
        Cli call = predict(request);

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.err()).contains("no trip field", advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'fare': 18, 'trip_distance': 3.2, 'trip_time': 14}                                         | 823 mph
            {'fare': 18, 'pickup': '2024-05-06 08:00', 'dropoff': '2024-05-06 08:14', 'trip_time': 14} | 840 seconds apart
            {'passenger_count': 1, 'ride': {'fare_amount': 18}}                                         | trip fields inside ride
            """)
    void theNoteSaysWhatWasNotReadAsItMayHaveBeenMeant(String request, String remark) {
        assertThat(predict(request.replace('\'', '"')).json().get("note").asText())
                .contains(remark);
    }

    @Test
    void aSoundDurationAndOtherNestedValuesGetNoRemark() {
        assertThat(predict("{\"fare\": 18, \"trip_distance\": 3.2, \"trip_time\": 840, \"page\": {\"total\": 1}}")
                        .out())
                .doesNotContain("doubtful", "inside");
    }

    @Test
    void rowsOfStackedTablesTakeTheSpellingThatTheyHave() {
        assertThat(predict("fare_amount,base_passenger_fare,payment\n12.5,,CRD\n,30,CSH\n")
                        .succeeded()
                        .out()
                        .lines())
                .isEqualTo(answers);
    }

    @Test
    void timesInUtcAreConvertedOnlyWhenThatIsSaid() {
        String trip = "{\"fare_amount\": 9, \"pickup_datetime\": \"%s\"}";

        assertThat(predict(trip.formatted("2023-06-07T23:00:00Z"), "--utc", "--time-zone", "chicago")
                        .json())
                .isEqualTo(predict(trip.formatted("2023-06-07T18:00:00")).json());
        assertThat(predict(FIRST, "--time-zone", "America/Chicgo").err()).contains("Did you mean 'America/Chicago'?");
        assertThat(predict(FIRST, "--time-zone", "EST").err()).contains("Did you mean 'America/New_York'?");
    }

    private static Cli predict(String input, Object... more) {
        return Cli.runWith(
                input,
                Map.of(),
                Stream.concat(Stream.of("predict", "--model", SavedRuns.FIXTURES), Arrays.stream(more))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aLineOverTheLimitIsRefusedInItsPlace(String end) {
        String filler = "x".repeat(Limits.LINE_BYTES);
        for (List<String> lines : List.of(
                List.of(FIRST, "{\"remark\": \"" + filler + "\"}", SECOND),
                List.of("fare,payment,remark" + end + "12.5,CRD,", "9,CRD," + filler, "30,CSH,"))) {
            Cli call = predict(String.join(end, lines));

            assertThat(call.exitCode()).isEqualTo(2);
            assertThat(call.out().lines()).hasSize(3).startsWith(answers.get(0)).endsWith(answers.get(1));
            assertThat(call.err()).containsPattern("line [23]: The line is longer than 1 MiB");
        }
    }

    @Test
    void aLineAtTheLimitIsAnswered() {
        String longest = " ".repeat(Limits.LINE_BYTES - SECOND.length()) + SECOND;

        assertThat(predict(FIRST + "\n" + longest + "\n").succeeded().out().lines())
                .isEqualTo(answers);
    }

    @Test
    void anArrayMayBeOfAnyLengthWhileNoTripInItIsOverTheLimit() {
        String wide = FIRST.replace("{", "{" + " ".repeat(Limits.LINE_BYTES - FIRST.length()));
        String tooWide = "{\"stops\": [" + "1,".repeat(Limits.LINE_BYTES) + "1]}";

        assertThat(predict("[" + wide + "," + wide + "," + wide + "]").json()).hasSize(3);
        Cli call = predict("[" + FIRST + "," + tooWide + "," + SECOND + "]");
        assertThat(call.err()).contains("line 1: The trip is longer than 1 MiB", "The rest was not read");
        assertThat(new Cli(0, call.out(), "").json()).hasSize(2);
    }
}
