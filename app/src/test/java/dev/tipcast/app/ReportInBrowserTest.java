package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.domain.metric.Metric;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ReportInBrowserTest {
    private static final String FILE_NAME = "<img src=x onerror=alert(1)> & co.csv";
    private static final String ZONE = "</script><b id=bold>Z";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path trips;
    private static JsonNode run;
    private static Path report;

    @BeforeAll
    static void train() throws IOException {
        browser = Browser.start();
        trips = InventedCsv.write(folder.resolve(FILE_NAME), 3000, 1, ZONE);
        Path recipe = Files.writeString(folder.resolve("recipe.yaml"), """
                serve_rules: false
                features: [payment_type, fare_amount, pickup_zone, pickup_hour]
                models:
                  - {name: logistic, task: tipped, algorithm: logistic, settings: {iterations: 3}}
                  - {name: trees, task: tip_amount, algorithm: forest, settings: {trees: 2}, tuning: {holdout: 0.25, grid: {max_depth: [1, 4]}}}
                """);
        run = Cli.run("run", trips, "--recipe", recipe, "--out", folder.resolve("store"), "--json")
                .json();
        report = Path.of(run.get("report").asText());
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private static List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        browser.evaluate("[...document.querySelectorAll('" + selector + "')].map(node => node.textContent)")
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    private static void assertSound(Path page, int width) {
        browser.open(page, width);
        // Axes and grid lines are grey, so a colour of the data shows that the series were drawn too.
        JsonNode charts = browser.evaluate("""
                [...document.querySelectorAll('.chart')].map(chart => ({
                  title: chart.getAttribute('aria-label'),
                  marks: [...chart.querySelectorAll('svg path')].filter(path =>
                    /#0072b2|#e69f00|rgb/.test(path.getAttribute('fill') + path.getAttribute('stroke'))
                    && path.getBBox().width > 0).length,
                  text: chart.textContent}))""");
        assertThat(charts).isNotEmpty().allSatisfy(chart -> {
            assertThat(chart.get("marks").asInt()).as(chart.toString()).isPositive();
            assertThat(chart.get("text").asText()).isNotBlank().doesNotContain("NaN", "undefined");
        });
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth")
                        .asBoolean())
                .as("the page fits the window")
                .isTrue();
        assertThat(texts("img, #bold")).isEmpty();
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 420})
    void drawsEveryChartOfflineWithoutAnError(int width) throws IOException {
        assertSound(report, width);

        assertThat(texts("figure h4"))
                .contains(
                        "Trips by passenger count",
                        "Tips",
                        "Tip by passenger count",
                        "Tip against fare",
                        "Tip as a share of the bill",
                        "Tip rate by payment type",
                        "Tip share by pickup hour",
                        "Tip rate by weekday",
                        "Tip share by traffic-time bin",
                        "Tip rate by pickup zone",
                        "ROC curves",
                        "Precision and recall",
                        "Calibration of logistic",
                        "Confusion matrix of logistic",
                        "Actual against predicted tip",
                        "Residuals, card trips",
                        "Error by fare, card trips",
                        "Range coverage by fare",
                        "What trees relies on for tip_amount",
                        "Training curve of logistic");
        assertThat(texts("#inside summary")).contains("trees: max_depth=4 won among 2 candidates");
        assertThat(Files.size(report)).isLessThan(3_000_000);
    }

    @Test
    void showsTheSameFiguresAsTheJson() {
        browser.open(report, 1280);
        JsonNode rows = browser.evaluate("""
                [...document.querySelectorAll('#leaderboard tbody tr')].map(row => ({
                  model: row.querySelector('span').textContent,
                  card: row.closest('details').querySelector('summary').textContent.includes('card trips'),
                  cells: Object.fromEntries([...row.cells].map((cell, index) =>
                    [row.closest('table').rows[0].cells[index].textContent.toLowerCase(), cell.textContent]))}))""");

        int compared = 0;
        for (JsonNode model : run.get("models")) {
            for (JsonNode row : rows) {
                JsonNode metrics = model.get(row.get("card").asBoolean() ? "card_metrics" : "metrics");
                for (Metric metric : Metric.values()) {
                    JsonNode cell = row.get("cells").get(metric.label().toLowerCase(Locale.ROOT));
                    if (cell != null && row.get("model").equals(model.get("name")) && metrics.has(metric.id())) {
                        assertShows(cell.asText(), metrics.get(metric.id()).asDouble());
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(70);
        assertThat(new ObjectMapper().<JsonNode>valueToTree(texts(".finding"))).isEqualTo(run.get("verdict"));
    }

    private static void assertShows(String cell, double value) {
        BigDecimal shown = new BigDecimal(cell.replace('−', '-').replaceAll("[$%,]", ""));
        assertThat(shown.doubleValue())
                .isCloseTo(cell.endsWith("%") ? 100 * value : value, within(0.501 * Math.pow(10, -shown.scale())));
    }

    @Test
    void showsMarkupInNamesAsText() {
        browser.open(report, 1280);
        browser.evaluate("""
                document.querySelectorAll('.chart').forEach(chart => echarts.getInstanceByDom(chart)
                  .dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0}))""");

        assertThat(texts("#data th span")).contains(FILE_NAME);
        assertThat(texts("#exploration svg text")).contains(ZONE);
        assertThat(texts(".chart strong")).contains("Pickup zone: " + ZONE);
        assertThat(texts("img, #bold")).isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void drawsAnExplorationAndAnEvaluation() throws IOException {
        Path explored = folder.resolve("explored.html");
        Cli.run("explore", trips, "--out", explored).succeeded();
        assertSound(explored, 1280);
        assertThat(texts("h2")).containsExactly("The data", "Exploration");

        Path dearer = InventedCsv.write(folder.resolve("dearer.csv"), 2000, 1.6, "<img src=y>");
        Path evaluated = folder.resolve("evaluated.html");
        Cli.run("evaluate", dearer, "--model", folder.resolve("store"), "--out", evaluated)
                .succeeded();
        assertSound(evaluated, 1280);
        assertThat(texts("#drift .alert span")).containsExactlyInAnyOrder("fare_amount", "pickup_zone");
        assertThat(texts("#drift td")).contains("<img src=y>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    bar     | SELECT pickup_zone, COUNT(*) AS `<img src=z>` FROM trips GROUP BY 1
                    line    | SELECT DATE(pickup_datetime), payment_type, COUNT(*) FROM trips GROUP BY ALL
                    area    | SELECT pickup_hour, AVG(tip_amount), AVG(fare_amount) FROM trips GROUP BY 1
                    pie     | SELECT pickup_zone, SUM(tip_amount) FROM trips GROUP BY 1
                    scatter | SELECT fare_amount, tip_amount, tipped FROM trips
                    """)
    void drawsAQuery(String kind, String query) {
        Path page = folder.resolve(kind + ".html");
        Cli.run("sql", trips, "--query", query, "--chart", kind, "--out", page).succeeded();

        assertSound(page, 1280);
        assertThat(texts("pre")).containsExactly(query);
    }
}
