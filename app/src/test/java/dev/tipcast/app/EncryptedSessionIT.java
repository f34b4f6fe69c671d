package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XGBoost's workers would talk to each other unencrypted, which a session with TLS rules out. */
class EncryptedSessionIT {
    @Test
    void xgboostTrainsOnOneWorker(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("recipe.yaml"), """
                serve_rules: false
                features: [payment_type, fare_amount]
                models: [{name: xgboost, task: tipped, algorithm: xgboost, settings: {rounds: 5, workers: 2}}]
                """);

        Cli run = Child.tipcast(
                        folder,
                        Map.of(),
                        "run",
                        "--sample=0.1",
                        "--recipe=recipe.yaml",
                        "--master=local[2]",
                        "--conf=spark.ssl.enabled=true",
                        "--json",
                        "--verbose")
                .finish();

        assertThat(Models.named(run.json(), "xgboost").at("/metrics/auc").asDouble())
                .isGreaterThan(0.8);
        assertThat(run.err()).doesNotContain("got rank");
    }
}
