package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Storage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStorageTest extends StorageContract {
    @TempDir
    Path folder;

    @Override
    Storage storage() {
        return Storage.local();
    }

    @Override
    String root() {
        return folder.resolve("root").toString();
    }

    @Test
    void letsOneOfManyWritersWin() {
        long winners = IntStream.range(0, 32).parallel().filter(this::wins).count();

        assertThat(winners).isOne();
        assertThat(folder.toFile().list()).containsExactly("root");
    }

    private boolean wins(int writer) {
        try {
            storage().create(root(), new byte[] {(byte) writer});
            return true;
        } catch (InputFault taken) {
            return false;
        }
    }
}
