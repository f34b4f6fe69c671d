package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.app.internal.version.Versions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive and the cluster jar, as users get them. */
class ReleaseIT {
    private static final String RELEASE = Path.of(
                    "target/tipcast-" + Versions.all().get("tipcast"))
            .toAbsolutePath()
            .toString();
    private static final List<Object> RUN = List.of("run", "trips.parquet", "--recipe", "../recipe.yaml", "--json");

    private static final String RECIPE = """
            serve_rules: false
            features: [payment_type, vendor_id, pickup_hour, trip_distance, fare_amount]
            models:
              - {name: xgboost, task: tipped, algorithm: xgboost, settings: {rounds: 20, workers: 2}}
              - {name: forest, task: tip_amount, algorithm: forest, settings: {trees: 10, max_depth: 6}}
            """;

    @TempDir
    static Path temporary;

    private static Path home;
    private static Path work;
    private static Cli localRun;

    @BeforeAll
    static void unpackAndRun() throws Exception {
        Path unpacked = Files.createDirectory(temporary.resolve("un packed"));
        Child.start(unpacked, Map.of(), "tar", "xzf", RELEASE + ".tar.gz")
                .finish()
                .succeeded();
        home = unpacked.resolve(Path.of(RELEASE).getFileName());
        work = Files.createDirectory(temporary.resolve("work"));
        Files.createSymbolicLink(temporary.resolve("link"), temporary.relativize(home.resolve("bin/tipcast")));
        Files.writeString(temporary.resolve("recipe.yaml"), RECIPE);
        Cli.run("simulate", "--rows", 20_000, "--out", work.resolve("trips.parquet"))
                .succeeded();
        localRun = tipcast(Map.of(), RUN).finish().succeeded();
    }

    private static Child tipcast(Map<String, String> environment, List<Object> args) throws IOException {
        return Child.start(
                work,
                environment,
                Stream.concat(Stream.of("../link"), args.stream()).toArray());
    }

    @Test
    void theArchiveRunsTheMainJobWithoutNoiseOrLitter() {
        assertThat(Path.of(localRun.json().get("report").asText())).isNotEmptyFile();
        assertThat(localRun.err().lines()).allMatch(line -> line.matches("(warning|note): .*"));
        assertThat(work.toFile().list()).containsOnly("trips.parquet", "tipcast-runs");
        assertThat(home.resolve("completion/tipcast.bash")).content().contains("--save-native");
        assertThat(home.resolve("cluster").toFile().list())
                .singleElement()
                .asString()
                .endsWith("-cluster.jar");
    }

    @Test
    void theArchiveNamesTheLicenceOfEachLibrary() throws IOException {
        List<String> listed = Pattern.compile("(?m)^ +\\(.+\\) .+ \\([^: ]+:([^: ]+):(\\S+) - ")
                .matcher(Files.readString(home.resolve("THIRD-PARTY.txt")))
                .results()
                .map(library -> library.group(1) + "-" + library.group(2))
                .toList();

        assertThat(home.resolve("lib").toFile().list((folder, name) -> name.matches("(?!tipcast-).*\\.jar")))
                .hasSizeGreaterThan(100)
                .allMatch(jar -> listed.stream().anyMatch(jar::startsWith));
    }

