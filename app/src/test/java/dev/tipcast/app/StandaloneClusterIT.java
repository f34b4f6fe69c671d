package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.domain.storage.Storage;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers, each in a process of its own, that have only Spark's jars. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StandaloneClusterIT {
    private static final String RECIPE = """
            serve_rules: false
            features: [payment_type, vendor_id, pickup_hour, trip_distance, fare_amount]
            models:
              - {name: xgboost, task: tipped, algorithm: xgboost, settings: {rounds: 150, workers: 2}}
            """;

    @TempDir
    static Path folder;

    private static final List<Child> DAEMONS = new ArrayList<>();
    private static SparkInstallation spark;
    private static String master;

    @BeforeAll
    static void start() throws Exception {
        spark = SparkInstallation.in(folder);
        int port = Child.freePort();
        master = "spark://127.0.0.1:" + port;
        daemon("master.Master", "--port", port);
        Cli.run("simulate", "--rows", 10_000, "--out", folder.resolve("trips.csv"))
                .succeeded();
        DAEMONS.get(0).awaitError("ALIVE");
        for (String name : List.of("one", "two")) {
            daemon(
                    "worker.Worker",
                    "--cores",
                    1,
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve("work/" + name),
                    master);
        }
        for (Child worker : DAEMONS.subList(1, 3)) {
            worker.awaitError("Successfully registered");
        }
    }

    private static void daemon(String name, Object... args) throws Exception {
        List<Object> all = new ArrayList<>(List.of("--host", "127.0.0.1", "--webui-port", 0));
        all.addAll(List.of(args));
        DAEMONS.add(spark.start(folder, Map.of(), "org.apache.spark.deploy." + name, all));
    }

    @AfterAll
    static void stop() {
        DAEMONS.forEach(Child::close);
    }

    @Test
    void theLauncherTrainsOnAWorkbookUnderKryoThoughAnExecutorIsKilled() throws Exception {
        Files.writeString(folder.resolve("recipe.yaml"), RECIPE);
        writeWorkbook(folder.resolve("trips.csv"), folder.resolve("trips.xlsx"));
        for (String jar : List.of("connector.jar", "theirs.jar")) {
            new JarOutputStream(Files.newOutputStream(folder.resolve(jar)), new java.util.jar.Manifest()).close();
        }
        Child run = Child.tipcast(
                folder,
                Map.of("TIPCAST_CLASSPATH", "connector.jar", "SPARK_LOCAL_IP", "127.0.0.1"),
                "run",
                folder.resolve("trips.xlsx"),
                "--recipe=recipe.yaml",
                "--json",
                "--master=" + master,
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.default.parallelism=8",
                "--conf=spark.jars=" + folder.resolve("theirs.jar"),
                "--conf=spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "--conf=spark.executor.extraJavaOptions=" + SparkInstallation.LIGHT_JAVA);

        run.await(() -> logsWith("got rank").size() == 2);
        DAEMONS.get(1).process().children().forEach(ProcessHandle::destroyForcibly);
        JsonNode result = run.finish().json();

        assertThat(logsWith("got rank"))
                .as("the two executors, and the one that took over")
                .hasSize(3);
        assertThat(Models.named(result, "xgboost").at("/metrics/auc").asDouble())
                .isGreaterThan(0.85);
        assertThat(Path.of(result.get("report").asText())).isNotEmptyFile();
        for (Path log : logsWith("got rank")) {
            assertThat(log).content().contains("-cluster.jar", "connector.jar", "theirs.jar");
        }
    }

    /** Last, since it leaves the cluster a machine short. The worker is stopped too, or it would kill its executor. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aFitGoesOnWithoutAMachineThatFreezes() throws Exception {
        Files.writeString(
                folder.resolve("long.yaml"), RECIPE.replace("rounds: 150", "rounds: 300, early_stopping_rounds: 0"));
        int before = logsWith("got rank").size();
        Child run = Child.tipcast(
                folder,
                Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                "run",
                folder.resolve("trips.csv"),
                "--recipe=long.yaml",
                "--json",
                "--master=" + master,
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.network.timeout=20s",
                "--conf=spark.network.timeoutInterval=5s",
                "--conf=spark.executor.heartbeatInterval=2s",
                "--conf=spark.executor.extraJavaOptions=" + SparkInstallation.LIGHT_JAVA);

        run.await(() -> logsWith("got rank").size() == before + 2);
        DAEMONS.get(1).freeze();
        JsonNode result = run.finish().json();

        assertThat(Models.named(result, "xgboost").at("/metrics/auc").asDouble())
                .isGreaterThan(0.85);
    }

    @Test
    void theClusterJarReadsAndWritesWasbThoughJetty11ComesFirst() throws Exception {
        try (Azurite azurite = Azurite.start(folder)) {
            String container = "wasb://trips@" + azurite.host("cabs");
            Storage blobs = Azurite.connect(container);
            blobs.create(container + "/trips.csv", Files.readAllBytes(folder.resolve("trips.csv")));
            SavedRuns.add(blobs, container + "/runs", "linear");

            spark.submit(
                            folder,
                            Map.of("AZURE_STORAGE_KEY", Azurite.KEY),
                            List.of("--master", master),
                            List.of(
                                    "score",
                                    container + "/trips.csv",
                                    "--model=" + container + "/runs",
                                    "--out=" + container + "/scored.csv"))
                    .succeeded();

            assertThat(spark.jars().toFile().list()).anyMatch(name -> name.startsWith("jetty-util-ajax-11"));
            assertThat(blobs.read(container + "/scored.csv", 64 << 20))
                    .asString()
                    .hasLineCount(10_001);
        }
    }

    @Test
    void mllibStandsInWhenOnlyTheExecutorsLackOpenMp() throws Exception {
        Files.writeString(folder.resolve("recipe.yaml"), RECIPE);
        Path libraries = Files.createDirectory(folder.resolve("broken"));
        Files.writeString(libraries.resolve("libgomp.so.1"), "not a library");

        JsonNode result = Child.tipcast(
                        folder,
                        Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                        "run",
                        folder.resolve("trips.csv"),
                        "--recipe=recipe.yaml",
                        "--json",
                        "--master=" + master,
                        "--conf=spark.driver.host=127.0.0.1",
                        "--conf=spark.cores.max=1",
                        "--conf=spark.executorEnv.LD_LIBRARY_PATH=" + libraries,
                        "--conf=spark.executor.extraJavaOptions=" + SparkInstallation.LIGHT_JAVA)
                .finish()
                .json();

        assertThat(result.get("warnings").toString()).contains("could not load on an executor", "libgomp");
        assertThat(Models.named(result, "gbt-for-xgboost").at("/metrics/auc").asDouble())
                .isGreaterThan(0.8);
    }

    private static List<Path> logsWith(String text) throws IOException {
        List<Path> logs = new ArrayList<>();
        for (File worker : folder.resolve("work").toFile().listFiles()) {
            for (File application : worker.listFiles()) {
                for (File executor : application.listFiles(File::isDirectory)) {
                    Path log = executor.toPath().resolve("stderr");
                    if (Files.exists(log)
                            && Files.readString(log, StandardCharsets.ISO_8859_1)
                                    .contains(text)) {
                        logs.add(log);
                    }
                }
            }
        }
        return logs;
    }

    private static void writeWorkbook(Path csv, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("trips");
            List<String> lines = Files.readAllLines(csv);
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
