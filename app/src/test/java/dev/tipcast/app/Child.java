package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program in a process of its own, whose output goes to files. Closing it ends it. */
record Child(Process process, Path out, Path err) implements AutoCloseable {
    static final Path LAUNCHER = Path.of("../tipcast").toAbsolutePath().normalize();

    /** Only keeps a hung test from hanging the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** Starts it in the folder, with no credentials but those given. */
    static Child start(Path folder, Map<String, String> environment, Object... command) throws IOException {
        Path logs = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "child-");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("(AZURE|TIPCAST|SPARK|HADOOP)_.*|.*JAVA.*_OPTIONS"));
        // The class-data archive is made in the background, which would outlive the test.
        builder.environment().put("TIPCAST_CDS", "off");
        builder.environment().putAll(environment);
        return new Child(builder.start(), logs.resolve("out"), logs.resolve("err"));
    }

    /** The launcher, with Java set for a short life. */
    static Child tipcast(Path folder, Map<String, String> variables, Object... args) throws IOException {
        Map<String, String> environment = new HashMap<>(variables);
        environment.merge(
                "TIPCAST_JAVA_OPTS", "-XX:TieredStopAtLevel=1 " + Azurite.hostsOption(), (one, two) -> one + " " + two);
        return start(
                folder,
                environment,
                Stream.concat(Stream.of(LAUNCHER), Arrays.stream(args)).toArray());
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Sends the process a signal, such as {@code INT}. */
    void signal(String name) throws Exception {
        signal(name, Stream.of(process.toHandle()));
    }

    private static void signal(String name, Stream<ProcessHandle> processes) throws Exception {
        String ids = processes.map(each -> " " + each.pid()).collect(Collectors.joining());
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + ids).start().waitFor())
                .isZero();
    }

    /** Stops the process and those that it started, as when their machine hangs. */
    void freeze() throws Exception {
        signal("STOP", Stream.concat(Stream.of(process.toHandle()), process.children()));
    }

    /** Waits until standard error holds the text. */
    void awaitError(String text) throws Exception {
        await(() -> new String(Files.readAllBytes(err), StandardCharsets.UTF_8).contains(text));
    }

    Cli finish() throws Exception {
        return finish("");
    }

    Cli finish(String input) throws Exception {
        try (this) {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("it ends")
                    .isTrue();
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    /** Waits until the condition holds, which it must before the process ends. */
    void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(process.isAlive() && Instant.now().isBefore(deadline))
                    .as("it still runs: %s", Files.readString(err))
                    .isTrue();
            Thread.sleep(25);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
