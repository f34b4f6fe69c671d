package dev.tipcast.app.internal.http;

import static dev.tipcast.app.internal.http.TestServer.TRIP;
import static dev.tipcast.app.internal.http.TestServer.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.app.Cli;
import dev.tipcast.app.SavedRuns;
import dev.tipcast.domain.internal.run.FollowStore;
import dev.tipcast.modeling.store.FileModelStore;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server that follows a store. */
class FollowingTest {
    @TempDir
    Path store;

    private final TestServer server = new TestServer();
    private Path linear;
    private Path forest;

    @BeforeEach
    void start() throws IOException {
        linear = Path.of(SavedRuns.add(store, "linear"));
        forest = Path.of(SavedRuns.add(store, "forest"));
        promote(linear);
        FileModelStore files = FileModelStore.local();
        FollowStore.Follower follower = new FollowStore(files, files).start(store.toString());
        server.models = follower.models();
        server.start().serving.follow(follower, Duration.ofMillis(20));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static String id(Path run) {
        return run.getFileName().toString();
    }

    private void promote(Path run) {
        FileModelStore files = FileModelStore.local();
        files.promote(files.run(run.toString()), Instant.now());
    }

    private static String runOf(HttpResponse<String> answer) {
        return answer.headers().firstValue("Tipcast-Run").orElseThrow();
    }

    private String answering() throws Exception {
        return runOf(server.post("/predict", TRIP));
    }

    @Test
    void everyAnswerIsRightForTheRunThatItNamesWhilePromotionsGoOn() throws Exception {
        Map<String, String> expected = Stream.of(linear, forest)
                .collect(Collectors.toMap(
                        FollowingTest::id,
                        run -> Cli.runWith(TRIP, Map.of(), "predict", "--model", run)
                                .out()));
        AtomicBoolean done = new AtomicBoolean();
        Callable<Set<String>> client = () -> {
            Set<String> runs = new HashSet<>();
            for (int i = 0; i < 50_000 && !done.get(); i++) {
                HttpResponse<String> answer = server.post("/predict", TRIP);
                assertThat(answer.body()).isEqualTo(expected.get(runOf(answer)));
                runs.add(runOf(answer));
            }
            return runs;
        };
        ExecutorService clients = Executors.newFixedThreadPool(3);
        List<Future<Set<String>>> seen =
                Stream.generate(() -> clients.submit(client)).limit(3).toList();
        try {
            for (Path run : List.of(forest, linear, forest, linear, forest, linear)) {
                promote(run);
                await(() -> answering().equals(id(run)));
            }
        } finally {
            done.set(true);
            clients.shutdown();
        }

        Set<String> runs = new HashSet<>();
        for (Future<Set<String>> some : seen) {
            runs.addAll(some.get());
        }
        assertThat(runs).isEqualTo(expected.keySet());
        assertThat(expected.values()).doesNotHaveDuplicates();
        assertThat(server.get("/model").body()).contains("\"run\":\"" + id(linear));
        await(() -> server.metric("tipcast_model_changes_total") == 6);
        assertThat(server.get("/metrics").body()).contains(id(linear)).doesNotContain(id(forest));
    }

    @Test
    void aRunOrAModelCannotBeFollowed() {
        FileModelStore files = FileModelStore.local();

        for (Path fixed : List.of(linear, linear.resolve("models/linear-amount"))) {
            assertThatThrownBy(() -> new FollowStore(files, files).start(fixed.toString()))
                    .hasMessageContaining("Only a store can be followed");
        }
    }

    @Test
    void aDamagedModelLeavesTheOldOneAnsweringAndIsReportedOnce() throws Exception {
        server.serving.close();
        FileModelStore files = FileModelStore.local();
        FollowStore.Follower follower = new FollowStore(files, files).start(store.toString());
        promote(forest);
        Path file = forest.resolve("models/forest-amount/model.json");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));

        follower.poll(server.serving);
        follower.poll(server.serving);

        assertThat(answering()).isEqualTo(id(linear));
        assertThat(server.metric("tipcast_model_stale")).isOne();
        assertThat(server.err.toString())
                .contains("warning: Still serving run " + id(linear), file + " is damaged")
                .hasLineCount(1);

        Files.write(file, whole);
        follower.poll(server.serving);

        assertThat(answering()).isEqualTo(id(forest));
        assertThat(server.metric("tipcast_model_stale")).isZero();
    }

    @Test
    void aStoreThatIsGoneLeavesTheModelsAnswering(@TempDir Path elsewhere) throws Exception {
        Files.move(store, elsewhere.resolve("store"));

        await(() -> server.metric("tipcast_model_stale") == 1);
        assertThat(answering()).isEqualTo(id(linear));

        Files.move(elsewhere.resolve("store"), store);
        await(() -> server.metric("tipcast_model_stale") == 0);
    }

    @Test
    void itStartsOnTheLastSoundPromotionWhileThePromotedRunIsDamaged() throws Exception {
        server.serving.close();
        promote(forest);
        Files.writeString(forest.resolve("models/forest-amount/model.json"), "{");
        FileModelStore files = FileModelStore.local();
        FollowStore.Follower follower = new FollowStore(files, files).start(store.toString());

        try (TestServer restarted = new TestServer()) {
            restarted.models = follower.models();
            restarted.start().serving.follow(follower, Duration.ofHours(1));

            assertThat(runOf(restarted.post("/predict", TRIP))).isEqualTo(id(linear));
            assertThat(restarted.metric("tipcast_model_stale")).isOne();
            assertThat(restarted.err.toString()).contains("forest-amount/model.json is damaged");
        }
    }
}
