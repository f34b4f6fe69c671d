package dev.tipcast.ingestion.internal.detect;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.internal.find.FileFinder;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.FileWarnings;
import dev.tipcast.ingestion.internal.format.PartRunner;
import dev.tipcast.ingestion.internal.layout.ColumnBindings;
import dev.tipcast.ingestion.internal.layout.ColumnBindings.Binding;
import dev.tipcast.ingestion.internal.layout.ColumnMapping;
import dev.tipcast.ingestion.internal.layout.Layout;
import dev.tipcast.ingestion.table.TripTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Finds out which of one table's columns hold which fields, and how their values are written. */
final class TableDetector {
    private static final int LONGEST_NOTE = 16_384;

    private final FileTable table;
    private final Overrides overrides;
    private final Configuration configuration;
    private final FileWarnings warnings;
    private final PartRunner runner;
    private final Map<String, String> folders;
    private final List<String> names;
    private final Layout layout;
    private final ColumnMapping mapping;
    private final BitSet setAside = new BitSet();

    /** A source, and what its weekdays show if their numbering matters and is not given. */
    record Detected(Source source, Optional<WeekdayEvidence> weekdays) {}

    TableDetector(
            FileTable table,
            Overrides overrides,
            Configuration configuration,
            FileWarnings warnings,
            PartRunner runner) {
        this.table = table;
        this.overrides = overrides;
        this.configuration = configuration;
        this.warnings = warnings;
        this.runner = runner;
        folders = folderValues(table, overrides.mapping());
        names = Stream.concat(table.columns().stream(), folders.keySet().stream())
                .toList();
        layout = Layout.of(names);
        mapping = overrides.mapping().over(layout);
    }

    /**
     * Empty for a note or a lookup among the files of a folder.
     *
     * @param named whether the user named just this table
     */
    Optional<Detected> detect(boolean named) throws IOException {
        table.sideColumns().stream()
                .filter(column -> !mapping.decides(names.get(column)))
                .forEach(setAside::set);
        if (setAside.stream()
                .anyMatch(column -> mapping.meaning(names.get(column)).isPresent())) {
            warnings.add(
                    "The columns beyond an empty one in %s are a table of their own, and were set aside.",
                    table.location());
        }
        ColumnBindings columns = ColumnBindings.bind(names, mapping, setAside);
        if (!columns.describeTrips() && !mapping.mapsAny(names)) {
            if (named || (layout.role() != Layout.Role.LOOKUP && !isNote(columns))) {
                throw WrappedTrips.find(table, columns, configuration)
                        .map(wrapped -> wrapped.refusal(table.location()))
                        .orElseGet(() -> columns.unknownLayout(table.location()));
            }
            warnings.add(FileWarnings.SKIPPED, table.location());
            return Optional.empty();
        }
        if (columns.of(Field.FARE_AMOUNT).isEmpty()) {
            WrappedTrips.find(table, columns, configuration)
                    .ifPresent(wrapped -> warnings.add(wrapped.warning(), table.location()));
        }
        return Optional.of(checked(columns));
    }

