package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGTERM and Ctrl-C. */
class StoppingIT {
    @TempDir
    Path folder;

    @Test
    void sigtermWhileWritingLeavesOneLineAndNoOutput() throws Exception {
        Child simulate = Child.tipcast(folder, Map.of(), "simulate", "--rows", 50_000_000, "--out", "trips");
        simulate.await(() -> holds("part-"));

        simulate.signal("TERM");
        Cli stopped = simulate.finish();

        assertThat(stopped.exitCode()).isEqualTo(143);
        assertThat(stopped.err()).startsWith("Stopped before the end.").hasLineCount(1);
        assertThat(folder.resolve("trips")).doesNotExist();
    }

    @Test
    void theNextJobRemovesTheDraftOfOneThatWasKilledButNotOfOneThatIsOnlyStopped() throws Exception {
        try (Child writing = Child.tipcast(folder, Map.of(), "simulate", "--rows", 50_000_000, "--out", "trips")) {
            writing.await(() -> holds("part-"));
            writing.signal("STOP");
            Cli.run("simulate", "--rows", 10, "--out", folder.resolve("first.csv"))
                    .succeeded();
            assertThat(holds("part-")).isTrue();
        }

        Cli.run(
                        "score",
                        folder.resolve("first.csv"),
                        "--model",
                        SavedRuns.FIXTURES,
                        "--out",
                        folder.resolve("scored.csv"))
                .succeeded();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first.csv", "scored.csv");
    }

    @Test
    void ctrlCWhileTrainingSaysSoAndKeepsEarlierRuns() throws Exception {
        String earlier = SavedRuns.add(folder.resolve("runs"), "linear");
        Files.writeString(folder.resolve("slow.yaml"), """
                features: [payment_type, trip_distance, fare_amount]
                models:
                  - {name: slow, task: tip_amount, algorithm: gbt, settings: {iterations: 150}}
                """);
        Child run = Child.start(
                folder,
                Map.of("TIPCAST_JAVA_OPTS", "-Dtipcast.terminal=true -XX:TieredStopAtLevel=1"),
                // A build that runs in the background hands down an order to ignore Ctrl-C.
                "perl",
                "-e",
                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                Child.LAUNCHER,
                "run",
                "--sample=0.1",
                "--recipe=slow.yaml",
                "--out=runs");
        run.awaitError("Training: ");

        run.signal("INT");
        Cli stopped = run.finish();

        assertThat(stopped.exitCode()).isEqualTo(130);
        assertThat(stopped.out()).isEmpty();
        assertThat(stopped.err().replaceAll("(?s).*\033\\[K", ""))
                .startsWith("Stopped before the end.")
                .contains("kept")
                .hasLineCount(1);
        assertThat(stopped.err()).doesNotContain("error", "warning");
        assertThat(Cli.run("models", "list", folder.resolve("runs"), "--json")
                        .succeeded()
                        .out())
                .contains(earlier)
                .containsOnlyOnce("report.html");
    }

    private boolean holds(String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(file -> file.getFileName().toString().startsWith(name));
        } catch (UncheckedIOException changedMeanwhile) {
            return false;
        }
    }
}
