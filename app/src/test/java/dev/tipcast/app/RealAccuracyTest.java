package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The accuracy that the docs promise, on the real trips. */
@Tag("slow")
class RealAccuracyTest {
    @TempDir
    Path folder;

    private JsonNode run(String data) {
        return run(data, "walkthrough");
    }

    private JsonNode run(String data, String rules) {
        return Cli.run(
                        "run",
                        RealData.path(data + "/train"),
                        "--test",
                        RealData.path(data + "/test"),
                        "--rules",
                        rules,
                        "--recipe",
                        "quick",
                        "--out",
                        folder.resolve("store"),
                        "--json")
                .json();
    }

    /** A row of the README's table, and where a run has its two figures. */
    private record Headline(String label, String task, String rule, String figure, double tolerance) {
        static Headline ofView(String label, String view) {
            return new Headline(label, "tip_amount", "/views/" + view + "/rule_name", "/views/" + view + "/r2", 0.004);
        }
    }

    @Test
    void theReadmesHeadlineTableHolds() throws IOException {
        JsonNode run = run("green", "standard");
        String strongest = "/strongest_rule/name";
        List<Headline> headlines = List.of(
                new Headline("tipped or not, AUC", "tipped", strongest, "/metrics/auc", 0.002),
                new Headline("the same on card trips", "tipped", strongest, "/card_metrics/auc", 0.004),
                new Headline("mean tip, R²", "tip_amount", strongest, "/metrics/r2", 0.004),
                new Headline("the same on card trips", "tip_amount", strongest, "/card_metrics/r2", 0.004),
                Headline.ofView("R² at pickup", "at_pickup"),
                Headline.ofView("R² before paying", "before_paying"),
                new Headline(
                        "card trips: the median's mean error", "tip_amount", "", "/card_metrics/median_mae", 0.015),
                new Headline(
                        "card trips: the median is right to five cents",
                        "tip_amount",
                        "",
                        "/card_metrics/within_5_cents",
                        0.01));
        List<String[]> rows = Files.readAllLines(Path.of("../README.md")).stream()
                .dropWhile(line -> !line.contains("| strongest simple rule |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\s*\\|\\s*"))
                .toList();

        assertThat(rows).zipSatisfy(headlines, (row, headline) -> {
            JsonNode best = Models.best(run, headline.task());
            JsonNode rule = Models.named(
                    run,
                    headline.rule().isEmpty()
                            ? "bill-share-reg"
                            : best.at(headline.rule()).asText());
            assertThat(row[1]).isEqualTo(headline.label());
            assertThat(rule.at(headline.figure().replaceFirst("/views/\\w+", "/metrics"))
                            .asDouble())
                    .as("the rule's " + headline.label())
                    .isEqualTo(number(row[2]), within(headline.tolerance()));
            assertThat(best.at(headline.figure()).asDouble())
                    .as(headline.label())
                    .isEqualTo(number(row[3]), within(headline.tolerance()));
        });
        assertThat(run.get("segment_findings").toString()).contains("vendor MYLE");
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replaceAll("[$%]", "")) / (cell.endsWith("%") ? 100 : 1);
    }

    @Test
    void greenMonths() {
        JsonNode run = run("green");

        assertThat(List.of(run.at("/rows/train").asInt(), run.at("/rows/test").asInt()))
                .containsExactly(289_794, 82_703);
        assertThat(Models.named(run, "payment-rule").at("/metrics/auc").asDouble())
                .isEqualTo(0.902, within(0.001));
        assertThat(Models.named(run, "payment-rule-reg").at("/metrics/r2").asDouble())
                .isEqualTo(0.531, within(0.002));
        assertThat(Models.best(run, "tipped").at("/metrics/auc").asDouble()).isGreaterThan(0.950);
        assertThat(Models.best(run, "tipped").at("/card_metrics/auc").asDouble())
                .isGreaterThan(0.750);
        assertThat(Models.best(run, "tip_amount").at("/metrics/r2").asDouble()).isGreaterThan(0.630);
        assertThat(Models.best(run, "tip_amount").at("/card_metrics/r2").asDouble())
                .isGreaterThan(0.472);
        assertThat(Models.best(run, "tip_amount")
                        .at("/card_metrics/range_coverage")
                        .asDouble())
                .isBetween(0.88, 0.96);
        JsonNode amount = Models.best(run, "tip_amount");
        assertThat(amount.at("/strongest_rule/name").asText()).isEqualTo("route-table-reg");
        assertThat(Models.named(run, "bill-line-reg").at("/card_metrics/r2").asDouble())
                .isEqualTo(0.411, within(0.002));
        assertThat(amount.at("/card_metrics/median_mae").asDouble()).isLessThan(1.06);
        assertThat(amount.at("/card_metrics/within_5_cents").asDouble()).isGreaterThan(0.45);
        assertThat(amount.at("/views/at_pickup/r2").asDouble()).isGreaterThan(0.27);
        assertThat(amount.at("/views/before_paying/r2").asDouble()).isGreaterThan(0.32);

        Cli score = Cli.run(
                "score",
                RealData.path("green/test"),
                "--model",
                run.get("run").asText(),
                "--out",
                folder.resolve("scored"),
                "--json");
        assertThat(score.json().get("rows").asInt()).isEqualTo(94_947);
    }

    /** The reference figures are those of the same recipes in plain MLlib. */
    @Test
    void theWalkthroughRecipeGivesMllibsFigures() {
        JsonNode run = Cli.run(
                        "run",
                        RealData.path("green/train"),
                        "--test",
                        RealData.path("green/test"),
                        "--rules",
                        "walkthrough",
                        "--recipe",
                        "walkthrough",
                        "--only",
                        "logistic,gbt-10,linear,gbt-reg-depth4",
                        "--out",
                        folder.resolve("store"),
                        "--json")
                .json();

        Map.of("logistic", 0.9016, "gbt-10", 0.9198)
                .forEach((name, auc) -> assertThat(
                                Models.named(run, name).at("/metrics/auc").asDouble())
                        .as(name)
                        .isEqualTo(auc, within(0.002)));
        Map.of("linear", 0.4637, "gbt-reg-depth4", 0.5797)
                .forEach((name, r2) -> assertThat(
                                Models.named(run, name).at("/metrics/r2").asDouble())
                        .as(name)
                        .isEqualTo(r2, within(0.004)));
    }

    @Test
    void december2013() {
        JsonNode run = run("2013-12");

        assertThat(List.of(run.at("/rows/train").asInt(), run.at("/rows/test").asInt()))
                .containsExactly(413_397, 137_754);
        assertThat(Models.best(run, "tipped").at("/metrics/auc").asDouble()).isGreaterThan(0.9860);
        assertThat(Models.best(run, "tip_amount").at("/metrics/r2").asDouble()).isGreaterThan(0.796);
    }
}