    /** A column that is set aside may make room for another of the same field, so this goes on until all fit. */
    private Detected checked(ColumnBindings best) throws IOException {
        LookalikeColumns lookalikes = new LookalikeColumns(best, mapping, setAside);
        boolean ingested = layout.name().equals(TripTable.CLEAN_LAYOUT);
        StackedColumns stacked =
                new StackedColumns(best, ingested ? List.of() : best.lesserSpellings(mapping, setAside));
        List<Binding> candidates = Stream.concat(best.bindings().stream(), stacked.lesser().stream())
                .toList();
        Set<Integer> compared = Stream.of(
                        lookalikes.compared(),
                        stacked.compared(),
                        ingested ? Stream.<Integer>empty() : DurationCheck.compared(table, candidates))
                .flatMap(some -> some)
                .collect(Collectors.toSet());
        HeadSample sample = new HeadSample(table, best, compared, configuration);
        ColumnBindings columns = stacked.bound(sample);
        Notation notation = new NotationDetector(table, columns, sample, overrides.notation(), runner).notation();
        List<String> misfits = ingested ? List.of() : setMisfitsAside(columns, sample, notation);
        if (!misfits.isEmpty()) {
            ColumnBindings rest = ColumnBindings.bind(names, mapping, setAside);
            if (rest.bindings().isEmpty()) {
                throw new InputFault(table.location() + " has the names of trip fields, but not their values: "
                        + String.join("; ", misfits)
                        + ". Check that it is a trip file, and that its header fits its rows.");
            }
            return checked(rest);
        }
        TimeColumns times = TimeColumns.of(table, columns, sample, notation);
        warnOfTimes(times, columns);
        lookalikes.advise(sample, table.location(), warnings);
        TimeBasis basis = overrides.timeBasis(layout);
        Conventions conventions = ingested
                ? Conventions.ofOwnTrips(notation, basis)
                : new Conventions(notation, basis, times.dateFields());
        Source source = new Source(
                table,
                List.copyOf(folders.values()),
                ingested ? columns : new DurationCheck(table, sample, conventions, warnings).checked(columns, mapping),
                layout,
                conventions,
                sample.simulated(),
                sample.hasRows());
        boolean numberingMatters = !ingested
                && !times.hasDates()
                && columns.of(Field.WEEKDAY).stream()
                        .anyMatch(binding -> binding.meaning().codes().isEmpty());
        return new Detected(
                source, numberingMatters ? Optional.of(WeekdayEvidence.of(source, sample, runner)) : Optional.empty());
    }

    private List<String> setMisfitsAside(ColumnBindings columns, HeadSample sample, Notation notation) {
        List<String> misfits = new ArrayList<>();
        for (Binding binding : columns.bindings()) {
            String name = columns.label(binding.column());
            List<Object> values = sample.values(binding.column());
            Optional<String> misfit =
                    mapping.decides(name) ? Optional.empty() : ValueChecks.misfit(binding.meaning(), values, notation);
            if (misfit.isPresent()) {
                setAside.set(binding.column());
                misfits.add(name + ": " + misfit.get());
                warnings.add(
                        binding.field(),
                        "The column " + name + " in %s was set aside, since its values are not those of "
                                + binding.field().id() + ": " + misfit.get() + ".",
                        table.location(),
                        name);
            } else if (ValueChecks.hasAverages(binding.meaning(), values, notation)) {
                warnings.add(
                        "The column " + name + " in %s has fractions, as when gaps are filled with an average."
                                + " They are read as missing.",
                        table.location());
            }
        }
        return misfits;
    }

    private void warnOfTimes(TimeColumns times, ColumnBindings columns) {
        if (times.marked() && !overrides.utc()) {
            warnings.add(
                    "The times in %s are marked as UTC or with a zone. Tools add that to local times, so the clock was"
                            + " kept as written; if they really were converted, say so with " + Control.UTC + ".",
                    table.location());
        }
        if (times.dateFields().contains(Field.PICKUP_DATETIME)
                && columns.of(Field.PICKUP_HOUR).isEmpty()) {
            warnings.add(
                    "The dates in %s have no time of day, so the hour of those trips is not known.", table.location());
        }
    }

    /** Short prose or metadata, as opposed to a table of trips under names that are not known. */
    private boolean isNote(ColumnBindings columns) {
        return columns.bindings().isEmpty()
                && table.version().isEmpty()
                && table.blob().bytes() < LONGEST_NOTE
                && table.location().matches("(?i).*(\\.txt|\\.json|/[^./]+)");
    }

    /** A folder's value gives way to a column for the same field, unless it is the date that a time of day lacks. */
    private static Map<String, String> folderValues(FileTable table, ColumnMapping mapping) {
        Map<String, String> folders = FileFinder.Found.folderValues(table.blob());
        Set<String> own = table.columns().stream().map(ColumnMeaning::key).collect(Collectors.toSet());
        ColumnBindings bound = ColumnBindings.bind(table.columns(), mapping);
        folders.keySet()
                .removeIf(name -> own.contains(ColumnMeaning.key(name))
                        || mapping.meaning(name)
                                .filter(meaning -> bound.of(meaning.field()).stream()
                                        .anyMatch(binding -> meaning.field().kind() != Field.Kind.TIME
                                                || binding.meaning().rank() != meaning.rank()))
                                .isPresent());
        return folders;
    }
}
