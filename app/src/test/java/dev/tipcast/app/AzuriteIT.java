package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.azure.storage.blob.BlobContainerPermissions;
import com.microsoft.azure.storage.blob.BlobContainerPublicAccessType;
import com.microsoft.azure.storage.blob.SharedAccessBlobPolicy;
import dev.tipcast.domain.storage.Storage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Blob storage, against an Azurite that these tests start on loopback, with an account and a key of their own. */
class AzuriteIT {
    private static final String KEY = Azurite.KEY;

    @TempDir
    static Path folder;

    private static Azurite azurite;
    private static String host;

    @BeforeAll
    static void start() throws Exception {
        azurite = Azurite.start(folder);
        host = azurite.host("cabs");
    }

    @AfterAll
    static void stop() {
        if (azurite != null) {
            azurite.close();
        }
    }

    private static Storage connect(String location) {
        return Azurite.connect(location);
    }

    private static Child tipcast(Map<String, String> variables, Object... args) throws IOException {
        return Child.tipcast(folder, variables, args);
    }

    private abstract static class Blobs extends StorageContract {
        private final String root;
        private final Storage storage;

        Blobs(String scheme) {
            String container = "://" + UUID.randomUUID() + "@" + host;
            // Only wasb makes a container that is missing.
            connect("wasb" + container).checkCreatable("wasb" + container + "/first");
            root = scheme + container + "/root";
            storage = connect(root);
        }

        @Override
        Storage storage() {
            return storage;
        }

        @Override
        String root() {
            return root;
        }
    }

    @Nested
    class Wasb extends Blobs {
        Wasb() {
            super("wasb");
        }
    }

    @Nested
    class Abfs extends Blobs {
        Abfs() {
            super("abfs");
        }
    }

    @Test
    void trainsScoresAndPredictsInBlobStorageWithoutLeakingTheKey() throws Exception {
        String container = "wasb://trips@" + host;
        Storage blobs = connect(container);
        blobs.create(container + "/in/trips.parquet", Files.readAllBytes(trips()));
        Map<String, String> variables = Map.of("AZURE_STORAGE_CONNECTION_STRING", "AccountName=cabs;AccountKey=" + KEY);

        Map.of(
                        "recipe",
                                "serve_rules: false\nfeatures: [payment_type, fare_amount, tolls_amount]\nmodels: [{name: linear, task: tip_amount, algorithm: linear}]",
                        "rules", "direct_distance: {below: 100}",
                        "columns", "ignore: [tolls_amount]")
                .forEach((name, text) ->
                        blobs.create(container + "/" + name + ".yaml", text.getBytes(StandardCharsets.UTF_8)));
        Cli run = tipcast(
                        Map.of(),
                        "run",
                        container + "/in",
                        "--out",
                        container + "/runs",
                        "--recipe=" + container + "/recipe.yaml",
                        "--rules=" + container + "/rules.yaml",
                        "--columns=" + container + "/columns.yaml",
                        "--sample",
                        0.2,
                        "--json",
                        "--verbose",
                        "--conf",
                        "fs.azure.account.key." + host + "=" + KEY,
                        "--conf",
                        "spark.logConf=true")
                .finish();
        String location = run.json().get("run").asText();
        Child scoring = tipcast(
                variables,
                "score",
                container + "/in",
                "--model",
                container + "/runs",
                "--out",
                container + "/scored.csv");
        Cli predict =
                tipcast(variables, "predict", "--model", location).finish("{\"fare_amount\": 20, \"payment_type\": 1}");
        scoring.finish().succeeded();

        assertThat(run.json().toString())
                .as("what the recipe, the columns and the rules ask for")
                .contains("their fields: tolls_amount", "their field: direct_distance");
        assertThat(location).startsWith(container + "/runs/");
        assertThat(predict.json().get("predicted_tip").asDouble()).isBetween(1.0, 8.0);
        assertThat(blobs.read(container + "/scored.csv", 64 << 20))
                .asString()
                .contains("predicted_tip")
                .hasLineCount(1
                        + Cli.run("inspect", trips(), "--json")
                                .json()
                                .get("rows")
                                .asInt());
        assertThat(run.err()).contains("SparkContext", "fs.azure.account.key");
        assertThat(run.out() + run.err()).doesNotContain(KEY);
        for (String file : List.of("run.json", "report.html", "models/linear/model.json")) {
            assertThat(blobs.read(location + "/" + file, 64 << 20))
                    .asString()
                    .contains("fs.azure.account.key")
                    .doesNotContain(KEY);
        }
    }

