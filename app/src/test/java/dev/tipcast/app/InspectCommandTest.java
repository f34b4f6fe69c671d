package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void givesEveryExpectedFigureOfTheRealFiles() throws IOException {
        List<String> lines = Files.readAllLines(RealData.path("EXPECTED.tsv"));
        String[] names = lines.get(0).split("\t");

        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] expected = line.split("\t");
            JsonNode json =
                    Cli.run("inspect", RealData.path(expected[0]), "--json").json();
            for (int i = 1; i < names.length; i++) {
                JsonNode value = json.get(names[i]);
                String actual = value.isNull()
                        ? "-"
                        : value.isDouble() ? String.format(Locale.ROOT, "%.2f", value.asDouble()) : value.asText();
                assertThat(actual).as(names[i] + " of " + expected[0]).isEqualTo(expected[i]);
            }
            long dropped = json.get("dropped")
                    .valueStream()
                    .mapToLong(JsonNode::asLong)
                    .sum();
            assertThat(json.get("kept").asLong() + dropped)
                    .isEqualTo(json.get("rows").asLong());
            assertThat(json.get("malformed").asLong()).isZero();
        }
    }

    @Test
    void keepsTheWalkthroughsTripsAndReadsAllRealLayoutsInOneCall() {
        JsonNode green = Cli.run("inspect", RealData.path("green/train"), "--rules", "walkthrough", "--json")
                .json();
        JsonNode all = Cli.run("inspect", RealData.path("layouts"), RealData.path("tlc-heads"), "--json")
                .json();

        assertThat(green.get("kept").asLong()).isEqualTo(289_794);
        assertThat(all.get("rows").asLong()).isEqualTo(284_161);
    }

    @Test
    void showsHowAFileWasReadAndTakesTheOptionThatItsMessageNames() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "Pickup;Fare;Tip;Driver\n01/02/2024 10:00;9,50;;Ann\n");

        Cli ambiguous = Cli.run("inspect", file);
        Cli settled = Cli.run("inspect", file, "--date-order", "day-first").succeeded();

        assertThat(ambiguous.exitCode()).isEqualTo(2);
        assertThat(ambiguous.err()).contains("--date-order day-first");
        assertThat(settled.out())
                .contains(
                        "semicolons, decimal comma, day first",
                        "Fare -> fare_amount",
                        "ignored  Driver",
                        "2024-02-01T10:00:00")
                .containsPattern("dropped: missing_tip +1 ");
    }

    @Test
    void ingestsSimulatedTripsAndAccountsForEachRow() throws IOException {
        Path file = folder.resolve("trips.csv");
        Path out = folder.resolve("clean");
        Cli.run("simulate", "--rows", 2000, "--out", file).succeeded();

        JsonNode ingested = Cli.run("ingest", file, "--out", out, "--json").json();
        JsonNode again = Cli.run("inspect", out, "--json").json();

        assertThat(again.get("simulated").asBoolean()).isTrue();
        assertThat(again.get("kept")).isEqualTo(again.get("rows")).isEqualTo(ingested.get("kept"));
        assertThat(Files.readAllLines(Path.of(ingested.get("rejected_file").asText())))
                .hasSize(2001 - again.get("rows").asInt());
        assertThat(Cli.run("ingest", file, "--out", out).exitCode()).isEqualTo(2);
    }
}
