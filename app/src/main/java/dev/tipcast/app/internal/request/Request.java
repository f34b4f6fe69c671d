package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.trip.Trip;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One trip that a caller asks about.
 *
 * @param id the caller's own, as it was sent
 */
public record Request(Trip trip, Optional<JsonNode> id) {

    /** A null or an empty text is no id. */
    public Request {
        id = id.filter(given ->
                !given.isNull() && !(given.isTextual() && given.textValue().isEmpty()));
    }

    /** With the id among these values, whose name may be in any letter case. */
    static <V> Request of(Trip trip, Set<Map.Entry<String, V>> values, Function<V, JsonNode> asJson) {
        return new Request(
                trip,
                values.stream()
                        .filter(value -> value.getKey().equalsIgnoreCase(Joined.ID))
                        .findFirst()
                        .map(value -> asJson.apply(value.getValue())));
    }
}
