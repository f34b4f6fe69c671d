package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.modeling.store.FileModelStore;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** What every {@link Storage} must do. */
abstract class StorageContract {
    private static final byte[] CONTENT = "trips".getBytes(StandardCharsets.UTF_8);

    abstract Storage storage();

    /** A place of this test's own, which does not exist yet. */
    abstract String root();

    private String at(String path) {
        return Locations.child(root(), path);
    }

    @Test
    void readsWhatItWroteAndMakesTheFoldersAbove() {
        storage().create(at("a b/c/file.json"), CONTENT);

        assertThat(storage().read(at("a b/c/file.json"), 5)).isEqualTo(CONTENT);
        assertThat(storage().isFolder(at("a b/c"))).isTrue();
        assertThat(storage().isFolder(at("a b/c/file.json"))).isFalse();
        assertThat(storage().exists(storage().absolute(at("a b/c/file.json")))).isTrue();
    }

    @Test
    void neverOverwrites() {
        storage().create(at("folder/file"), CONTENT);

        for (String taken : List.of(at("folder/file"), at("folder"))) {
            assertThatThrownBy(() -> storage().create(taken, new byte[1]))
                    .isInstanceOf(InputFault.class)
                    .hasMessageContainingAll(taken, "already exists");
            assertThatThrownBy(() -> storage().checkCreatable(taken)).hasMessageContaining("already exists");
        }
        assertThat(storage().read(at("folder/file"), 5)).isEqualTo(CONTENT);
    }

    @Test
    void listsInOrderAndLeavesNoDrafts() {
        storage().create(at("b"), CONTENT);
        storage().create(at("a/inner"), CONTENT);
        storage().checkCreatable(at("c"));

        assertThat(storage().list(root())).containsExactly("a", "b");
        assertThat(storage().list(at("b"))).isEmpty();
        assertThat(storage().list(at("absent"))).isEmpty();
    }

    @Test
    void refusesMissingAndOversizedFilesByName() {
        storage().create(at("file"), CONTENT);

        assertThatThrownBy(() -> storage().read(at("file"), 4)).hasMessageContainingAll(at("file"), "oversized");
        assertThatThrownBy(() -> storage().read(at("absent"), 4))
                .hasMessageContainingAll(at("absent"), "does not exist");
        assertThatThrownBy(() -> storage().read(root(), 4)).hasMessageContaining("is not a file");
    }

    @Test
    void refusesToWriteBelowAFile() {
        storage().create(at("file"), CONTENT);

        assertThatThrownBy(() -> storage().create(at("file/inner"), CONTENT))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("Cannot write " + at("file/inner"));
    }

    @Test
    void deletesAFolderAndNothingBesideIt() {
        storage().create(at("run/models/model.json"), CONTENT);
        storage().create(at("run2/file"), CONTENT);

        storage().delete(at("run"));
        storage().delete(at("absent"));

        assertThat(storage().list(root())).containsExactly("run2");
    }

    @Test
    void holdsAStore() {
        FileModelStore store = new FileModelStore(storage(), Assertions::fail);
        String first = SavedRuns.add(storage(), root(), "linear");
        SavedRuns.add(storage(), root(), "xgboost");
        assertThat(store.load(root()))
                .extracting(model -> model.card().algorithm())
                .containsOnly("xgboost");

        store.promote(store.run(first), Instant.EPOCH);

        assertThat(store.runs(root())).extracting(StoredRun::promoted).containsExactly(true, false);
        assertThat(store.run(root()).location()).isEqualTo(first);
    }
}
