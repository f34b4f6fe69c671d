package dev.tipcast.app.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.app.internal.request.Request;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.app.internal.request.TripRequest;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answers to one request, as JSON in parts of a bounded size. */
final class Answers implements Call.Parts {
    private static final int PART_CHARS = 32 << 10;

    private final byte[] request;
    private final RequestNotation notation;
    private final Function<Request, JsonNode> answer;
    private @Nullable TripRequest trips;

    Answers(byte[] request, RequestNotation notation, Function<Request, JsonNode> answer) {
        this.request = request;
        this.notation = notation;
        this.answer = answer;
    }

    @Override
    public byte[] next() {
        StringBuilder part = new StringBuilder();
        if (trips == null) {
            trips = new TripRequest(request, notation);
            if (trips.isArray()) {
                // A bad trip must be found before the status is sent, and reading twice costs less than keeping all.
                new TripRequest(request, notation).forEachRemaining(trip -> {});
                part.append('[');
            }
        }
        while (trips.hasNext() && part.length() < PART_CHARS) {
            part.append(answer.apply(trips.next())).append(trips.hasNext() ? "," : "");
        }
        if (!trips.hasNext()) {
            part.append(trips.isArray() ? "]\n" : "\n");
        }
        return part.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public boolean hasNext() {
        return trips == null || trips.hasNext();
    }
}
