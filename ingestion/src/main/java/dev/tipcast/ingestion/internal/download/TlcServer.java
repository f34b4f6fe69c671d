package dev.tipcast.ingestion.internal.download;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.notice.FullDisks;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Asks the TLC's server, or a mirror, for files, and says what its answers mean. */
record TlcServer(String baseAddress, Progress progress, Duration patience, Duration pause) {
    /** With pauses that double, enough to outlast a blip or a rate limit. A missing month costs them all. */
    private static final int ATTEMPTS = 4;

    private static final int TOO_MANY_REQUESTS = 429;
    private static final int MEGABYTE = 1_000_000;
    private static final int LARGEST_ZONE_FILE = 20 * MEGABYTE;

    /** The TLC publishes about two months late, so a 403 for a month older than this is a refusal. */
    private static final int MOST_MONTHS_LATE = 4;

    private static final byte[] PARQUET = "PAR1".getBytes(StandardCharsets.US_ASCII);

    /** A zone file, in one short try. It must begin with about this text. */
    byte[] zoneFile(String name, String start) throws IOException {
        progress.now("Downloading " + name);
        HttpURLConnection connection = connect(address(name).resolve("../misc/" + name), patience.dividedBy(4));
        try {
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("status " + connection.getResponseCode());
            }
            byte[] content = connection.getInputStream().readNBytes(LARGEST_ZONE_FILE);
            long expected = connection.getContentLengthLong();
            if ((expected >= 0 && content.length != expected)
                    || content.length == LARGEST_ZONE_FILE
                    || !new String(
                                    content,
                                    0,
                                    Math.min(content.length, start.length() + 4),
                                    StandardCharsets.ISO_8859_1)
                            .contains(start)) {
                throw new IOException("what arrived is not " + name);
            }
            return content;
        } finally {
            connection.disconnect();
        }
    }

    URI address(String fileName) {
        try {
            URI address = URI.create(Locations.child(baseAddress, fileName));
            if (address.getHost() != null && baseAddress.matches("(?i)https?://.*")) {
                return address;
            }
            throw new IllegalArgumentException("not a web address");
        } catch (IllegalArgumentException e) {
            throw new InputFault(
                    "TIPCAST_TLC_URL must be an http or https address, but is '" + HadoopPaths.shown(baseAddress)
                            + "'.",
                    e);
        }
    }

    void download(TlcMonth month, FileSystem files, Path partial) throws IOException {
        URI address = address(month.fileName());
        for (int attempt = 1; true; attempt++) {
            try {
                fetch(month, address, files, partial);
                return;
            } catch (IOException e) {
                if (FullDisks.caused(e)) {
                    throw e;
                }
                if (attempt == ATTEMPTS) {
                    throw e instanceof Forbidden
                            ? forbidden(month, address, e)
                            : new EnvironmentFault(
                                            HadoopPaths.shown(address.toString()) + " could not be downloaded in "
                                                    + ATTEMPTS + " attempts ("
                                                    + e.getClass().getSimpleName() + ": " + e.getMessage()
                                                    + "). Check the network and"
                                                    + " try again; the months that are whole stay in the cache.",
                                            e)
                                    .asInputFault();
                }
                progress.now("Trying " + month.fileName() + " again (" + e.getMessage() + ")");
                sleep(pause.multipliedBy(1L << (attempt - 1)));
            }
        }
    }

    private void fetch(TlcMonth month, URI address, FileSystem files, Path partial) throws IOException {
        progress.now("Downloading " + month.fileName());
        HttpURLConnection connection = connect(address, patience);
        try {
            check(connection.getResponseCode(), month, address);
            long expected = connection.getContentLengthLong();
            long received;
            try (InputStream in = connection.getInputStream();
                    OutputStream out = files.create(partial, true)) {
                received = copy(in, out, month, expected);
            }
            if (expected >= 0 && received != expected) {
                throw new IOException("it ended after " + received + " of " + expected + " bytes");
            }
            if (!isWhole(files, partial)) {
                throw new IOException("what arrived is not a whole Parquet file; a proxy may have sent its own page");
            }
        } finally {
            connection.disconnect();
        }
    }

    private static HttpURLConnection connect(URI address, Duration patience) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        return connection;
    }

    /** The TLC's server says 403 both for a file that it does not have and to a client that asks too often. */
    private static final class Forbidden extends IOException {
        private static final long serialVersionUID = 1L;

        Forbidden() {
            super("status 403");
        }
    }

    /** The month's age tells which is likelier, and so whether another try is worth it. */
    private static InputFault forbidden(TlcMonth month, URI address, IOException cause) {
        String trips = "The " + month.service() + " trips of " + month.month();
        String answer =
                HadoopPaths.shown(address.toString()) + " answers with status 403, in " + ATTEMPTS + " attempts.";
        if (month.month().plusMonths(MOST_MONTHS_LATE).isBefore(YearMonth.now(ZoneOffset.UTC))) {
            return new EnvironmentFault(
                            trips + " could not be downloaded: " + answer
                                    + " That means a rate limit, or a file that is"
                                    + " not published. This month should be out, so wait some minutes and try again; the months that are whole"
                                    + " stay in the cache.",
                            cause)
                    .asInputFault();
        }
        return new InputFault(
                trips + " are not published yet, or the TLC's server is applying a rate limit: " + answer
                        + " The TLC publishes a month about two months after it ends, so ask for earlier months.",
                cause);
    }

    private static void check(int status, TlcMonth month, URI address) throws IOException {
        String answer = HadoopPaths.shown(address.toString()) + " answers with status " + status;
        if (status == HttpURLConnection.HTTP_FORBIDDEN) {
            throw new Forbidden();
        }
        if (status == HttpURLConnection.HTTP_NOT_FOUND) {
            throw new InputFault(
                    "The " + month.service() + " trips of " + month.month() + " are not published: " + answer
                            + ". The TLC publishes a month about two months after it ends, so ask for earlier months.");
        }
        if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR || status == TOO_MANY_REQUESTS) {
            throw new IOException("status " + status);
        }
        if (status != HttpURLConnection.HTTP_OK) {
            throw new InputFault(answer + ". Check the address in TIPCAST_TLC_URL, and any proxy.");
        }
    }

    private long copy(InputStream in, OutputStream out, TlcMonth month, long expected) throws IOException {
        long received = 0;
        for (byte[] chunk = in.readNBytes(MEGABYTE); chunk.length > 0; chunk = in.readNBytes(MEGABYTE)) {
            out.write(chunk);
            received += chunk.length;
            String whole = expected < 0 ? "" : " of " + Math.max(1, expected / MEGABYTE);
            progress.now("Downloading " + month.fileName() + " (" + Math.max(1, received / MEGABYTE) + whole + " MB)");
        }
        return received;
    }

    static boolean isWhole(FileSystem files, Path file) throws IOException {
        long length = files.exists(file) ? files.getFileStatus(file).getLen() : 0;
        if (length <= 2L * PARQUET.length) {
            return false;
        }
        try (FSDataInputStream in = files.open(file)) {
            byte[] start = in.readNBytes(PARQUET.length);
            in.seek(length - PARQUET.length);
            return Arrays.equals(start, PARQUET) && Arrays.equals(in.readNBytes(PARQUET.length), PARQUET);
        }
    }

    private static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting to download again", e);
        }
    }
}
