package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Storage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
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

    /** As a lock is used: writers take one name and give it up again, each while the others try. */
    @Test
    void neverLetsTwoHoldANameThatIsTakenAndFreedInTurn() throws Exception {
        AtomicInteger holders = new AtomicInteger();
        Callable<Integer> mostHolders = () -> {
            int most = 0;
            for (int attempt = 0; attempt < 300; attempt++) {
                if (wins(attempt)) {
                    most = Math.max(most, holders.incrementAndGet());
                    holders.decrementAndGet();
                    storage().delete(root());
                }
            }
            return most;
        };
        ExecutorService writers = Executors.newFixedThreadPool(4);
        try {
            for (Future<Integer> writer : writers.invokeAll(Collections.nCopies(4, mostHolders))) {
                assertThat(writer.get()).isLessThanOrEqualTo(1);
            }
        } finally {
            writers.shutdown();
        }
        assertThat(folder).isEmptyDirectory();
    }

    private boolean wins(int writer) {
        try {
            storage().create(root(), new byte[] {(byte) writer});
            return true;
        } catch (InputFault taken) {
            assertThat(taken).hasMessageContaining("already exists");
            return false;
        }
    }
}
