package dev.tipcast.app.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.app.Http;
import dev.tipcast.app.SavedRuns;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.modeling.store.FileModelStore;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** A server on loopback, in this process. */
public final class TestServer implements AutoCloseable {
    static final String TOKEN = "open-sesame";
    static final String TRIP = SavedRuns.TRIP;

    final StringWriter err = new StringWriter();

    public List<TipModel> models = FileModelStore.local().load(SavedRuns.FIXTURES.toString());
    Duration timeout = Duration.ofMinutes(1);
    Duration idleTimeout = Duration.ofMinutes(10);
    Duration drain = Duration.ZERO;
    RequestNotation notation = new RequestNotation(Notation.PLAIN, Optional.empty(), false);
    Workload workload = Workload.affordable();
    int maxConnections = 5000;
    Optional<Path> logFolder = Optional.empty();

    Serving serving;
    Logs logs;
    Server server;
    Http http;

    public TestServer start() throws IOException {
        PrintWriter writer = new PrintWriter(err, true);
        serving = new Serving(models, writer);
        logs = new Logs(
                logFolder.map(folder -> folder + "/access.jsonl"),
                logFolder.map(folder -> folder + "/predictions.jsonl"),
                writer);
        server = new Server(
                new ServerSettings(new InetSocketAddress("127.0.0.1", 0), timeout, idleTimeout, drain),
                new Routes(serving, notation, Optional.of(TOKEN), logs, writer, workload),
                maxConnections);
        http = new Http(server.url());
        return this;
    }

    static String trips(int count) {
        return "[" + String.join(",", Collections.nCopies(count, "{\"fare_amount\":9}")) + "]";
    }

    HttpResponse<String> get(String path) throws Exception {
        return http.send("GET", path, TOKEN, "");
    }

    public HttpResponse<String> post(String path, String body) throws Exception {
        return http.send("POST", path, TOKEN, body);
    }

    /** The value of one series, or NaN while there is none. */
    double metric(String series) throws Exception {
        return get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length() + 1)))
                .findFirst()
                .orElse(Double.NaN);
    }

    static String head(String target, int length) {
        return "POST " + target + " HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + TOKEN + "\r\nContent-Length: "
                + length + "\r\n";
    }

    /** A bare connection on which this much has been sent. */
    Socket send(String text) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(server.url()).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** Reads an answer whose body is one line. */
    static String answerOn(Socket socket) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf("}\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as("more after '%s'", text).isNotNegative();
            text.append((char) next);
        }
        return text.toString();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(60);
        while (!condition.call()) {
            assertThat(Instant.now()).as("it comes true at last").isBefore(deadline);
            Thread.sleep(10);
        }
    }

    /** The shutdown takes a second, which no test but its own need wait for. */
    @Override
    public void close() {
        serving.close();
        logs.close();
        new Thread(server::close).start();
    }
}
