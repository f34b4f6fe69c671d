package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tipcast.domain.fault.InputFault;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The trips of one request, read one at a time, because parsed trips take many times the memory of their text. Each step
 * can throw an {@link InputFault} that names the field or the place that is wrong.
 */
public final class TripRequest implements Iterator<Request> {
    static final ObjectMapper JSON = new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private final JsonParser json;
    private final RequestNotation notation;
    private final boolean array;
    private int index;
    private boolean ended;

    public TripRequest(byte[] request, RequestNotation notation) {
        this.notation = notation;
        try {
            json = JSON.createParser(request);
            array = json.nextToken() == JsonToken.START_ARRAY;
            if (array) {
                advance();
            }
        } catch (IOException e) {
            throw invalid(e);
        }
    }

    /** Whether the trips came in an array, as the answers then must. */
    public boolean isArray() {
        return array;
    }

    @Override
    public boolean hasNext() {
        return !ended;
    }

    @Override
    public Request next() {
        if (ended) {
            throw new NoSuchElementException();
        }
        try {
            JsonNode fields = json.hasCurrentToken() ? JSON.readTree(json) : MissingNode.getInstance();
            advance();
            return notation.request(fields);
        } catch (IOException e) {
            throw invalid(e);
        } catch (InputFault fault) {
            throw array ? new InputFault("The trip at index " + index + ": " + fault.getMessage(), fault) : fault;
        } finally {
            index++;
        }
    }

    private void advance() throws IOException {
        ended = !array || json.nextToken() == JsonToken.END_ARRAY;
        if (ended) {
            try (json) {
                if (json.nextToken() != null) {
                    throw new JsonParseException(json, "There is more after its end");
                }
            }
        }
    }

    static InputFault invalid(IOException failure) {
        if (!(failure instanceof JsonProcessingException e)) {
            return new InputFault("Not valid JSON: it is not UTF-8 text.", failure);
        }
        JsonLocation place = e.getLocation();
        String field = e.getProcessor() instanceof JsonParser parser
                ? parser.getParsingContext().getCurrentName()
                : null;
        return new InputFault(
                "Not valid JSON"
                        + (place == null
                                ? ""
                                : place.getByteOffset() < 0
                                        ? " at column " + place.getColumnNr()
                                        : " at byte " + place.getByteOffset())
                        + (field == null ? "" : ", near " + field) + ": "
                        + e.getOriginalMessage().replaceFirst("(?s)( \\(|: (was )?expect|: enable).*", "") + ".",
                e);
    }
}
