package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WalkthroughRecipeTest {
    @Test
    void trainsAndTunesAllSeventeenModels(@TempDir Path folder) throws IOException {
        Path trips = InventedCsv.write(folder.resolve("trips.csv"), 1500, 1, "74");

        JsonNode run = Cli.run(
                        "run",
                        trips,
                        "--recipe",
                        "walkthrough",
                        "--rules",
                        "walkthrough",
                        "--out",
                        folder.resolve("store"),
                        "--json")
                .json();

        assertThat(run.get("models"))
                .filteredOn(model -> !model.get("baseline").asBoolean())
                .hasSize(17)
                .allSatisfy(model -> {
                    boolean tipped = model.get("task").asText().equals("tipped");
                    assertThat(model.at(tipped ? "/metrics/auc" : "/metrics/r2").asDouble())
                            .as(model.get("name").asText())
                            .isGreaterThan(tipped ? 0.8 : 0.25);
                });
        assertThat(Models.named(run, "logistic-cv-penalty").at("/tuning/candidates"))
                .hasSize(16);
        assertThat(Models.best(run, "tip_amount").at("/strongest_rule/name").asText())
                .isIn("payment-rule-reg", "bill-line-reg");
    }
}
