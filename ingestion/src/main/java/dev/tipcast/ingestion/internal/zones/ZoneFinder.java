package dev.tipcast.ingestion.internal.zones;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.trip.Zones;
import dev.tipcast.ingestion.internal.detect.FormatDetector;
import dev.tipcast.ingestion.internal.detect.Source;
import dev.tipcast.ingestion.internal.find.FileFinder;
import dev.tipcast.ingestion.internal.find.ZoneFileNames;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.format.PartRunner;
import dev.tipcast.ingestion.internal.unpack.Blob;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Gives trips their zones: those that the user names, or else those that lie beside the trip files. */
public final class ZoneFinder {
    private static final String NO_ZONES = "none";
    private static final int MOST_FOLDERS = 8;
    private static final Pattern IN_ARCHIVE = Pattern.compile("(?<=\\.\\w{2,4})!.*");

    private final Configuration configuration;
    private final Consumer<String> warnings;
    private final FormatDetector formats;
    private final ZoneLookups lookups;
    private final TripZones trips;

    /**
     * A finder for the trips in these sources, which are none for a caller's own table.
     *
     * @param catalog opens a lookup of the form {@code table:NAME}
     */
    public ZoneFinder(
            List<Source> sources,
            Configuration configuration,
            Function<Blob, FileTable> catalog,
            Consumer<String> warnings) {
        this.configuration = configuration;
        this.warnings = warnings;
        // What is said of the trips' files, and their warnings, are not about the zones'.
        formats = new FormatDetector(
                ZoneColumns.VOCABULARY,
                Optional.empty(),
                Optional.empty(),
                configuration,
                new FileWarnings(),
                PartRunner.here(configuration),
                catalog);
        lookups = new ZoneLookups(configuration);
        trips = new TripZones(sources, configuration);
    }

    /**
     * The zones of the trips in these files.
     *
     * @param given files, folders or tables; when empty, a bad file beside the trips is only a warning
     * @throws InputFault when one that was given cannot be read
     */
    public Zones find(List<String> given, List<SourceFile> files) {
        Zones zones = given.isEmpty() ? beside(files) : Zones.NONE;
        for (String location : given.equals(List.of(NO_ZONES)) ? List.<String>of() : given) {
            zones = zones.or(checked(given(location), HadoopPaths.shown(location), true));
        }
        lookups.warnings().forEach(warnings);
        return zones;
    }

    private Zones given(String location) {
        String shown = HadoopPaths.shown(location);
        if (location.matches("(?i)https?://.*")) {
            throw new InputFault(Control.ZONES + " " + shown + " is a web address. Download the file first.");
        }
        try {
            Zones zones = Zones.NONE;
            List<Path> files =
                    FileFinder.namesCatalogTable(location) ? List.of() : givenFiles(HadoopPaths.path(location));
            for (Path file : files) {
                zones = zones.or(ZoneColumns.zones(records(file), trips.prefix()));
            }
            return files.isEmpty() ? ZoneColumns.zones(lookup(location), trips.prefix()) : zones;
        } catch (IOException | InputFault e) {
            throw new InputFault(
                    "The zones in " + shown + " cannot be read: " + reason(e) + ". " + Control.ZONES
                            + " takes a lookup in any format of trips, a shapefile (also zipped), GeoJSON or TopoJSON.",
                    e);
        }
    }

    private List<Path> givenFiles(Path path) throws IOException {
        FileSystem system = HadoopPaths.fileSystem(path, configuration);
        if (!system.exists(path)) {
            throw new IOException("it does not exist");
        }
        FileStatus status = system.getFileStatus(path);
        return status.isDirectory() ? filesIn(path, ZoneFileNames::isUsedIfAsked) : List.of(status.getPath());
    }

    /** A table of the catalog, or a folder that is one table. */
    private List<ZoneRecord> lookup(String location) throws IOException {
        return lookups.read(FileFinder.find(List.of(location), configuration, formats.warnings()).stream()
                .flatMap(found -> formats.tables(found).stream())
                .toList());
    }

    private Zones beside(List<SourceFile> files) {
        Zones zones = Zones.NONE;
        for (Path folder : folders(files)) {
            for (Path file : unaskedIn(folder)) {
                zones = zones.outlines().isEmpty() ? zones.or(readOrWarn(file)) : zones;
            }
        }
        return zones;
    }

    private List<Path> unaskedIn(Path folder) {
        try {
            return filesIn(folder, ZoneFileNames::isUsedUnasked);
        } catch (IOException | IllegalArgumentException unlisted) {
            // A user may be allowed to read a file and not to list its folder.
            return List.of();
        }
    }

    /** Nobody has said that it is of the trips' city, so its ids stay as they are. */
    private Zones readOrWarn(Path file) {
        String shown = HadoopPaths.shown(file.toString());
        Zones zones;
        try {
            zones = ZoneColumns.zones(records(file), "");
        } catch (IOException | InputFault e) {
            warnings.accept("The zones in " + shown + " are not used: " + reason(e) + ".");
            return Zones.NONE;
        }
        return checked(zones, shown, false);
    }

    private Zones checked(Zones zones, String location, boolean asked) {
        trips.mismatch(zones, asked)
                .ifPresent(reason -> warnings.accept("The zones in " + location + " match no trip: " + reason + "."));
        return zones;
    }

    private static String reason(Exception failure) {
        return String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
    }

    /** The first few of the files' own folders, and the one that holds them all. Partition folders are climbed out of. */
    private static Set<Path> folders(List<SourceFile> trips) {
        Set<Path> folders = new LinkedHashSet<>();
        Path common = null;
        for (SourceFile file : trips) {
            Path own = HadoopPaths.path(IN_ARCHIVE.matcher(file.location()).replaceFirst(""))
                    .getParent();
            Path folder = own;
            while (folder != null && folder.getName().contains("=")) {
                folder = folder.getParent();
            }
            if (folder == null) {
                continue;
            }
            common = folders.isEmpty() ? folder : common;
            while (common != null && !(folder + "/").startsWith(common + "/")) {
                common = common.getParent();
            }
            if (folders.size() < MOST_FOLDERS) {
                folders.addAll(List.of(own, folder));
            }
        }
        Optional.ofNullable(common).ifPresent(folders::add);
        return folders;
    }

    /** Lookups come first, since their names are the fullest. */
    private List<Path> filesIn(Path folder, Predicate<String> name) throws IOException {
        return Arrays.stream(HadoopPaths.fileSystem(folder, configuration).listStatus(folder))
                .filter(FileStatus::isFile)
                .map(FileStatus::getPath)
                .filter(file -> name.test(file.getName()))
                .sorted(Comparator.comparing((Path file) -> !file.getName().matches("(?i).*\\.csv"))
                        .thenComparing(Path::getName))
                .toList();
    }

    private List<ZoneRecord> records(Path file) throws IOException {
        FileSystem files = HadoopPaths.fileSystem(file, configuration);
        return new ZoneFiles(formats, lookups)
                .read(
                        name -> {
                            Path sibling = new Path(file.getParent(), new Path(null, null, "./" + name));
                            return files.exists(sibling)
                                    ? Optional.of(Blob.stored(
                                            sibling,
                                            files.getFileStatus(sibling).getLen()))
                                    : Optional.empty();
                        },
                        file.getName());
    }
}
