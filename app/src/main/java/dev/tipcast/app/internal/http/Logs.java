package dev.tipcast.app.internal.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The server's two logs, each in JSON Lines and each only on request. A line reaches its file within a second. */
public final class Logs implements AutoCloseable {
    private static final int LONGEST_TEXT = 200;

    private final Optional<LogFile> accesses;
    private final Optional<LogFile> predictions;

    /**
     * Opens the files that are named.
     *
     * @throws InputFault when one cannot be written, or both are the same
     */
    public Logs(Optional<String> accessLog, Optional<String> predictionLog, PrintWriter err) {
        accesses = accessLog.map(file -> new LogFile("--access-log", file, err));
        predictions = predictionLog.map(file -> new LogFile("--prediction-log", file, err));
        Optional<String> accessPath = accessLog.map(Storage.local()::absolute);
        if (accessPath.isPresent() && accessPath.equals(predictionLog.map(Storage.local()::absolute))) {
            throw new InputFault("--access-log and --prediction-log are the same file. Give each its own.");
        }
    }

    /** Leaves out the query and the headers, where a careless client may have put a token. */
    void access(Call call, Optional<String> run) {
        accesses.ifPresent(file -> file.add(JsonNodeFactory.instance
                .objectNode()
                .put("time", now())
                .put("client", call.client())
                .put("method", shortened(call.method()))
                .put("path", shortened(call.path()))
                .put("status", call.status())
                .put("bytes", call.bytesSent())
                .put("milliseconds", Math.round(call.seconds() * 1e6) / 1e3)
                .put("run", run.orElse(null))
                .toString()));
    }

    /** The trip as it was understood, under the names that {@code evaluate} reads, and then its answer. */
    void prediction(ServedRun run, Trip trip, ObjectNode answer) {
        predictions.ifPresent(file -> {
            ObjectNode line = JsonNodeFactory.instance.objectNode();
            for (Field field : Field.values()) {
                // A tip in only some lines would have the others cleaned away for lacking one.
                if (trip.knows(field) && !field.revealsTip()) {
                    put(line, field.id(), trip.value(field));
                }
            }
            run.columns().stream().filter(trip::knowsColumn).forEach(name -> line.put(name, trip.column(name)));
            line.put(Joined.LOGGED_AT, now()).put(Joined.RUN, run.id());
            line.setAll(answer);
            // As text, so that the column has one type whatever callers send, and no long number is rounded.
            Optional.ofNullable(answer.get(Joined.ID))
                    .ifPresent(id -> line.put(Joined.ID, id.isTextual() ? id.textValue() : id.toString()));
            file.add(line.without("explanation").toString());
        });
    }

    private static void put(ObjectNode line, String name, @Nullable Object value) {
        if (value instanceof Integer whole) {
            line.put(name, whole);
        } else if (value instanceof Double decimal) {
            line.put(name, decimal);
        } else if (value instanceof LocalDateTime time) {
            line.put(name, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
        } else {
            line.put(name, Objects.toString(value, null));
        }
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }

    void showIn(ServerMetrics metrics) {
        metrics.droppedLines(Map.of(
                "access",
                () -> accesses.map(LogFile::dropped).orElse(0L),
                "prediction",
                () -> predictions.map(LogFile::dropped).orElse(0L)));
    }

    @Override
    public void close() {
        accesses.ifPresent(LogFile::close);
        predictions.ifPresent(LogFile::close);
    }
}
