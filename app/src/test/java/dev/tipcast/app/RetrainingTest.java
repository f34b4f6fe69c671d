package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code backtest}, {@code models compare} and {@code models promote}, where riders double their tips in April. */
@Tag("slow")
class RetrainingTest {
    @TempDir
    static Path folder;

    private static Path recipe;

    @BeforeAll
    static void writeRecipe() throws IOException {
        recipe = InventedCity.recipe(folder.resolve("recipe.yaml"));
    }

    @Test
    void aBacktestShowsWhatAgeCostsButGivesNoAdviceFromOneMonth() throws IOException {
        Path trips = InventedCity.trips(folder.resolve("spring.csv"), 3, 0.1, 0.2, 0.2);
        Path page = folder.resolve("ageing.html");

        JsonNode json = Cli.run("backtest", trips, "--recipe", recipe, "--out", page, "--json")
                .json();

        assertThat(json.get("tests"))
                .extracting(test -> test.get("trained_to").asText() + " "
                        + test.get("month").asText() + " " + test.get("age"))
                .containsExactly("2025-03 2025-04 1", "2025-03 2025-05 2", "2025-04 2025-05 1");
        assertThat(json.at("/tests/1/metrics/rows").asInt()).isEqualTo(1200);
        assertThat(json.at("/by_age/1/aged/r2").asDouble()).isLessThan(0.3);
        assertThat(json.at("/by_age/1/retrained/r2").asDouble()).isGreaterThan(0.5);
        assertThat(json.get("rules").findValuesAsText("month")).containsExactly("2025-04", "2025-05");
        assertThat(json.at("/rules/1/card_metrics/r2").asDouble())
                .as("a table by zone, which knows all that the tree does")
                .isCloseTo(json.at("/tests/2/card_metrics/r2").asDouble(), within(0.08));
        assertThat(json.get("retrain_every_months").isNull()).isTrue();
        assertThat(json.at("/by_age/1/loss/r2/months").asInt()).isOne();
        assertThat(Files.readString(page)).contains("too little evidence", "Coverage by month, card trips");
    }

    @Test
    void aSchedulerPromotesOnlyARunThatIsNoWorse() throws IOException {
        Path store = folder.resolve("store");
        Path may = InventedCity.trips(folder.resolve("may.csv"), 5, 0.2);
        Path march = InventedCity.trips(folder.resolve("march.csv"), 3, 0.1);
        String old = train(march, store);
        assertThat(Cli.run("models", "compare", store, "--on", may).err()).contains("Name one with --against");
        assertThat(Cli.run("models", "promote", store, "--no-worse-on", may)
                        .succeeded()
                        .err())
                .contains("note: Going on without a comparison");
        String fresh = train(InventedCity.trips(folder.resolve("april.csv"), 4, 0.2), store);

        JsonNode compared =
                Cli.run("models", "compare", store, "--on", may, "--json").json();
        JsonNode evaluated =
                Cli.run("evaluate", may, "--model", store, "--json").json();

        assertThat(compared.get("against").asText()).isEqualTo(old);
        assertThat(compared.get("differences"))
                .filteredOn(metric -> metric.get("metric").asText().equals("card_r2"))
                .singleElement()
                .satisfies(r2 -> {
                    assertThat(r2.get("low").asDouble())
                            .isPositive()
                            .isLessThan(r2.get("difference").asDouble());
                    assertThat(r2.get("against").asDouble())
                            .isCloseTo(evaluated.at("/models/1/card_metrics/r2").asDouble(), within(1e-9));
                });
        assertThat(Cli.run("models", "promote", store, "--no-worse-on", may)
                        .succeeded()
                        .out())
                .contains("is better than " + old, "Promoted");

        Cli back = Cli.run("models", "promote", store, old, "--no-worse-on", may);

        assertThat(back.exitCode()).isEqualTo(3);
        assertThat(back.err()).contains("was not promoted", "card R² with everything is");
        Cli flattered = Cli.run("models", "compare", store, old, "--on", march).succeeded();
        assertThat(flattered.out()).contains(fresh + " (promoted)");
        assertThat(flattered.err()).contains(old + " was trained on ", "of these 1,200 trips. They are left out.");
    }

    private static String train(Path trips, Path store) {
        JsonNode run = Cli.run("run", trips, "--recipe", recipe, "--out", store, "--json")
                .json();
        return Path.of(run.get("run").asText()).getFileName().toString();
    }
}
