package dev.tipcast.modeling.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.StoreDamage;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.internal.trip.Sketch;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileModelStoreTest {
    private static final List<TipModel> MODELS =
            Fixtures.names().stream().map(Fixtures::model).toList();

    private final List<String> warnings = new ArrayList<>();
    private final FileModelStore store = new FileModelStore(Storage.local(), warnings::add);

    @TempDir
    Path folder;

    private String commit(FileModelStore target, long second) {
        try (PendingRun run = target.begin(folder.toString(), Instant.ofEpochSecond(second))) {
            run.commit(Fixtures.RUN.record(), MODELS, "<html></html>");
            return run.location();
        }
    }

    private String standing() {
        return store.run(folder.toString()).location();
    }

    @Test
    void loadsAStoreARunAndAModelShippedAlone(@TempDir Path elsewhere) throws IOException {
        String run = commit(store, 1);
        Path alone = Files.copy(Path.of(run, "models/gbt-amount/model.json"), elsewhere.resolve("model.json"));

        for (String location : List.of(folder.toString(), run, run + "/", "file://" + run)) {
            assertThat(store.load(location))
                    .hasSize(2)
                    .allMatch(model -> model.card().best());
        }
        for (Path location : List.of(elsewhere, alone)) {
            assertThat(store.load(location.toString()))
                    .extracting(model -> model.card().name())
                    .containsExactly("gbt-amount");
        }
        assertThat(store.run(run).record()).isEqualTo(Fixtures.RUN.record());
        assertThat(Path.of(run).toFile().list()).containsOnly("manifest.json", "run.json", "report.html", "models");
    }

    @Test
    void standsForItsLatestRunUntilOneIsPromoted() {
        String older = commit(store, 1);
        String newer = commit(store, 2);
        assertThat(standing()).isEqualTo(newer);

        for (String run : List.of(newer, older, newer, older)) {
            store.promote(store.run(run), Instant.EPOCH);
            assertThat(standing()).isEqualTo(run);
        }
        commit(store, 3);
        assertThat(standing()).isEqualTo(older);
    }

    @Test
    void promotionsAtOnceEachTakeANumberOfTheirOwn() throws Exception {
        List<StoredRun> runs = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> store.run(commit(store, i)))
                .toList();
        CyclicBarrier together = new CyclicBarrier(runs.size());
        ExecutorService threads = Executors.newFixedThreadPool(runs.size());
        List<Callable<Boolean>> promoters = runs.stream()
                .<Callable<Boolean>>map(run -> () -> {
                    for (int i = 0; i < 5; i++) {
                        together.await(1, TimeUnit.MINUTES);
                        store.promote(run, Instant.EPOCH);
                    }
                    return true;
                })
                .toList();

        for (Future<Boolean> promoter : threads.invokeAll(promoters)) {
            promoter.get();
        }
        threads.shutdown();

        assertThat(Storage.local().list(folder + "/promotions"))
                .map(file -> file.substring(0, 6))
                .hasSize(20)
                .doesNotHaveDuplicates();
    }

    @Test
    void ofSeveralRunsThatWouldReplaceOneOnlyTheFirstDoes() throws Exception {
        List<StoredRun> runs = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> store.run(commit(store, i)))
                .toList();
        StoredRun first = runs.get(0);
        assertThat(store.promoteInPlaceOf(first, Optional.empty(), Instant.EPOCH))
                .isTrue();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Callable<Boolean>> rivals = runs.stream()
                .skip(1)
                .<Callable<Boolean>>map(
                        run -> () -> store.promoteInPlaceOf(run, Optional.of(first.id()), Instant.EPOCH))
                .toList();

        for (int round = 0; round < 10; round++) {
            int promoted = 0;
            for (Future<Boolean> rival : threads.invokeAll(rivals)) {
                promoted += rival.get() ? 1 : 0;
            }
            assertThat(promoted).isOne();
            store.promote(first, Instant.EPOCH);
        }
        threads.shutdown();
    }

    @Test
    void fingerprintsAreKeptOnceAndComeWithTheRunsModels(@TempDir Path elsewhere) throws IOException {
        int[] positions = {0, 7, 65_542, 65_543, 1_999_999};
        Sketch.Hashing hashing = new Sketch.Hashing(List.of(Field.FARE_AMOUNT, Field.TIP_AMOUNT), 1L << 40, 2_000_000);
        Path run;
        try (PendingRun pending = store.begin(folder.toString(), Instant.EPOCH)) {
            Provenance origin = Provenance.builder()
                    .from(Fixtures.RUN.record().provenance())
                    .run(pending.id())
                    .fingerprints(new Fingerprints(List.of(new Sketch(hashing, positions, 9, 2))))
                    .build();
            pending.commit(
                    Fixtures.RUN.record(),
                    MODELS.stream()
                            .map(model -> TipModel.builder()
                                    .from(model)
                                    .provenance(origin)
                                    .build())
                            .toList(),
                    "");
            run = Path.of(pending.location());
        }
        Path alone = Files.copy(run.resolve("models/gbt-amount/model.json"), elsewhere.resolve("model.json"));

        for (Path location : List.of(folder, run.resolve("models/gbt-amount"))) {
            assertThat(store.load(location.toString())
                            .get(0)
                            .provenance()
                            .fingerprints()
                            .sketches())
                    .singleElement()
                    .extracting(Sketch::hashing, Sketch::positions, Sketch::heldOut, Sketch::heldOutFound)
                    .containsExactly(hashing, positions, 9L, 2L);
        }
        assertThat(store.load(alone.toString())
                        .get(0)
                        .provenance()
                        .fingerprints()
                        .sketches())
                .isEmpty();
        Files.delete(run.resolve("fingerprints.json"));
        assertThatThrownBy(() -> store.load(run.toString()))
                .hasMessageContaining("fingerprints.json")
                .matches(StoreDamage::isBehind);
    }

    @Test
    void aRunKilledAtAnyWriteLeavesTheEarlierOne() {
        String earlier = commit(store, 1);
        for (int writes = 1; writes <= MODELS.size() + 3; writes++) {
            PendingRun killed = withRoomFor(writes).begin(folder.toString(), Instant.ofEpochSecond(2));
            assertThatThrownBy(() -> killed.commit(Fixtures.RUN.record(), MODELS, ""))
                    .isInstanceOf(InputFault.class);

            assertThat(standing()).isEqualTo(earlier);
            assertThatThrownBy(() -> store.load(killed.location())).hasMessageContaining("is an unfinished run");
        }
        assertThat(store.runs(folder.toString())).hasSize(1);
    }

    @Test
    void aRunThatFillsTheDiskRemovesItself() {
        assertThatThrownBy(() -> commit(withRoomFor(4), 1)).hasMessageContaining("No space");

        assertThat(folder).isEmptyDirectory();
    }

    private FileModelStore withRoomFor(int files) {
        AtomicInteger room = new AtomicInteger(files);
        Object storage = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Storage.class}, (proxy, method, args) -> {
                    if (method.getName().equals("create") && room.getAndDecrement() <= 0) {
                        throw new InputFault("No space left on device");
                    }
                    return method.invoke(Storage.local(), args);
                });
        return new FileModelStore((Storage) storage, warnings::add);
    }

    @Test
    void runsOfTheSameInstantDoNotCollide() {
        List<String> runs =
                IntStream.range(0, 6).parallel().mapToObj(i -> commit(store, 1)).toList();

        assertThat(store.runs(folder.toString()))
                .extracting(StoredRun::location)
                .containsExactlyInAnyOrderElementsOf(runs);
        assertThat(runs).doesNotHaveDuplicates();
    }

    @Test
    void aRunWithoutAWholeManifestIsPassedOverWithAWarning() throws IOException {
        String earlier = commit(store, 1);
        Path manifest = Path.of(commit(store, 2), "manifest.json");
        Files.writeString(manifest, Files.readString(manifest).substring(0, 200));

        assertThat(standing()).isEqualTo(earlier);
        assertThat(warnings).singleElement().asString().contains(manifest.toString(), "cut short");
    }

    @Test
    void aSwappedModelIsNeitherLoadedNorPromoted() throws IOException {
        StoredRun run = store.run(commit(store, 1));
        Path best = Path.of(
                run.location(),
                Manifest.modelFile(run.record().best(Task.TIPPED).orElseThrow().name()));
        Files.copy(Path.of(run.location(), "models/gbt-amount/model.json"), best, StandardCopyOption.REPLACE_EXISTING);

        assertThatThrownBy(() -> store.load(run.location())).hasMessageContainingAll(best.toString(), "manifest");
        assertThatThrownBy(() -> store.promote(run, Instant.EPOCH)).hasMessageContaining(best.toString());
    }

    @Test
    void aPromotedRunThatIsGoneIsNotReplacedInSilence() {
        commit(store, 1);
        String promoted = commit(store, 2);
        store.promote(store.run(promoted), Instant.EPOCH);
        Storage.local().delete(promoted);

        assertThatThrownBy(this::standing).hasMessageContainingAll(promoted, "is gone");
    }

    @Test
    void anOversizedModelIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("model.json").toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }

        assertThatThrownBy(() -> store.load(folder.toString())).hasMessageContaining("model.json is oversized");
    }

    @Test
    void findsARunByItsBeginning() {
        String first = commit(store, 1);
        commit(store, 2);

        assertThat(store.run(folder.toString(), "19700101-000001").location()).isEqualTo(first);
        assertThatThrownBy(() -> store.run(folder.toString(), "1970")).hasMessageContaining("several runs");
        assertThatThrownBy(() -> store.run(folder.toString(), "2099")).hasMessageContaining("no finished run '2099'");
        assertThatThrownBy(() -> store.begin(first, Instant.EPOCH)).hasMessageContaining("is a finished run");
    }
}
