package dev.tipcast.app.internal.cli;

import dev.tipcast.ingestion.reading.ReadOptions;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read trip files. */
@Singleton
final class InputOptions {
    @Option(
            names = "--columns",
            paramLabel = "FILE",
            description = "A YAML file that maps an unknown layout's columns.")
    @Nullable
    String columns;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to read from a workbook, by name or number. Default: all that hold trips.")
    @Nullable
    String sheet;

    @Mixin
    NotationOptions written = new NotationOptions();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text that is neither Unicode nor Windows-1252.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--zones",
            paramLabel = "FILE",
            description = "The zones' names and shapes: the TLC's lookup or shapefile, or GeoJSON. Repeatable."
                    + " Default: those beside the trips, unless this is none.")
    List<String> zones = new ArrayList<>();

    @Inject
    InputOptions() {}

    ReadOptions resolve(Map<String, String> environment) {
        ReadOptions.Builder options = ReadOptions.builder()
                .columnsLocation(Optional.ofNullable(columns))
                .encoding(Optional.ofNullable(encoding))
                .sheet(Optional.ofNullable(sheet))
                .dateOrder(written.notation().dateOrder())
                .decimalMark(written.notation().decimalMark())
                .timeZone(written.clock.city())
                .timesInUtc(written.clock.utc);
        options.zones(zones);

        Optional.ofNullable(environment.get("TIPCAST_TLC_URL")).ifPresent(options::tlcAddress);
        Optional.ofNullable(environment.get("TIPCAST_TLC_CACHE"))
                .or(() -> Optional.ofNullable(environment.get("XDG_CACHE_HOME"))
                        .or(() -> Optional.ofNullable(environment.get("HOME")).map(home -> home + "/.cache"))
                        .filter(folder -> folder.startsWith("/"))
                        .map(folder -> "file:" + folder + "/tipcast/tlc"))
                .ifPresent(options::tlcCache);
        return options.build();
    }
}