    @Test
    void java25GivesTheSameFiguresWithoutNoise() throws Exception {
        Optional<Path> jdk = Prerequisites.java25();
        Assumptions.assumeTrue(jdk.isPresent(), "Java 25 is not installed");
        List<Object> run = Stream.concat(RUN.stream(), Stream.of("--out", temporary.resolve("runs-on-25")))
                .toList();

        Cli result = tipcast(Map.of("JAVA_HOME", jdk.get().toString()), run).finish();

        assertThat(result.err()).isEqualTo(localRun.err());
        assertThat(Path.of(result.json().get("run").asText(), "models/forest/model.json"))
                .content()
                .containsPattern("\"java\" ?: ?\"25");
        headlines(localRun.json())
                .forEach((name, value) ->
                        assertThat(headlines(result.json()).get(name)).as(name).isCloseTo(value, within(1e-3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "models show", "predict --model tipcast-runs --explain"})
    void someCommandsLoadNoSpark(String command) throws Exception {
        Path loaded = Files.createTempFile(temporary, "classes", ".log");
        List<Object> words = List.of((Object[]) command.split(" "));

        tipcast(Map.of("TIPCAST_JAVA_OPTS", "-Xlog:class+load:file=" + loaded), words)
                .finish(SavedRuns.TRIP)
                .succeeded();

        assertThat(Files.readAllLines(loaded))
                .isNotEmpty()
                .noneMatch(Pattern.compile("\\] (org\\.apache\\.(spark|hadoop)|ml\\.dmlc|scala)\\.")
                        .asPredicate());
    }

    @Test
    void aKilledRunLeavesTheStoreAsItWas() throws Exception {
        File store = work.resolve("tipcast-runs").toFile();
        try (Child doomed = tipcast(Map.of(), RUN)) {
            doomed.await(() -> store.list((parent, name) -> !name.startsWith(".")).length > 1);
        }

        assertThat(Cli.run("models", "show", store, "--json").json().get("run"))
                .isEqualTo(localRun.json().get("run"));
    }

    @Test
    void theLauncherNamesTheCureForAMissingOrWrongJava() throws Exception {
        Path java = Files.createDirectories(temporary.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"26.0.1\" 2026-04-21' >&2\n")
                .toFile()
                .setExecutable(true);

        Cli wrong = tipcast(Map.of("JAVA_HOME", temporary + "/jdk"), List.of("--help"))
                .finish();
        Cli missing = tipcast(Map.of("JAVA_HOME", temporary + "/none"), List.of("--help"))
                .finish();

        assertThat(wrong.err()).contains("is Java 26.0.1", "Install JDK 17, 21 or 25");
        assertThat(missing.err()).contains("There is no java in " + temporary + "/none", "Install JDK 17, 21 or 25");
    }

    @Test
    void theClusterJarHoldsNothingThatSparkBrings() throws IOException {
        try (JarFile jar = new JarFile(RELEASE + "-cluster.jar")) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .contains("org/apache/hadoop/fs/azure/NativeAzureFileSystem.class")
                    // Delta's storage library keeps a class of its own below Spark's package.
                    .noneMatch(
                            name -> name.matches(
                                    "(org/apache/(spark/(sql(?!/delta/)|rdd)|hadoop/conf)|scala|com/fasterxml/jackson/(core|databind)|org/slf4j|org/eclipse/jetty)/.*"));
        }
    }

    @Test
    void twoExecutorsGiveTheLocalRunsRowsAndMetrics() throws Exception {
        SparkInstallation spark = SparkInstallation.in(temporary);
        List<Object> run = Stream.concat(RUN.stream(), Stream.of("--out", temporary.resolve("cluster-runs")))
                .toList();

        JsonNode local = localRun.json();
        JsonNode cluster = submit(spark, run).json();

        try (Stream<Path> logs =
                Files.find(spark.home().resolve("work"), 3, (file, attributes) -> file.endsWith("stderr"))) {
            assertThat(logs)
                    .as("the executors' logs")
                    .hasSize(2)
                    .allSatisfy(log -> assertThat(log).content().contains("got rank"));
        }
        assertThat(cluster.get("rows")).isEqualTo(local.get("rows"));
        assertThat(headlines(cluster)).containsOnlyKeys(headlines(local).keySet());
        headlines(local)
                .forEach((name, value) ->
                        assertThat(headlines(cluster).get(name)).as(name).isCloseTo(value, within(0.02)));

        List<Object> score = List.of(
                "score",
                "trips.parquet",
                "--model",
                cluster.get("run").asText(),
                "--out",
                temporary.resolve("cluster.csv"));
        submit(spark, score).succeeded();
        Cli.run(
                        "score",
                        work.resolve("trips.parquet"),
                        "--model",
                        cluster.get("run").asText(),
                        "--out",
                        temporary.resolve("local.csv"))
                .succeeded();
        assertThat(temporary.resolve("cluster.csv"))
                .hasSameBinaryContentAs(temporary.resolve("local.csv"))
                .content()
                .hasLineCount(20_001);
    }

    private static Map<String, Double> headlines(JsonNode run) {
        return run.get("models")
                .valueStream()
                .collect(Collectors.toMap(
                        model -> model.get("name").asText(),
                        model -> model.at(model.get("task").asText().equals("tipped") ? "/metrics/auc" : "/metrics/r2")
                                .asDouble()));
    }

    private static Cli submit(SparkInstallation spark, List<Object> args) throws Exception {
        return spark.submit(work, Map.of(), List.of("--master", "local-cluster[2,1,1024]"), args);
    }
}
