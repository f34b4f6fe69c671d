package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The server as a process, with a heap far too small to keep anything for each request. */
class ServeIT {
    private static final String HEAD = "POST /predict HTTP/1.1\r\nHost: test\r\nContent-Length: 2\r\n";

    private Child server;
    private URI url;

    private void start(int timeoutSeconds) throws Exception {
        server = Child.start(
                Path.of("."),
                Map.of("TIPCAST_HEAP", "24m"),
                Child.LAUNCHER,
                "serve",
                "--model",
                SavedRuns.FIXTURES,
                "--port",
                0,
                "--timeout",
                timeoutSeconds);
        server.await(() -> Files.readString(server.out()).endsWith("\n"));
        url = URI.create(Files.readString(server.out()).strip().replace("Listening on ", ""));
        assertThat(url).hasHost("127.0.0.1");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void sixteenClientsGetAHundredThousandRightAnswers() throws Exception {
        start(60);
        List<String> trips = IntStream.range(0, 500)
                .mapToObj(i -> "{\"fare_amount\": " + (3 + i / 8.0) + ", \"payment_type\": " + (1 + i % 3) + "}")
                .toList();
        List<String> expected = Cli.runWith(
                        String.join("\n", trips), Map.of(), "predict", "--model", SavedRuns.FIXTURES)
                .out()
                .lines()
                .toList();
        System.setProperty("http.maxConnections", "16");
        AtomicInteger sent = new AtomicInteger();
        Callable<Integer> client = () -> {
            int right = 0;
            for (int i = sent.getAndIncrement(); i < 100_000; i = sent.getAndIncrement()) {
                right += post(trips.get(i % 500)).equals(expected.get(i % 500)) ? 1 : 0;
            }
            return right;
        };

        ExecutorService clients = Executors.newFixedThreadPool(16);
        int right = 0;
        for (Future<Integer> answers : clients.invokeAll(Collections.nCopies(16, client))) {
            right += answers.get();
        }
        clients.shutdown();

        assertThat(right).isEqualTo(100_000);
        assertThat(server.err()).isEmptyFile();
    }

    private String post(String body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) url.resolve("/predict").toURL().openConnection(Proxy.NO_PROXY);
        connection.setDoOutput(true);
        connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        try (InputStream answer = connection.getInputStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    @Test
    void slowClientsAreCutOff() throws Exception {
        start(1);
        try (Socket silent = send("");
                Socket inHeaders = send(HEAD);
                Socket inBody = send(HEAD + "\r\n{")) {
            for (Socket slow : List.of(silent, inHeaders, inBody)) {
                assertThat(slow.getInputStream().read()).isEqualTo(-1);
            }
        }
    }

    @Test
    void aRequestUnderWayIsFinishedOnShutdown() throws Exception {
        start(60);
        try (Socket client = send(HEAD + "Expect: 100-continue\r\n\r\n")) {
            assertThat(client.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");

            server.process().destroy();
            server.await(this::refusesNewRequests);
            client.getOutputStream().write("{}".getBytes(StandardCharsets.UTF_8));

            assertThat(client.getInputStream().readAllBytes()).asString().contains("200 OK", "predicted_tip");
        }
        assertThat(server.finish().err()).isEmpty();
    }

    private boolean refusesNewRequests() {
        try {
            return post("{}").isEmpty();
        } catch (IOException refused) {
            return true;
        }
    }

    private Socket send(String text) throws IOException {
        Socket socket = new Socket(url.getHost(), url.getPort());
        socket.setSoTimeout(120_000);
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }
}
