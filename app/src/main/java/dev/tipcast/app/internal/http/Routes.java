package dev.tipcast.app.internal.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.tipcast.app.internal.request.RequestNotation;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;

/** Sends each request to its route, past the token. Every refusal is JSON that holds an {@code error}. */
public final class Routes {
    /** Names the run whose models made an answer. */
    static final String RUN_HEADER = "Tipcast-Run";

    private final Serving serving;
    private final Optional<String> token;
    private final Logs logs;
    private final PrintWriter err;
    private final PredictRoute predicting;

    public Routes(Serving serving, RequestNotation notation, Optional<String> token, Logs logs, PrintWriter err) {
        this(serving, notation, token, logs, err, Workload.affordable());
    }

    Routes(
            Serving serving,
            RequestNotation notation,
            Optional<String> token,
            Logs logs,
            PrintWriter err,
            Workload workload) {
        this.serving = serving;
        this.token = token;
        this.logs = logs;
        this.err = err;
        this.predicting = new PredictRoute(serving, notation, workload, logs);
        serving.metrics().gauge("work_in_hand_bytes", "What the requests under way count for.", workload::taken);
        logs.showIn(serving.metrics());
    }

    ServerMetrics metrics() {
        return serving.metrics();
    }

    void answer(Call call, Phase phase) {
        Route route = Route.at(call.path()).orElse(null);
        if (phase == Phase.STOPPING || (phase == Phase.DRAINING && route == Route.HEALTH)) {
            call.last().refuse(503, "The server is shutting down. Try again.");
        } else if (route == null) {
            call.refuse(404, "No such route. Use POST /predict, or see GET /openapi.json for the others.");
        } else if (!route.method.equals(call.method().replace("HEAD", "GET"))) {
            call.with("Allow", route.method).refuse(405, "Use " + route.method + " for " + route.path + ".");
        } else if (route.needsToken && !isAuthorized(call)) {
            call.with("WWW-Authenticate", "Bearer")
                    .refuse(401, "Send the token in the header 'Authorization: Bearer TOKEN'.");
        } else {
            answer(call, route);
        }
    }

    private void answer(Call call, Route route) {
        switch (route) {
            case PREDICT -> predicting.answer(call);
            case MODEL -> {
                ServedRun run = serving.current();
                call.with(RUN_HEADER, run.id()).reply(200, run.description());
            }
            case METRICS ->
                call.reply(200, ServerMetrics.CONTENT_TYPE, metrics().scrape());
            case HEALTH -> call.reply(200, JsonNodeFactory.instance.objectNode().put("status", "ok"));
            case OPENAPI -> call.reply(200, OpenApi.DOCUMENT);
            case PAGE -> TripPage.send(call);
        }
    }

    private boolean isAuthorized(Call call) {
        if (token.isEmpty()) {
            return true;
        }
        String[] header = call.header("Authorization").orElse("").split(" +", 2);
        return header.length == 2
                && header[0].equalsIgnoreCase("Bearer")
                && MessageDigest.isEqual(
                        header[1].getBytes(StandardCharsets.UTF_8), token.get().getBytes(StandardCharsets.UTF_8));
    }

    /** Counts and logs a call that has ended. */
    void record(Call call) {
        metrics().countRequest(Route.at(call.path()), call.status(), call.seconds());
        logs.access(call, call.answerHeader(RUN_HEADER));
    }

    void reportBug(Throwable failure) {
        synchronized (err) {
            failure.printStackTrace(err);
        }
    }
}
