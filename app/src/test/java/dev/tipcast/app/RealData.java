package dev.tipcast.app;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The real trip files, for tests that are skipped without them. */
final class RealData {
    private RealData() {}

    static Path path(String relative) {
        String folder = System.getenv("TIPCAST_REAL_DATA");
        Assumptions.assumeTrue(folder != null && Files.isDirectory(Path.of(folder)), "TIPCAST_REAL_DATA is not set");
        return Path.of(folder, relative);
    }
}
