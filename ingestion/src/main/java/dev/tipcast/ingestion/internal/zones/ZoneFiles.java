package dev.tipcast.ingestion.internal.zones;

import dev.tipcast.ingestion.internal.detect.FormatDetector;
import dev.tipcast.ingestion.internal.sheet.SheetTable;
import dev.tipcast.ingestion.internal.text.TextEncoding;
import dev.tipcast.ingestion.internal.unpack.Blob;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;

/**
 * Reads the records of zones from files, each by its content: shapes here, and tables through the reader of trips. An
 * {@link IOException} says what is wrong with the file, in a clause.
 */
final class ZoneFiles {
    private static final int MOST_MEGABYTES = 200;
    private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;
    private static final Pattern SHAPEFILE_PART = Pattern.compile("(?i).*\\.(dbf|shx|prj|cpg)");
    private static final Pattern SHAPES_IN_JSON =
            Pattern.compile("\"(features|arcs)\"\\s*:\\s*\\[|\"type\"\\s*:\\s*\"(Feature|Topology)");
    /** What is read from an archive, the fullest first. */
    private static final List<String> ENDINGS = List.of(
            ".shp", ".geojson", ".topojson", ".json", ".csv", ".tsv", ".xlsx", ".parquet", ".orc", ".avro", ".jsonl");

    private final FormatDetector formats;
    private final ZoneLookups lookups;
    private final Configuration configuration;

    /** The files of one folder or archive. */
    interface Folder {
        /** Empty when there is no such file. */
        Optional<Blob> find(String name) throws IOException;
    }

    ZoneFiles(FormatDetector formats, ZoneLookups lookups) {
        this.lookups = lookups;
        this.formats = formats;
        this.configuration = formats.configuration();
    }

    List<ZoneRecord> read(Folder folder, String name) throws IOException {
        if (SHAPEFILE_PART.matcher(name).matches()) {
            return Shapefile.read(part(folder, name, "shp"), part(folder, name, "dbf"));
        }
        Blob file = folder.find(name).orElseThrow(() -> new IOException("it does not exist"));
        byte[] head = head(file);
        return Shapefile.starts(head) ? Shapefile.read(bytes(file), part(folder, name, "dbf")) : read(file, head);
    }

    private List<ZoneRecord> read(Blob file, byte[] head) throws IOException {
        Blob.Packing packing = Blob.Packing.of(head);
        if (packing == Blob.Packing.ZIP) {
            return unzipped(file);
        }
        if (packing != Blob.Packing.NONE) {
            Blob content = file.inflated(packing);
            return read(content, head(content));
        }
        String start = TextEncoding.decode(head).strip();
        return (start.startsWith("{") || start.startsWith("["))
                        && SHAPES_IN_JSON.matcher(start).find()
                ? shapes(file, head)
                : lookups.read(formats.tables(file));
    }

    private List<ZoneRecord> shapes(Blob file, byte[] head) throws IOException {
        checkedSize(file);
        try (Reader text = reading(file, () -> TextEncoding.decode(head, file.open(configuration)))) {
            return GeoJson.read(text);
        } catch (UncheckedIOException e) {
            throw file.unreadable(Objects.requireNonNull(e.getCause()));
        }
    }

    private List<ZoneRecord> unzipped(Blob file) throws IOException {
        Map<String, Blob> entries = new TreeMap<>();
        try (ZipFile archive = file.openZip(configuration)) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                if (!entry.getName().startsWith("__MACOSX/")) {
                    entries.put(entry.getName(), file.zipEntry(entry.getName(), entry.getCompressedSize()));
                }
            }
        }
        Optional<String> main = ENDINGS.stream()
                .flatMap(ending -> entries.keySet().stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending)))
                .findFirst();
        return main.isEmpty() || entries.containsKey(SheetTable.MARK)
                ? lookups.read(formats.tables(file))
                : read(name -> Optional.ofNullable(entries.get(name)), main.get());
    }

    private byte[] part(Folder folder, String name, String extension) throws IOException {
        String stem = name.replaceFirst("\\.[^./]*$", "") + ".";
        Optional<Blob> part = folder.find(stem + extension);
        return bytes((part.isPresent() ? part : folder.find(stem + extension.toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> new IOException("a shapefile needs " + stem + extension + " beside it")));
    }

    private byte[] head(Blob file) {
        return reading(file, () -> file.head(FormatDetector.HEAD_BYTES, configuration));
    }

    private byte[] bytes(Blob file) throws IOException {
        byte[] bytes = new byte[checkedSize(file)];
        return reading(file, () -> {
            try (DataInputStream in = new DataInputStream(file.open(configuration))) {
                in.readFully(bytes);
                return bytes;
            }
        });
    }

    /** What is packed is counted without being held. */
    private int checkedSize(Blob file) throws IOException {
        long size = file.depth() == 0
                ? file.bytes()
                : reading(file, () -> {
                    try (InputStream in = file.open(configuration)) {
                        return IOUtils.skip(in, MOST_BYTES + 1L);
                    }
                });
        if (size > MOST_BYTES) {
            throw new IOException("it holds more than " + MOST_MEGABYTES + " MB");
        }
        return (int) size;
    }

    private static <V> V reading(Blob file, IOSupplier<V> work) {
        try {
            return work.get();
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }
}
