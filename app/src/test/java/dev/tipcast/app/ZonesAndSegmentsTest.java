package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZonesAndSegmentsTest {
    @TempDir
    static Path folder;

    private static Path zones;
    private static Path trips;
    private static Cli run;

    @BeforeAll
    static void train() throws IOException {
        zones = InventedCity.zones(folder.resolve("city.json"));
        trips = InventedCity.trips(folder.resolve("trips.csv"), 1, 0.1, 0.1, 0.1, 0.1);
        Path recipe = InventedCity.recipe(folder.resolve("recipe.yaml"));
        run = Cli.run("run", trips, "--zones", zones, "--recipe", recipe, "--out", folder.resolve("store"), "--json");
    }

    @Test
    void findsTheVendorThatTheModelCannotSee() {
        JsonNode evaluated = Cli.run("evaluate", trips, "--model", folder.resolve("store"), "--json")
                .json();

        for (JsonNode json : List.of(run.json(), evaluated)) {
            JsonNode worst = json.at("/segments/0");
            assertThat(worst.get("by").asText() + " " + worst.get("value").asText())
                    .isEqualTo("vendor CMT");
            assertThat(worst.get("bias").asDouble()).isCloseTo(-3 * 0.95 * 0.75 * 0.75, within(0.3));
            assertThat(json.get("segments").findValuesAsText("value")).contains("Seaside", "10-15");
            assertThat(json.at("/segment_findings/1").asText()).startsWith("It is furthest off for vendor CMT");
        }
    }

    @Test
    void sqlShowsNamesAndBoroughsOfZonesThatAFileGivesByName() throws IOException {
        Path named =
                Files.writeString(folder.resolve("named.csv"), "fare_amount,tip_amount,pickup_zone\n9,1,mill end\n");

        Cli answer = Cli.run(
                "sql",
                named,
                "--zones",
                zones,
                "--format",
                "csv",
                "--query",
                "SELECT pickup_zone, pickup_zone_name, pickup_borough, dropoff_borough FROM trips");

        assertThat(answer.succeeded().out().lines()).last().isEqualTo("2,Mill End,Seaside,");
    }

    @Test
    void theSavedModelKeepsTheNames() {
        Path store = folder.resolve("store");
        Function<String, JsonNode> answer = zone -> Cli.runWith(
                        "{\"fare_amount\": 20, \"payment_type\": \"CRD\", \"pickup_zone\": \"" + zone + "\"}",
                        Map.of(),
                        "predict",
                        "--model",
                        store)
                .json();

        assertThat(answer.apply("old harbour")).isEqualTo(answer.apply("1")).isNotEqualTo(answer.apply("2"));
        assertThat(Cli.run("sql", trips, "--model", store, "--query", "SELECT MAX(pickup_borough) FROM trips")
                        .succeeded()
                        .out())
                .contains("Seaside");
    }

    @Test
    void theMapShadesEachMeasureAndKeepsNamesAsText() throws IOException {
        Path report = Path.of(run.json().get("report").asText());
        try (Browser browser = Browser.start()) {
            browser.open(report, 420);
            JsonNode seen = browser.evaluate("""
                    (() => {
                      const areas = [...document.querySelector('.map svg').querySelectorAll('.area')];
                      const fills = [...document.querySelectorAll('.map .controls > button')].map(button => {
                        button.click();
                        return areas.map(area => area.getAttribute('fill')).join();
                      });
                      const tips = areas.map(area => {
                        area.dispatchEvent(new PointerEvent('pointermove', {bubbles: true}));
                        return document.querySelector('.map .tip strong').textContent;
                      });
                      return {tips, shadings: new Set(fills).size, drawn: areas.filter(area => area.getBBox().width > 0).length,
                        markup: document.querySelectorAll('img, #bold').length, fits: document.documentElement.scrollWidth <= innerWidth,
                        effects: [...document.querySelectorAll('#why h4')].map(title => title.textContent),
                        bestZone: echarts.getInstanceByDom(document.querySelector('#why [aria-label^=What]')).getOption().yAxis[0].data[0]};
                    })()""");

            assertThat(seen.get("tips"))
                    .extracting(JsonNode::asText)
                    .hasSize(4)
                    .contains("Old Harbour, Seaside", InventedCity.MARKUP + ", <b id=bold>Hills");
            assertThat(seen.get("shadings").asInt()).isEqualTo(5);
            assertThat(seen.get("drawn").asInt()).isEqualTo(4);
            assertThat(seen.get("markup").asInt()).isZero();
            assertThat(seen.get("fits").asBoolean()).isTrue();
            assertThat(seen.get("effects"))
                    .extracting(JsonNode::asText)
                    .containsExactlyInAnyOrder("Tip by fare_amount", "What pickup_zone adds to the tip");
            assertThat(seen.get("bestZone").asText()).isEqualTo("Old Harbour, Seaside");
            assertThat(browser.console()).isEmpty();
            assertThat(browser.requests()).containsExactly(report.toUri().toString());
        }
    }
}
