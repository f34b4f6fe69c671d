package dev.tipcast.ingestion.cleaning;

import static org.apache.spark.sql.functions.lit;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripArchiver;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.HeldTrips;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.ingestion.table.HadoopPaths;
import dev.tipcast.ingestion.table.TripTable;
import dev.tipcast.ingestion.writing.SparkTableWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Cleans trips on the Spark session that their table belongs to. {@link #clean} and {@link #archive} cache nothing. */
public final class SparkTripCleaner implements TripCleaner<Dataset<Row>>, TripArchiver<Dataset<Row>> {
    private final Progress progress;

    /** A cleaner that reports nothing. */
    public SparkTripCleaner() {
        this(Progress.SILENT);
    }

    /** A cleaner that says what it is doing. */
    public SparkTripCleaner(Progress progress) {
        this.progress = progress;
    }

    @Override
    public CleanTrips<Dataset<Row>> clean(RawTrips<Dataset<Row>> raw, RuleSet rules) {
        return count(raw, rules).clean();
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public HeldTrips<Dataset<Row>> cleanAndHold(RawTrips<Dataset<Row>> raw, RuleSet rules) {
        Optional<RowCache> cache = RowCache.of(raw);
        Runnable release = () -> cache.ifPresent(RowCache::release);
        try {
            Cleaning cleaning = count(cache.map(RowCache::trips).orElse(raw), rules);
            return new HeldTrips<>(cleaning.clean(), cleaning.codes(), release);
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
            release.run();
            throw failure;
        }
    }

    @Override
    public Inspection archive(RawTrips<Dataset<Row>> raw, RuleSet rules, String location) {
        if (location.matches("(?i).*\\.(csv|tsv|json|xlsx)")) {
            throw new InputFault(
                    HadoopPaths.shown(location) + " would be a folder of Parquet files. Give a folder's name.");
        }
        SparkTableWriter writer = new SparkTableWriter(raw.trips().table().sparkSession());
        writer.checkWritable(location);
        Cleaning cleaning = count(raw, rules);
        // Only the input's own fields, or a rule that was left out would drop every trip on the next read.
        List<Column> columns = new ArrayList<>();
        raw.trips().fields().forEach(field -> columns.add(TripTable.column(field.id())));
        columns.addAll(ownColumns(raw.extraColumns()));
        columns.add(TripTable.notKnown(raw.trips()));
        columns.add(
                lit(raw.trips().simulated() ? TripTable.SIMULATED : "recorded").as(TripTable.ORIGIN));
        progress.now("Writing the clean trips and the rejected rows");
        writer.writeSplit(cleaning.withRejections(columns), columns.size(), REJECTED, location);
        return cleaning.inspection();
    }

    /** One that was set aside though it has a field's name gets another, or the next read would take it for that field. */
    private static List<Column> ownColumns(List<String> names) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(names);
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            String free = name;
            if (ColumnMeaning.ofName(name).isPresent()) {
                do {
                    free = "input_" + free;
                } while (!taken.add(free));
            }
            if (!name.equalsIgnoreCase(TripTable.ORIGIN)) {
                columns.add(TripTable.column(name).as(free));
            }
        }
        return columns;
    }

    private Cleaning count(RawTrips<Dataset<Row>> raw, RuleSet rules) {
        progress.now("Reading and cleaning trips");
        return new Cleaning(raw, rules);
    }
}
