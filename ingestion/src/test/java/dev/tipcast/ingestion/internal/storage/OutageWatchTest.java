package dev.tipcast.ingestion.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time-out only keeps a hung test from hanging the build. */
@Timeout(value = 200, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class OutageWatchTest {
    private final Configuration configuration = new Configuration();
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    /** Slow to start for want of a core, and not for want of an answer. */
    public static final class StarvedFileSystem extends RawLocalFileSystem {
        @Override
        public void initialize(URI uri, Configuration settings) throws IOException {
            Instant end = Instant.now().plusSeconds(7);
            while (Instant.now().isBefore(end)) {
                Thread.yield();
            }
            super.initialize(uri, settings);
        }

        @Override
        public boolean exists(Path path) {
            return true;
        }
    }

    private OutageWatch watch() {
        configuration.set(OutageWatch.PATIENCE, "2");
        return new OutageWatch(configuration, warnings::add);
    }

    @Test
    void aBusyMachineIsNoOutage() {
        configuration.set("fs.starved.impl", StarvedFileSystem.class.getName());
        OutageWatch watch = watch();

        assertThat(watch.await("read", "starved://bucket/trips", () -> {
                    watch.reach("starved://bucket/trips");
                    return "read";
                }))
                .isEqualTo("read");
        assertThat(warnings).isEmpty();
    }
}
