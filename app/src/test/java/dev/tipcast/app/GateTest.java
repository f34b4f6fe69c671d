package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.run.ChooseRuns;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.modeling.store.FileModelStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must not get past {@code models promote --no-worse-on} and {@code evaluate --fail-below}. */
@Tag("slow")
class GateTest {

    private static final String FEATURES =
            "serve_rules: false\nfeatures: [payment_type, fare_amount, trip_distance, pickup_hour, weekday, passenger_count]\n";
    private static final String SOUND = FEATURES
            + "models: [{name: amount, task: tip_amount, algorithm: xgboost, settings: {rounds: 12, max_depth: 3, learning_rate: 0.4}}]\n";
    private static final String PARTIAL =
            "partial_trips: {tip_amount: {algorithm: xgboost, settings: {rounds: 12, max_depth: 3, learning_rate: 0.4}}}\n";
    private static final String OVERFIT = FEATURES
            + "models: [{name: amount, task: tip_amount, algorithm: xgboost, settings: {rounds: 40, early_stopping_rounds: 0, max_depth: 14, learning_rate: 0.7}}]\n";

    @TempDir
    static Path folder;

    private static Path store;
    private static Path trips;
    private static Path later;
    private static String sound;
    private static String overfit;
    private static long tested;

    @BeforeAll
    static void train() throws IOException {
        store = folder.resolve("store");
        trips = InventedCsv.write(folder.resolve("trips.csv"), 6000, 1, "Depot");
        later = InventedCsv.write(folder.resolve("later.csv"), 2500, 1, "Depot");
        sound = train(InventedCsv.write(folder.resolve("earlier.csv"), 4000, 1, "Depot"), SOUND + PARTIAL);
        overfit = train(trips, OVERFIT);
        tested = FileModelStore.local()
                .run(store + "/" + overfit)
                .record()
                .provenance()
                .rows()
                .test();
    }

    @BeforeEach
    void promoteTheSoundRun() {
        Cli.run("models", "promote", store, sound).succeeded();
    }

    private static String train(Path input, String recipe) throws IOException {
        Path file = Files.writeString(folder.resolve("recipe.yaml"), recipe);
        return Path.of(Cli.run("run", input, "--recipe", file, "--out", store, "--json")
                        .json()
                        .get("run")
                        .asText())
                .getFileName()
                .toString();
    }

    @Test
    void aRunIsNotJudgedOnItsOwnTrainingTripsUnderAnotherNameAndFormat() throws IOException {
        Path ingested = folder.resolve("ingested");
        Cli.run("ingest", trips, "--out", ingested).succeeded();

        Cli gate = Cli.run(
                "models", "promote", store, overfit, "--no-worse-on", ingested, "--known", "everything", "--json");

        JsonNode comparison = new ObjectMapper().readTree(gate.out()).get("comparison");
        assertThat(gate.exitCode()).isEqualTo(3);
        assertThat(gate.err()).contains(overfit + " was trained on 4,", "card R² with everything is");
        assertThat(comparison.get("rows").asLong()).isBetween(tested - 5, tested);
        assertThat(comparison.get("left_out").asLong())
                .isEqualTo(6000 - comparison.get("rows").asLong());
    }

    @Test
    void evaluateLeavesThemOutAlsoWithoutTheirTimesAndFailsOnTooFewOthers() throws IOException {
        Path untimed = Files.write(
                folder.resolve("untimed.csv"),
                Files.readAllLines(trips).stream()
                        .limit(2001)
                        .map(line -> line.substring(line.indexOf(',') + 1))
                        .toList());

        JsonNode whole = Cli.run("evaluate", trips, "--model", store.resolve(overfit), "--json")
                .json();
        Cli few = Cli.run("evaluate", untimed, "--model", store.resolve(overfit), "--fail-below", "r2=-9");

        assertThat(whole.at("/models/1/metrics/r2").asDouble())
                .isBetween(0.1, 0.7)
                .isCloseTo(whole.at("/models/1/at_training/metrics/r2").asDouble(), within(0.005));
        assertThat(few.exitCode()).isEqualTo(3);
        assertThat(few.err()).contains("of the 2,000 trips are left, and 1,000 are needed");
    }

    @Test
    void withNothingButTrainingTripsThereAreNoFiguresAndNoPromotion() throws IOException {
        Path all = InventedCsv.write(folder.resolve("all.csv"), 1100, 1, "Depot");
        Path recipe = Files.writeString(folder.resolve("all.yaml"), SOUND);
        Cli.run("run", all, "--test", later, "--recipe", recipe, "--out", store).succeeded();

        Cli gate = Cli.run("models", "promote", store, "--no-worse-on", all);
        JsonNode evaluated = Cli.run(
                        "evaluate",
                        all,
                        "--model",
                        FileModelStore.local().run(store.toString(), "latest").location(),
                        "--out",
                        folder.resolve("none.html"),
                        "--json")
                .json();

        assertThat(gate.exitCode()).isEqualTo(3);
        assertThat(gate.err()).contains("0 of the 1,100 trips are left");
        assertThat(evaluated.get("models")).isEmpty();
        assertThat(evaluated.get("left_out").asInt()).isEqualTo(1100);
    }

