package dev.tipcast.app.internal.request;

import dev.tipcast.ingestion.internal.unpack.Limits;
import java.io.IOException;
import java.io.Reader;

/** The text of a JSON document, which may be of any length while no trip in it is longer than a line may be. */
final class TripLimit extends Reader {
    /** The most that the parser gets at once, and so can have read beyond a trip's end. */
    private static final int READ_AHEAD = 4096;

    private final Reader text;
    private int read;

    /** Thrown before the trip is held whole. */
    static final class Exceeded extends IOException {
        private static final long serialVersionUID = 1L;
    }

    TripLimit(Reader text) {
        this.text = text;
    }

    /** For the next trip. */
    void startAgain() {
        read = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (read > Limits.LINE_BYTES + READ_AHEAD) {
            throw new Exceeded();
        }
        int count = text.read(buffer, offset, Math.min(length, READ_AHEAD));
        read += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
