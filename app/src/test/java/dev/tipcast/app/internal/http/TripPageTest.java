package dev.tipcast.app.internal.http;

import static dev.tipcast.app.internal.http.TestServer.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.app.Browser;
import dev.tipcast.app.Cli;
import dev.tipcast.app.SavedRuns;
import dev.tipcast.modeling.store.FileModelStore;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page at {@code /}, in Chromium. */
@Tag("slow")
class TripPageTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Browser browser;

    private final TestServer server = new TestServer();

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static String text(String selector) {
        return browser.evaluate("document.querySelector('" + selector + "').innerText")
                .asText();
    }

    private static boolean shows(String selector) {
        return browser.evaluate("document.querySelector('" + selector + "').checkVisibility()")
                .asBoolean();
    }

    private static void retype(String selector, String text) {
        browser.type(selector, Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    private void signIn(int width) throws Exception {
        browser.open(URI.create(server.start().http.url() + "/"), width);
        await(() -> shows("#token"));
        retype("#token", TestServer.TOKEN + Keys.ENTER);
        await(() -> text("#tiles").contains("Expected tip"));
    }

    /** What the server itself says of the trip in the form. */
    private JsonNode answer() throws Exception {
        return JSON.readTree(
                server.post("/predict?trial", browser.evaluate("trip()").toString())
                        .body());
    }

    private static String dollars(JsonNode amount) {
        return String.format(Locale.ROOT, "$%.2f", amount.asDouble());
    }

    @Test
    void showsTheServersAnswerAndItsReasonsAsATripIsTyped() throws Exception {
        signIn(1200);
        String before = text("#tiles");

        retype("[name=fare_amount]", "61.5");
        JsonNode answer = answer();
        await(() -> text("#tiles").contains(dollars(answer.get("predicted_tip"))));

        assertThat(text("#tiles")).isNotEqualTo(before).contains(dollars(answer.get("tip_high")));
        assertThat(text("#reasons")).contains("Fare", "61.5", "+$");
        assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(server.http.url()));
        assertThat(browser.console()).allMatch(line -> line.contains("401"));
        assertThat(server.metric("tipcast_predictions_total"))
                .as("made-up trips")
                .isZero();
    }

    @Test
    void drawsTheDistributionOfAModelThatHasOne(@TempDir Path store) throws Exception {
        assertThat(Cli.run("run", "--recipe=quick", "--sample=0.03", "--out", store)
                        .exitCode())
                .isZero();
        server.models = FileModelStore.local().load(store.toString());
        signIn(1200);
        JsonNode answer = JSON.readTree(server.post(
                        "/predict?quantiles=0.975", browser.evaluate("trip()").toString())
                .body());

        assertThat(browser.evaluate("[...document.querySelectorAll('circle')].map(dot => dot.textContent)"))
                .hasSize(20)
                .last()
                .extracting(JsonNode::asText)
                .isEqualTo(dollars(answer.get("tip_q97_5")));
        assertThat(text("#classes"))
                .contains(
                        "over $20",
                        Math.round(100 * answer.get("tip_class_1_probability").asDouble()) + "%");
    }

    @Test
    void marksABadValueAndFitsAPhone() throws Exception {
        signIn(380);

        retype("[name=fare_amount]", "<b>x");
        await(() -> text("#refusal").contains("<b>x"));

        assertThat(text("#refusal")).startsWith("Fare");
        assertThat(browser.evaluate("document.querySelector('[aria-invalid=true]').name")
                        .asText())
                .isEqualTo("fare_amount");
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth")
                        .asBoolean())
                .isTrue();
        retype("[name=fare_amount]", "9");
        await(() -> !shows("#refusal"));
    }

    @Test
    void tellsNothingWithoutTheTokenAndKeepsItNowhere() throws Exception {
        browser.open(URI.create(server.start().http.url() + "/"), 1200);
        await(() -> shows("#token"));
        retype("#token", "wrong" + Keys.ENTER);
        await(() -> text("#trouble").contains("not the token"));
        assertThat(text("body"))
                .doesNotContain(server.models.get(0).provenance().run());

        retype("#token", TestServer.TOKEN + Keys.ENTER);
        await(() -> shows("#main"));

        assertThat(browser.evaluate("[location.href, document.cookie, {...localStorage}, {...sessionStorage}]")
                        .toString())
                .doesNotContain(TestServer.TOKEN);
    }

    @Test
    void keepsTheTripWhenAnotherRunIsPromoted(@TempDir Path store) throws Exception {
        signIn(1200);
        String run = SavedRuns.add(store, "forest");
        server.serving.changed(FileModelStore.local().load(run));

        browser.type("[name=fare_amount]", "5");

        await(() -> text("#run").contains(Path.of(run).getFileName().toString()));
        assertThat(browser.evaluate("trip().fare_amount").asText()).isEqualTo("18.405");
    }
}
