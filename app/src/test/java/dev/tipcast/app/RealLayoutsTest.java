package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.modeling.recipe.Recipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every real file that has tips can be trained on, alone and mixed with all the others. */
@Tag("slow")
class RealLayoutsTest {
    private static final String WITHOUT_TIPS = "fhv-no-tips-2025.csv";

    @TempDir
    Path folder;

    private static List<Path> layoutsWithTips() throws IOException {
        try (Stream<Path> files = Files.list(RealData.path("layouts"))) {
            return files.filter(file -> !file.endsWith(WITHOUT_TIPS)).sorted().toList();
        }
    }

    private JsonNode run(List<Path> inputs, double sample) throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("short.yaml"), Recipes.text("quick").replaceAll("rounds: \\d+", "rounds: 15"));
        return Cli.run(Stream.of(
                                List.of("run"),
                                inputs,
                                List.of(
                                        "--recipe",
                                        recipe,
                                        "--sample",
                                        sample,
                                        "--out",
                                        folder.resolve("store"),
                                        "--json"))
                        .flatMap(List::stream)
                        .toArray())
                .json();
    }

    @Test
    void eachAlone() throws IOException {
        for (Path input : layoutsWithTips()) {
            assertThat(Models.best(run(List.of(input), 1), "tipped")
                            .at("/metrics/auc")
                            .asDouble())
                    .as("%s", input)
                    .isGreaterThan(0.5);
        }
    }

    @Test
    void allInOneCall() throws IOException {
        List<Path> inputs = new ArrayList<>(layoutsWithTips());
        inputs.add(RealData.path("green"));

        JsonNode run = run(inputs, 0.05);

        assertThat(run.at("/rows/train").asInt() + run.at("/rows/test").asInt()).isBetween(78_000, 85_000);
        assertThat(Models.best(run, "tipped").at("/metrics/auc").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void theOneWithoutTipsIsRefused() {
        Cli run = Cli.run("run", RealData.path("layouts/" + WITHOUT_TIPS), "--out", folder);

        assertThat(run.err()).contains("no tip column");
        assertThat(run.exitCode()).isEqualTo(2);
    }
}