    @Test
    void aRunWithoutPartialModelsPassesOnlyForACallerWhoKnowsEverything() throws IOException {
        train(trips, SOUND);

        Cli everyView = Cli.run("models", "promote", store, "--no-worse-on", later);

        assertThat(everyView.exitCode()).isEqualTo(3);
        assertThat(everyView.err()).contains("bias before paying is").doesNotContain("with everything");
        assertThat(Cli.run("models", "promote", store, "--no-worse-on", later, "--known", "everything")
                        .exitCode())
                .isZero();
    }

    @Test
    void evaluateAndCompareHideWhatTheCallerDoesNotKnow() throws IOException {
        Path fares = Files.write(
                folder.resolve("fares.csv"),
                Files.readAllLines(later).stream()
                        .map(line -> line.replaceFirst("([^,]*,){5}", ""))
                        .toList());

        JsonNode hidden = Cli.run(
                        "evaluate",
                        later,
                        "--model",
                        store,
                        "--known",
                        "fare",
                        "--out",
                        folder.resolve("fare.html"),
                        "--json")
                .json();
        JsonNode lacking =
                Cli.run("evaluate", fares, "--model", store, "--json").json();
        JsonNode compared = Cli.run("models", "compare", store, overfit, "--on", later, "--known", "fare", "--json")
                .json();

        double r2 = lacking.at("/models/1/metrics/r2").asDouble();
        assertThat(r2).isBetween(0.05, 0.3);
        assertThat(hidden.at("/models/1/metrics/r2").asDouble()).isCloseTo(r2, within(1e-9));
        assertThat(hidden.get("verdict").toString()).containsPattern("a line on the fare|a table by route and fare");
        assertThat(hidden.get("drift").findValuesAsText("feature")).containsExactly("fare_amount");
        assertThat(compared.get("checks"))
                .filteredOn(check -> check.get("metric").asText().equals("r2"))
                .singleElement()
                .satisfies(check -> assertThat(check.get("against").asDouble()).isCloseTo(r2, within(1e-9)));
        assertThat(compared.get("checks").findValuesAsText("view")).containsOnly("fare");
    }

    @Test
    void anOwnColumnIsKnownOnlyWhenItIsNamed() throws IOException {
        Path own = folder.resolve("own");
        Path recipe = Files.writeString(
                folder.resolve("own.yaml"), "columns: {Mood: number}\n" + SOUND.replace("weekday", "Mood"));
        Cli.run("run", withMood(trips), "--recipe", recipe, "--out", own).succeeded();
        Path moody = withMood(later);
        ToDoubleFunction<Cli> r2 =
                call -> call.json().at("/models/1/metrics/r2").asDouble();

        double lacking = r2.applyAsDouble(Cli.run("evaluate", later, "--model", own, "--json"));
        String fields = "payment,fare,distance,pickup,passengers";

        assertThat(r2.applyAsDouble(Cli.run("evaluate", moody, "--model", own, "--known", fields, "--json")))
                .isCloseTo(lacking, within(1e-9));
        assertThat(r2.applyAsDouble(Cli.run("evaluate", moody, "--model", own, "--known", fields + ",mood", "--json")))
                .isGreaterThan(lacking + 0.03);
    }

    /** Riders who tip are more often in a good mood. */
    private static Path withMood(Path file) throws IOException {
        Random random = new Random(1);
        return Files.write(
                folder.resolve("moody-" + file.getFileName()),
                Files.readAllLines(file).stream()
                        .map(line -> line + ","
                                + (line.endsWith("tip_amount")
                                        ? "Mood"
                                        : String.valueOf(random.nextInt(4) + (line.endsWith(",0.00") ? 0 : 2))))
                        .toList());
    }

    @Test
    void aRunWithoutFingerprintsIsKnownByItsFilesNames() {
        FileModelStore files = FileModelStore.local();
        StoredRun run = files.run(store + "/" + overfit);
        try (PendingRun older = files.begin(store.toString(), Instant.EPOCH)) {
            older.commit(run.record(), List.of(files.model(run, "amount")), "");

            Cli gate = Cli.run(
                    "models",
                    "promote",
                    store,
                    older.id(),
                    "--no-worse-on",
                    folder + "/./trips.csv",
                    "--known",
                    "everything");

            assertThat(gate.exitCode()).isEqualTo(3);
            assertThat(gate.err()).contains("it seems to have been trained on these trips");
        }
    }

    @Test
    void aRunIsComparedAgainWhenAnotherIsPromotedMeanwhile() {
        FileModelStore files = FileModelStore.local();
        Path other = folder.resolve("other");
        List<StoredRun> runs = Stream.of("linear", "forest", "xgboost")
                .map(kind -> files.run(SavedRuns.add(other, kind)))
                .toList();
        files.promote(runs.get(0), Instant.EPOCH);
        List<String> comparedWith = new ArrayList<>();
        Function<StoredRun, RunComparison> compare = incumbent -> {
            comparedWith.add(incumbent.id());
            files.promote(runs.get(1), Instant.EPOCH);
            return new RunComparison(
                    runs.get(2),
                    incumbent,
                    0,
                    0,
                    List.of(),
                    comparedWith.size() == 1 ? List.of() : List.of("worse"),
                    List.of());
        };

        ChooseRuns.Outcome outcome =
                new ChooseRuns(files).promote(runs.get(2), List.of(), Optional.of(compare), Instant::now);

        assertThat(comparedWith).containsExactly(runs.get(0).id(), runs.get(1).id());
        assertThat(outcome.shortfalls()).containsExactly("worse");
        assertThat(files.run(other.toString()).id()).isEqualTo(runs.get(1).id());
    }
}
