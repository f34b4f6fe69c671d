package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the Java API to its releases. */
class ReleasedApiTest {
    /** A port as it was released. */
    public interface Released extends Closeable {
        int count(List<String> names);
    }

    /** The same port, with what may be added. */
    public interface Grown extends Closeable, Runnable {
        int count(List<String> names);

        @Override
        default void run() {}
    }

    /** The same port, broken in three ways. */
    public interface Broken {
        int count(List<Integer> names);
    }

    @Test
    void nothingPublicInAReleaseHasGoneOrChanged() throws IOException {
        Set<String> now = PublicApi.onClassPath();
        // What a new release adds to its own folder.
        Files.write(Path.of("target/api.txt"), PublicApi.offered());

        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released"))) {
            assertThat(releases).isNotEmpty().allSatisfy(release -> {
                Set<String> released = Set.copyOf(Files.readAllLines(release.resolve("api.txt")));
                assertThat(released).hasSizeGreaterThan(1000);
                assertThat(PublicApi.breaks(released, now))
                        .as("breaks of release %s", release.getFileName())
                        .isEmpty();
            });
        }
    }

    @Test
    void nothingThatIsOfferedNeedsAnInternalType() {
        assertThat(PublicApi.offered())
                .filteredOn(fact -> fact.matches(".*tipcast\\.\\w+\\.internal\\..*"))
                .isEmpty();
    }

    @Test
    void aBreakIsFoundAndAnAdditionIsNone() {
        assertThat(PublicApi.breaks(facts(Released.class), facts(Grown.class))).isEmpty();
        assertThat(PublicApi.breaks(facts(Released.class), facts(Broken.class)))
                .containsExactly(
                        "Port demands count(java.util.List<java.lang.Integer>)",
                        "Port extends java.io.Closeable",
                        "Port extends java.lang.AutoCloseable",
                        "Port public count(java.util.List<java.lang.String>): int");
    }

    private static Set<String> facts(Class<?> type) {
        return PublicApi.facts(type, member -> true).map(fact -> "Port" + fact).collect(Collectors.toSet());
    }
}
