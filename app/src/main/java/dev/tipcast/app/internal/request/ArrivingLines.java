package dev.tipcast.app.internal.request;

import dev.tipcast.ingestion.internal.text.LineSource;
import dev.tipcast.ingestion.internal.unpack.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream whose writer may be waiting for an answer, so that looking ahead must not wait for it. A line
 * over the limit is never held: it is refused in its place, and read as a blank one.
 */
final class ArrivingLines implements LineSource {
    private static final Pattern JSON = Pattern.compile("\\s*[{\\[]\\s*[\"{}\\]]");

    private final BufferedReader text;
    private final RequestListener listener;
    private final Deque<Line> waiting = new ArrayDeque<>();
    private final char[] piece = new char[512];
    private long number;

    private record Line(String text, boolean tooLong) {}

    ArrivingLines(BufferedReader text, RequestListener listener) {
        this.text = text;
        this.listener = listener;
    }

    /** A look at the first lines, as far as they have arrived and are no JSON. They are still to be read. */
    LineSource arrived() {
        return new LineSource() {
            @Override
            public @Nullable String next() throws IOException {
                Line line = waiting.isEmpty() || text.ready() ? readLine() : null;
                if (line == null) {
                    return null;
                }
                waiting.add(line);
                return line.tooLong() || JSON.matcher(line.text()).lookingAt() ? null : line.text();
            }

            @Override
            public long number() {
                return waiting.size();
            }

            @Override
            public void close() {}
        };
    }

    /** The lines that were looked at, and not yet read. */
    Stream<String> waiting() {
        return waiting.stream().map(Line::text);
    }

    /** Whether nothing more has arrived. */
    boolean idle() throws IOException {
        return waiting.isEmpty() && !text.ready();
    }

    @Override
    public @Nullable String next() throws IOException {
        Line line = waiting.isEmpty() ? readLine() : waiting.remove();
        if (line == null) {
            return null;
        }
        number++;
        if (line.tooLong()) {
            listener.refusal(
                    number, "The line is longer than 1 MiB, which no trip needs. Give each trip a line of its own.");
            return listener.goesOn(idle()) ? line.text() : null;
        }
        return line.text();
    }

    /** Only the last piece is left to the reader's own method, which has no limit but knows the kinds of line end. */
    private @Nullable Line readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int count;
        do {
            text.mark(piece.length + 1);
            count = text.read(piece);
            if (holdsLineEnd(count)) {
                text.reset();
                line.append(text.readLine());
                break;
            }
            if (count < 0 && line.isEmpty()) {
                return null;
            }
            if (count > 0 && line.length() <= Limits.LINE_BYTES) {
                line.append(piece, 0, count);
            }
        } while (count >= 0);
        return line.length() > Limits.LINE_BYTES ? new Line("", true) : new Line(line.toString(), false);
    }

    private boolean holdsLineEnd(int count) {
        for (int i = 0; i < count; i++) {
            if (piece[i] == '\n' || piece[i] == '\r') {
                return true;
            }
        }
        return false;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
