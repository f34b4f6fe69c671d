package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlCommandTest {
    @TempDir
    static Path folder;

    private static Path trips;

    @BeforeAll
    static void write() throws IOException {
        trips = Files.writeString(folder.resolve("trips.csv"), """
                pickup_hour,passenger_count,payment_type,fare_amount,tip_amount
                8,1,CRD,10,2
                9,1,CSH,20,0
                17,2,CRD,30,4.5
                """);
    }

    private static Cli sql(String query, Object... options) {
        return Cli.run(Stream.concat(Stream.of("sql", trips, "--query", query), Arrays.stream(options))
                .toArray());
    }

    @Test
    void printsAnAlignedTable() {
        Cli result = sql("SELECT TrafficTimeBins, AVG(tip_amount) AS tip FROM taxi_train GROUP BY 1 ORDER BY 1;");

        assertThat(result.succeeded().out().lines())
                .containsExactly("TrafficTimeBins  tip", "AMRush           1.0", "PMRush           4.5");
    }

    @Test
    void ingestedTripsHaveTheColumnsOfTheFileThatTheyCameFrom() {
        Path clean = folder.resolve("clean");
        Cli.run("ingest", trips, "--out", clean).succeeded();
        String query = "SELECT * FROM trips ORDER BY pickup_hour";

        assertThat(Cli.run("sql", clean, "--query", query, "--json").json())
                .isEqualTo(sql(query, "--json").json());
    }

    @Test
    void capsATableAndSaysSoButNotCsv() {
        String query = "SELECT id FROM range(4100) ORDER BY id";

        assertThat(sql(query).succeeded().out().lines())
                .hasSize(52)
                .last()
                .asString()
                .startsWith("Only the first 50 rows are shown.");
        assertThat(sql(query, "--format", "csv").succeeded().out().lines())
                .hasSize(4101)
                .endsWith("4099");
        Cli limited = sql(query, "--json", "--limit", 2);
        assertThat(limited.json()).hasToString("[{\"id\":0},{\"id\":1}]");
        assertThat(limited.err()).contains("Only the first 2 rows");
    }

    @Test
    void keepsTextAsTextInCsvAndTypesInJson() {
        String query =
                "SELECT '=1+1' AS a, 'x,\"y' AS b, -2.5 AS c, NULL AS d, TIMESTAMP_NTZ '2024-03-01 08:00:00' AS e";

        assertThat(sql(query, "--format", "csv").succeeded().out().lines())
                .containsExactly("a,b,c,d,e", "'=1+1,\"x,\"\"y\",-2.5,,2024-03-01T08:00:00");
        assertThat(sql(query, "--format", "json").json().get(0))
                .hasToString("{\"a\":\"=1+1\",\"b\":\"x,\\\"y\",\"c\":-2.5,\"d\":null,\"e\":\"2024-03-01T08:00:00\"}");
    }

    @Test
    void aWrongQueryGetsTheReasonAndTheColumns() {
        Cli result = sql("SELECT tip FROM trips");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .contains("`tip` cannot be resolved", "fare_amount, surcharge")
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "--chart bar, Add --out",
        "--out chart.html, Add --chart",
        "--chart bar --out chart.png, End the name in .html",
        "--limit 0, 1 or more",
        "--json --format csv, Give one of them"
    })
    void refusesOptionsThatMakeNoSense(String options, String advice) {
        Cli result = sql("SELECT 1", (Object[]) options.split(" "));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(advice);
    }

    @Test
    void neverOverwritesAPage() throws IOException {
        Path page = Files.writeString(folder.resolve("kept.html"), "mine");

        assertThat(sql("SELECT 1, 2", "--chart", "bar", "--out", page).exitCode())
                .isEqualTo(2);
        assertThat(Cli.run("explore", trips, "--out", page).exitCode()).isEqualTo(2);
        assertThat(page).hasContent("mine");
    }
}
