package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The accuracy that the docs promise, on the real trips. */
class RealAccuracyTest {
    @TempDir
    Path folder;

    private JsonNode run(String data) {
        return Cli.run(
                        "run",
                        RealData.path(data + "/train"),
                        "--test",
                        RealData.path(data + "/test"),
                        "--rules",
                        "walkthrough",
                        "--recipe",
                        "quick",
                        "--out",
                        folder.resolve("store"),
                        "--json")
                .json();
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
                .isBetween(0.88, 0.92);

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

    @Test
    void december2013() {
        JsonNode run = run("2013-12");

        assertThat(List.of(run.at("/rows/train").asInt(), run.at("/rows/test").asInt()))
                .containsExactly(413_397, 137_754);
        assertThat(Models.best(run, "tipped").at("/metrics/auc").asDouble()).isGreaterThan(0.9860);
        assertThat(Models.best(run, "tip_amount").at("/metrics/r2").asDouble()).isGreaterThan(0.796);
    }
}
