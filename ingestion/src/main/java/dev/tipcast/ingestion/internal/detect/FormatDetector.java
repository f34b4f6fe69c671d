package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.ingestion.internal.avro.AvroTable;
import dev.tipcast.ingestion.internal.delta.Delta;
import dev.tipcast.ingestion.internal.find.CommitLogs;
import dev.tipcast.ingestion.internal.find.FileFinder;
import dev.tipcast.ingestion.internal.find.TableFolders;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.format.PartRunner;
import dev.tipcast.ingestion.internal.json.JsonTable;
import dev.tipcast.ingestion.internal.layout.Vocabulary;
import dev.tipcast.ingestion.internal.orc.OrcTable;
import dev.tipcast.ingestion.internal.parquet.ParquetTable;
import dev.tipcast.ingestion.internal.sheet.SheetTable;
import dev.tipcast.ingestion.internal.text.DelimitedTable;
import dev.tipcast.ingestion.internal.text.TextEncoding;
import dev.tipcast.ingestion.internal.unpack.Blob;
import dev.tipcast.ingestion.internal.unpack.Limits;
import dev.tipcast.ingestion.internal.unpack.UnpackedStream;
import dev.tipcast.ingestion.internal.unpack.UnreadFormats;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.hadoop.conf.Configuration;

/**
 * Finds the tables in a file from its first bytes, whatever it is called.
 *
 * @param vocabulary what their headers are told by
 * @param encoding that of text without a byte-order mark, if the user has named it
 * @param sheet a workbook's sheet, by name or number, if the user has chosen one
 * @param catalog opens an input of the form {@code table:NAME}
 */
public record FormatDetector(
        Vocabulary vocabulary,
        Optional<Charset> encoding,
        Optional<String> sheet,
        Configuration configuration,
        FileWarnings warnings,
        PartRunner runner,
        Function<Blob, FileTable> catalog) {
    public static final int HEAD_BYTES = 1 << 16;

    private static final int ORC_BYTES_SEEN = 256;
    private static final Pattern WEB_PAGE =
            Pattern.compile("\\s*<(!doctype|!--|html|head|body|\\?xml|error|h1|title)", Pattern.CASE_INSENSITIVE);

    public List<FileTable> tables(FileFinder.Found input) {
        try {
            return switch (input.kind()) {
                case FILE -> tables(input.blob());
                case DELTA_TABLE -> List.of(Delta.open(input.blob(), configuration));
                case CATALOG_TABLE -> List.of(catalog.apply(input.blob()));
            };
        } catch (IOException | RuntimeException e) {
            throw input.blob().unreadable(e);
        }
    }

    /** None, for a file without content. */
    public List<FileTable> tables(Blob blob) {
        try {
            return tables(blob, blob.head(HEAD_BYTES, configuration));
        } catch (IOException | RuntimeException e) {
            throw blob.unreadable(e);
        }
    }

    private List<FileTable> tables(Blob blob, byte[] head) throws IOException {
        String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (magic.equals("50415231")) {
            return List.of(ParquetTable.sniff(blob, configuration));
        }
        Blob.Packing packing = Blob.Packing.of(head);
        if (packing != Blob.Packing.NONE) {
            return packing == Blob.Packing.ZIP ? zipTables(blob) : tables(blob.inflated(packing));
        }
        if (magic.equals("4f626a01")) {
            return List.of(AvroTable.sniff(blob, configuration));
        }
        // A header could start with these three letters too.
        if (magic.startsWith("4f5243")
                && IntStream.range(0, Math.min(head.length, ORC_BYTES_SEEN)).anyMatch(i -> (head[i] & 0xFF) < '\t')) {
            return List.of(OrcTable.sniff(blob, configuration));
        }
        UnreadFormats.refuseKnown(blob, head);
        return textTables(blob, head);
    }

    private List<FileTable> textTables(Blob blob, byte[] head) throws IOException {
        TextEncoding detected = TextEncoding.detect(head, encoding);
        String text = new String(head, detected.charset()).replace(TextEncoding.MARK, "");
        if (text.isBlank() && head.length < HEAD_BYTES) {
            return List.of();
        }
        if (WEB_PAGE.matcher(text).lookingAt()) {
            throw new InputFault(blob.location() + " is an HTML or XML page, not trip data. A failed download probably"
                    + " saved the server's error page: check the address and download it again.");
        }
        if (text.chars().filter(c -> c < '\t').count() > text.length() / 100) {
            throw UnreadFormats.unknown(blob, head, configuration);
        }
        if (encoding.isEmpty() && detected.hidesAnotherCodePage(head)) {
            warnings.add(
                    "Some words in %s are neither UTF-8 nor Western European text, and are probably garbled. Name the"
                            + " code page with " + Control.ENCODING + ", such as GBK, Shift_JIS or windows-1251.",
                    blob.location());
        }
        return List.of(
                JsonTable.starts(text)
                        ? JsonTable.sniff(blob, detected, text, vocabulary, configuration, runner)
                        : DelimitedTable.sniff(blob, detected, vocabulary, configuration));
    }

    private List<FileTable> zipTables(Blob blob) throws IOException {
        List<Blob> entries = new ArrayList<>();
        CommitLogs logs = new CommitLogs(configuration, warnings);
        try (ZipFile archive = blob.openZip(configuration)) {
            List<ZipArchiveEntry> listed = Collections.list(archive.getEntries());
            long unpacked = listed.stream().mapToLong(ZipArchiveEntry::getSize).sum();
            Limits.checkExpansion(blob.location(), blob.bytes(), unpacked);
            if (archive.getEntry(SheetTable.MARK) != null) {
                verify(blob, archive, listed);
                return SheetTable.sniff(blob, sheet, vocabulary, configuration, warnings);
            }
            if (archive.getEntry("[Content_Types].xml") != null || archive.getEntry("META-INF/manifest.xml") != null) {
                throw new InputFault(blob.location() + " is an office document, but not xlsx. Save it as xlsx or CSV.");
            }
            listed.forEach(entry -> TableFolders.checkPacked(entry.getName(), blob.location()));
            listed.sort(Comparator.comparing(ZipArchiveEntry::getName));
            logs.read(listed.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .map(entry -> blob.zipEntry(entry.getName(), entry.getCompressedSize()))
                    .toList());
            for (ZipArchiveEntry entry : listed) {
                Blob inner = blob.zipEntry(entry.getName(), entry.getCompressedSize());
                if (entry.isDirectory()
                        || Arrays.stream(entry.getName().split("/", -1))
                                .anyMatch(name ->
                                        !name.equals(".") && FileFinder.skips(name, inner.location(), warnings))) {
                    continue;
                }
                if (!archive.canReadEntryData(entry)) {
                    throw new InputFault(inner.location() + " is encrypted, or packed in a rare way. Unpack it first.");
                }
                if (!entries.isEmpty()
                        && entries.get(entries.size() - 1).entry().equals(entry.getName())) {
                    throw new InputFault(inner.location() + " is in its archive twice. Unpack the one that you mean.");
                }
                entries.add(inner);
            }
        }
        List<FileTable> tables = new ArrayList<>();
        for (Blob entry : entries) {
            if (logs.admit(entry)) {
                tables.addAll(tables(entry));
            }
        }
        logs.checkComplete(folder -> true);
        return tables;
    }

    /** The workbook's reader trusts the sizes that the archive declares, and checks no checksum. */
    private static void verify(Blob workbook, ZipFile archive, List<ZipArchiveEntry> entries) throws IOException {
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = UnpackedStream.ofEntry(workbook, archive, entry, () -> {})) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }
}