    @Test
    void readsAPublicContainerAndWritesWithABareSignature() throws Exception {
        BlobContainerPermissions anyoneReads = new BlobContainerPermissions();
        anyoneReads.setPublicAccess(BlobContainerPublicAccessType.CONTAINER);
        azurite.newContainer("city", "open").uploadPermissions(anyoneReads);
        String open = "wasb://open@" + azurite.host("city");
        connect(open).create(open + "/trips.parquet", Files.readAllBytes(trips()));
        SavedRuns.add(connect(open), open + "/runs", "linear");
        SharedAccessBlobPolicy policy = new SharedAccessBlobPolicy();
        policy.setPermissionsFromString("racwdl");
        policy.setSharedAccessExpiryTime(Date.from(Instant.now().plusSeconds(3600)));
        String signature = azurite.newContainer("cabs", "signed").generateSharedAccessSignature(policy, null);
        String own = "wasb://signed@" + host;
        String run = SavedRuns.add(connect(own), own + "/runs", "forest");

        tipcast(
                        Map.of("AZURE_STORAGE_SAS_TOKEN", signature),
                        "score",
                        open + "/trips.parquet",
                        "--model",
                        open + "/runs",
                        "--out",
                        own + "/scored")
                .finish()
                .succeeded();
        Map<String, String> connection = Map.of(
                "AZURE_STORAGE_CONNECTION_STRING",
                "BlobEndpoint=http://" + host + "/;SharedAccessSignature=" + signature);
        Cli.runWith("", connection, "models", "promote", run).succeeded();

        assertThat(connect(own).list(own + "/scored")).anyMatch(name -> name.endsWith(".parquet"));
        assertThat(connect(own).list(own + "/runs/promotions")).hasSize(1);
        for (Map<String, String> others : List.of(connection, Map.of("AZURE_STORAGE_KEY", KEY))) {
            Cli.runWith(SavedRuns.TRIP, others, "predict", "--model", open + "/runs")
                    .succeeded();
        }
    }

    @Test
    void aKeyInTheCallBeatsASignatureInTheEnvironment() {
        String store = "wasb://ranked@" + host + "/runs";
        SavedRuns.add(connect(store), store, "linear");
        Map<String, String> expired =
                Map.of("AZURE_STORAGE_SAS_TOKEN", "sv=2018-03-28&sp=r&se=2020-01-01&sr=c&sig=b2xk");

        assertThat(Cli.runWith("", expired, "models", "list", store).exitCode()).isEqualTo(2);
        Cli.runWith("", expired, "models", "list", store, "--conf", "fs.azure.account.key." + host + "=" + KEY)
                .succeeded();
    }

    /** Real trips where there are some, else simulated ones. */
    private static Path trips() throws IOException {
        Path real = Path.of(Objects.requireNonNullElse(System.getenv("TIPCAST_REAL_DATA"), "absent"), "green/test");
        if (Files.isDirectory(real)) {
            try (Stream<Path> files = Files.list(real)) {
                return files.filter(file -> file.toString().endsWith(".parquet"))
                        .sorted()
                        .findFirst()
                        .orElseThrow();
            }
        }
        Path simulated = folder.resolve("trips.parquet");
        if (!Files.exists(simulated)) {
            Cli.run("simulate", "--rows", 10_000, "--out", simulated).succeeded();
        }
        return simulated;
    }

    @Test
    void aWrongKeyOrADeadAccountFailsBeforeSparkStarts() throws Exception {
        String wrong = Azurite.key("the wrong key");
        Map<String, String> variables = Map.of("AZURE_STORAGE_KEY", wrong);

        Child refusing = tipcast(variables, "run", "--verbose", "--out", "wasb://runs@" + host + "/runs");
        Cli dead = tipcast(
                        variables, "run", "--out", "wasb://runs@cabs.blob.tipcast.test:" + Child.freePort() + "/runs")
                .finish();
        Cli refused = refusing.finish();

        assertThat(List.of(refused.exitCode(), dead.exitCode())).containsExactly(2, 1);
        assertThat(refused.err())
                .contains("Cannot reach wasb://runs@", "AZURE_STORAGE_KEY")
                .doesNotContain(wrong, "Starting Spark");
        assertThat(dead.err())
                .contains("Cannot reach wasb://runs@", "Check the address")
                .hasLineCount(1);
    }
}
