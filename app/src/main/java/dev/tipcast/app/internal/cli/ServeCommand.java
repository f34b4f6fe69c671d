package dev.tipcast.app.internal.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dagger.Lazy;
import dev.tipcast.app.internal.http.Logs;
import dev.tipcast.app.internal.http.Routes;
import dev.tipcast.app.internal.http.Server;
import dev.tipcast.app.internal.http.ServerSettings;
import dev.tipcast.app.internal.http.Serving;
import dev.tipcast.app.internal.process.Stopping;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.run.FollowStore;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.ModelStore;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Predict tips over HTTP, without Spark.",
            "Open its address in a browser to try a trip. POST /predict takes one trip or an array; add ?explain=true"
                    + " for each feature's contribution. GET /model describes the models, /metrics is for Prometheus,"
                    + " /openapi.json describes every route, and /health needs no token."
        },
        footer = {
            "",
            "Example:",
            "  tipcast serve --model tipcast-runs --follow --port 8080",
            "  curl localhost:8080/predict -d '{\"fare_amount\": 12.5, \"payment_type\": 1}'"
        })
final class ServeCommand extends TipcastCommand {
    private static final String TOKEN_VARIABLE = "TIPCAST_TOKEN";
    private static final Duration FOLLOW_PAUSE = Duration.ofSeconds(5);

    @Mixin
    ModelOption model;

    @Mixin
    ClockOptions clock;

    @Option(names = "--follow", description = "Take up the store's promotions and rollbacks, without a restart.")
    boolean follow;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. With 0, any free port.")
    int port = 8080;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Require the bearer token in this file. Default: $" + TOKEN_VARIABLE + ", else none.")
    @Nullable
    String tokenFile;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time that a client has to send a request, and to take more of an answer. Default: 10.")
    int timeout = 10;

    @Option(
            names = "--idle-timeout",
            paramLabel = "SECONDS",
            description = "Keep an idle connection this long. Make it longer than the proxy's. Default: 620.")
    int idleTimeout = 620;

    @Option(
            names = "--drain",
            paramLabel = "SECONDS",
            description = "On SIGTERM, fail /health but go on predicting for this long. Default: 0.")
    int drain;

    @Option(names = "--access-log", paramLabel = "FILE", description = "Append a line of JSON for each request.")
    @Nullable
    String accessLog;

    @Option(
            names = "--prediction-log",
            paramLabel = "FILE",
            description =
                    "Append each trip and its answer as a line of JSON, which evaluate reads for drift and accuracy.")
    @Nullable
    String predictionLog;

    private final Lazy<ModelStore> store;
    private final Lazy<FollowStore> following;
    private final Lazy<Storage> storage;

    @Inject
    ServeCommand(Lazy<ModelStore> store, Lazy<FollowStore> following, Lazy<Storage> storage) {
        this.store = store;
        this.following = following;
        this.storage = storage;
    }

    @Override
    int execute() throws IOException {
        ServerSettings settings = new ServerSettings(
                address(),
                seconds("--timeout", timeout, 1),
                seconds("--idle-timeout", idleTimeout, 1),
                seconds("--drain", drain, 0));
        RequestNotation notation = new RequestNotation(Notation.PLAIN, clock.city(), clock.utc);
        Optional<String> token = token(storage.get());
        try (Serving serving = load();
                Logs logs =
                        new Logs(Optional.ofNullable(accessLog), Optional.ofNullable(predictionLog), console.err())) {
            Server server = Server.start(settings, new Routes(serving, notation, token, logs, console.err()));
            Stopping.instead(() -> finish(server, logs));
            announce(server, token, settings.address());
            server.awaitClose();
        }
        return 0;
    }

    private Serving load() {
        if (!follow) {
            return new Serving(store.get().load(model.location), console.err());
        }
        FollowStore.Follower follower = following.get().start(storage.get().absolute(model.location));
        Serving serving = new Serving(follower.models(), console.err());
        serving.follow(follower, FOLLOW_PAUSE);
        return serving;
    }

    private static void finish(Server server, Logs logs) {
        server.close();
        logs.close();
    }

    private static Duration seconds(String option, int value, int least) {
        if (value < least) {
            throw new InputFault(
                    option + " is " + value + ". Give at least " + least + (least == 1 ? " second." : " seconds."));
        }
        return Duration.ofSeconds(value);
    }

    private void announce(Server server, Optional<String> token, InetSocketAddress address) {
        if (token.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            console.warn(List.of(
                    "Anyone who can reach this address can use it. Set " + TOKEN_VARIABLE + " to require a token."));
        }
        console.out()
                .println(
                        options.json
                                ? JsonNodeFactory.instance.objectNode().put("url", server.url())
                                : "Listening on " + server.url());
        console.out().flush();
    }

    private InetSocketAddress address() {
        if (port < 0 || port > 65_535) {
            throw new InputFault("--port is " + port + ". Give a number from 0 to 65535.");
        }
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new InputFault("--host '" + host + "' is not known. Give one of this machine's addresses.");
        }
        return address;
    }

    private Optional<String> token(Storage storage) {
        Optional<String> token = Optional.ofNullable(tokenFile)
                .map(file -> new String(storage.read(file, 4096), StandardCharsets.UTF_8))
                .or(() -> Optional.ofNullable(console.environment().get(TOKEN_VARIABLE)))
                .map(String::strip);
        if (token.isPresent() && !token.get().matches("\\p{Graph}+")) {
            throw new InputFault("The token in " + Objects.requireNonNullElse(tokenFile, TOKEN_VARIABLE)
                    + " is empty, or is not one word of ASCII. Set one that a client can send in a header.");
        }
        return token;
    }
}
