package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.ingestion.internal.detect.RunningNotation;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Reads trips from JSON lines, from JSON over several lines, or from CSV, whichever its first line shows. It holds one
 * trip at a time, and reads no further than it must, so that a caller can wait for each answer.
 */
public final class RequestStream {
    private static final int LONGEST_LOOK = 1 << 20;

    private static final Pattern BINARY = Pattern.compile("(?s)PAR1.*|PK\\x03\\x04.*|.*[\\x00-\\x08].*");

    private final BufferedReader text;
    private final RequestNotation notation;
    private final RequestListener listener;
    private final RunningNotation dates;

    private RequestStream(BufferedReader text, RequestNotation notation, RequestListener listener) {
        this.text = text;
        this.notation = notation;
        this.listener = listener;
        dates = new RunningNotation(notation.withMark(Notation.DecimalMark.POINT), Notation.DecimalMark.POINT);
    }

    /**
     * Reads to the end, or until the listener has had enough. The text may be gzipped, and in UTF-16 with a mark.
     *
     * @throws InputFault when it is no text
     */
    public static void read(InputStream in, RequestNotation notation, RequestListener listener) throws IOException {
        new RequestStream(decoded(in), notation, listener).read();
    }

    private static BufferedReader decoded(InputStream in) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(in);
        int first = peek(bytes);
        if (first == 0x1f) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes));
            first = peek(bytes);
        }
        BufferedReader text = new BufferedReader(
                new InputStreamReader(bytes, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static int peek(BufferedInputStream bytes) throws IOException {
        bytes.mark(1);
        int first = bytes.read();
        bytes.reset();
        return first;
    }

    private void read() throws IOException {
        text.mark(2 * LONGEST_LOOK + 2);
        String first = look();
        // A broken line is not the start of a document: the line after it starts a trip of its own.
        boolean document = first.startsWith("[")
                ? !first.endsWith("]")
                : first.startsWith("{") && (first.endsWith("{") || first.endsWith(",")) && !look().startsWith("{");

        text.reset();
        if (!first.startsWith("{") && BINARY.matcher(first).matches()) {
            throw new InputFault(
                    "predict reads JSON and CSV, and this is not text. Use 'score' for Parquet, xlsx and other files.");
        }
        if (document) {
            readDocument();
            return;
        }
        ArrivingLines lines = new ArrivingLines(text, listener);
        Optional<CsvRequests> csv =
                first.startsWith("{") || first.startsWith("[") ? Optional.empty() : CsvRequests.in(lines, notation);
        if (csv.isPresent()) {
            csv.get().read(lines, listener);
        } else {
            readLines(lines);
        }
    }

    /** The next line that is not blank, or its start. */
    private String look() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int count = 0; count < LONGEST_LOOK; count++) {
            int next = text.read();
            if (next < 0 || ((next == '\n' || next == '\r') && !line.isEmpty())) {
                return line.toString().strip();
            }
            if (!line.isEmpty() || !Character.isWhitespace(next)) {
                line.append((char) next);
            }
        }
        return line + "...";
    }

    private void readLines(ArrivingLines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank()) {
                readLine(line, lines.number());
            }
            if (!listener.goesOn(lines.idle())) {
                return;
            }
        }
    }

    private void readLine(String line, long number) throws IOException {
        JsonNode request;
        try (JsonParser json = TripRequest.JSON.createParser(line.getBytes(StandardCharsets.UTF_8))) {
            request = Objects.<JsonNode>requireNonNullElse(TripRequest.JSON.readTree(json), MissingNode.getInstance());
            if (json.nextToken() != null) {
                throw new JsonParseException(json, "There is more after its end");
            }
        } catch (IOException e) {
            listener.refusal(number, String.valueOf(TripRequest.invalid(e).getMessage()));
            return;
        }
        if (request.isArray()) {
            listener.startArray();
            request.forEach(fields -> offer(fields, number));
            listener.endArray();
        } else {
            offer(request, number);
        }
    }

    /** Nothing can be read beyond a slip in a document's syntax, so that ends it, as a trip over the limit does. */
    private void readDocument() throws IOException {
        boolean inArray = false;
        TripLimit limited = new TripLimit(text);
        long line = 1;
        try (JsonParser json = TripRequest.JSON.createParser(limited)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY && !inArray) {
                    listener.startArray();
                    inArray = true;
                } else if (token == JsonToken.END_ARRAY) {
                    listener.endArray();
                    inArray = false;
                } else {
                    line = json.currentTokenLocation().getLineNr();
                    offer(TripRequest.JSON.readTree(json), line);
                }
                limited.startAgain();
                if (!listener.goesOn(!inArray)) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            listener.refusal(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    TripRequest.invalid(e).getMessage() + " The rest was not read.");
        } catch (TripLimit.Exceeded e) {
            listener.refusal(
                    line,
                    "The trip is longer than 1 MiB. Give many trips as an array, or a line each. The rest was not read.");
        }
        if (inArray) {
            listener.endArray();
        }
    }

    private void offer(JsonNode fields, long line) {
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            if (field.getValue().isTextual()) {
                ColumnMeaning.ofName(field.getKey())
                        .ifPresent(meaning ->
                                dates.see(meaning.field(), field.getValue().textValue()));
            }
        }
        Request request;
        try {
            request = new RequestNotation(dates.notation(), notation.city(), notation.utc()).request(fields);
        } catch (InputFault fault) {
            listener.refusal(line, String.valueOf(fault.getMessage()));
            return;
        }
        listener.trip(request);
    }
}
