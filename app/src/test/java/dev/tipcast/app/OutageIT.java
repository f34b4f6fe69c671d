package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.ingestion.internal.storage.OutageWatch;
import dev.tipcast.ingestion.storage.AzureCredentials;
import dev.tipcast.ingestion.storage.HadoopStorage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Storage that dies or hangs in the middle of a job, and a disk that fills up. */
class OutageIT {
    private static final Map<String, String> KEY = Map.of("AZURE_STORAGE_KEY", Azurite.KEY);

    @TempDir
    static Path folder;

    private static Path trips;

    @BeforeAll
    static void simulate() {
        trips = folder.resolve("trips.csv");
        Cli.run("simulate", "--rows", 20_000, "--out", trips).succeeded();
    }

    private static String upload(Azurite azurite) throws IOException {
        String container = "wasb://trips@" + azurite.host("cabs");
        Azurite.connect(container).create(container + "/trips.csv", Files.readAllBytes(trips));
        return container;
    }

    private static String lastError(Cli call) {
        return call.err().substring(call.err().lastIndexOf("\nerror: ") + 1);
    }

    @Test
    void modelsOutliveAStoreThatDiesWhileTheyTrain() throws Exception {
        try (Azurite azurite = Azurite.start(folder)) {
            String container = upload(azurite);
            Child run = Child.tipcast(
                    folder,
                    Map.of("AZURE_STORAGE_KEY", Azurite.KEY, "TIPCAST_JAVA_OPTS", "-Djava.io.tmpdir=" + folder),
                    "run",
                    container + "/trips.csv",
                    "--only=linear",
                    "--out=" + container + "/runs",
                    "--verbose",
                    "--conf=tipcast.storage.patience=3");
            run.awaitError("\nTraining");
            azurite.close();
            Cli failed = run.finish();

            assertThat(failed.exitCode()).isOne();
            assertThat(failed.err()).contains("warning: Cannot reach " + container, "Retrying for up to 3 seconds");
            assertThat(lastError(failed))
                    .contains(container, "kept in " + folder)
                    .doesNotContain("damaged");
            String kept = lastError(failed).replaceFirst("(?s).*kept in (\\S+)\\. .*", "$1");
            Cli.runWith(SavedRuns.TRIP, Map.of(), "predict", "--model", kept).succeeded();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Starting Spark", "Running task"})
    void storageThatHangsIsGivenUpWhoeverWaitsForIt(String moment) throws Exception {
        try (Azurite azurite = Azurite.start(folder)) {
            String container = upload(azurite);
            Child ingest = Child.tipcast(
                    folder,
                    KEY,
                    "ingest",
                    container + "/trips.csv",
                    "--out=" + container + "/clean",
                    "--verbose",
                    "--conf=tipcast.storage.patience=3");
            ingest.awaitError(moment);
            azurite.child().signal("STOP");
            Cli failed = ingest.finish();

            assertThat(failed.exitCode()).isOne();
            assertThat(failed.err()).contains("no answer. Retrying");
            assertThat(lastError(failed)).startsWith("error: Cannot reach " + container + ": it has not answered");
        }
    }

    /** The real connector, against a server that gives nothing but its status. */
    @ParameterizedTest
    @ValueSource(ints = {500, 502})
    void storageThatOnlyFailsIsGivenUpAsAnOutage(int status) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(status, -1);
            }
        });
        server.start();
        try {
            String container =
                    "wasb://trips@cabs.blob.tipcast.test:" + server.getAddress().getPort();
            Configuration configuration = new Configuration();
            AzureCredentials.settings(KEY, List.of(container)).forEach(configuration::set);
            configuration.set(OutageWatch.PATIENCE, "3");
            List<String> warnings = new CopyOnWriteArrayList<>();
            Storage storage = new HadoopStorage(configuration, new OutageWatch(configuration, warnings::add));

            assertThatThrownBy(() -> storage.exists(container + "/trips.csv"))
                    .hasMessageContaining("it has failed for 3 seconds (it answers with HTTP status " + status)
                    .hasCauseInstanceOf(EnvironmentFault.class);
            assertThat(warnings).singleElement().asString().endsWith("Retrying for up to 3 seconds.");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aShortOutageIsWaitedOut() throws Exception {
        try (Azurite azurite = Azurite.start(folder)) {
            String container = upload(azurite);
            Configuration configuration = new Configuration();
            AzureCredentials.settings(KEY, List.of(container)).forEach(configuration::set);
            List<String> warnings = new CopyOnWriteArrayList<>();
            Storage storage = new HadoopStorage(configuration, new OutageWatch(configuration, warnings::add));

            azurite.child().signal("STOP");
            CompletableFuture<byte[]> read =
                    CompletableFuture.supplyAsync(() -> storage.read(container + "/trips.csv", 64 << 20));
            azurite.child().await(() -> !warnings.isEmpty());
            azurite.child().signal("CONT");

            assertThat(read.get()).isEqualTo(Files.readAllBytes(trips));
            assertThat(warnings)
                    .containsExactly(
                            "Cannot reach " + container + ": no answer. Retrying for up to 30 seconds.",
                            container + " answers again.");
        }
    }

    @Test
    void aFullDiskIsNamedAndIsWorthAnotherTry() throws Exception {
        Path small = Files.createDirectory(folder.resolve("small"));
        // A mount in a namespace of its own needs no privilege, and goes away with its process.
        List<Object> onSmallDisk =
                List.of("unshare", "-rm", "sh", "-c", "mount -t tmpfs -o size=64k none \"$0\" && exec \"$@\"", small);
        Prerequisites.need("a mount namespace", works(onSmallDisk));
        List<List<Object>> calls = List.of(
                List.of("ingest", trips, "--out", small.resolve("clean")),
                List.of(
                        "score",
                        trips,
                        "--model",
                        SavedRuns.FIXTURES.toAbsolutePath(),
                        "--out",
                        small.resolve("s.csv")),
                List.of("simulate", "--rows", 20_000, "--out", small.resolve("trips.parquet")),
                List.of("explore", trips, "--out", small.resolve("page.html")),
                List.of("run", trips, "--only", "forest", "--out", small.resolve("runs")));

        List<Cli> results = Batch.run(folder, onSmallDisk, calls);

        assertThat(results).hasSameSizeAs(calls).allSatisfy(result -> {
            assertThat(result.exitCode()).as(result.err()).isOne();
            assertThat(result.err())
                    .contains("error: Cannot write " + small, "the disk that holds it is full")
                    .doesNotContain("\tat ", "scratch");
        });
        Cli scratch = Batch.run(
                        folder,
                        onSmallDisk,
                        List.of(List.of("run", trips, "--only", "forest", "--conf", "spark.local.dir=" + small)))
                .get(0);
        assertThat(scratch.exitCode()).isOne();
        assertThat(scratch.err()).contains("error: The disk that holds the scratch files, " + small + ", is full");
    }

    private static boolean works(List<Object> wrapper) throws Exception {
        try {
            return Child.start(
                                    folder,
                                    Map.of(),
                                    Stream.concat(wrapper.stream(), Stream.of("true"))
                                            .toArray())
                            .finish()
                            .exitCode()
                    == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }
}
