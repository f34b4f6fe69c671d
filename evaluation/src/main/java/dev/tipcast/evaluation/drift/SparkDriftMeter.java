package dev.tipcast.evaluation.drift;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.monitoring.DriftMeter;
import dev.tipcast.domain.monitoring.FeatureDrift;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import dev.tipcast.evaluation.internal.pass.SparkRows;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures drift on Spark. Only the counts reach the driver. */
public final class SparkDriftMeter implements DriftMeter<Dataset<Row>> {
    /** Needs no session: each table brings its own. */
    public SparkDriftMeter() {}

    @Override
    public List<FeatureDrift> measure(Trips<Dataset<Row>> trips, List<EncodedColumn> columns, long fitted) {
        List<String> ownColumns =
                Features.columns(columns.stream().map(EncodedColumn::definition).toList());
        return Pass.forEach(
                SparkRows.trips(trips, ownColumns),
                columns,
                (pass, column) ->
                        pass.include(tally(column, columns, trips.zones().names()), tally -> tally.drift(fitted)));
    }

    static Summary<Trip, FeatureTally> tally(EncodedColumn column, List<EncodedColumn> all, ZoneNames zones) {
        Encoding alone = new Encoding(List.of(column), false, zones, TipHistory.NONE);
        List<Field> parts = partsInTraining(column, all);
        return Summary.of(FeatureTally.class, () -> new FeatureTally(column), (tally, trip) -> {
            boolean given =
                    column.definition().isKnownTo(trip) && parts.stream().allMatch(trip::knows);
            tally.add(trip, alone.read(trip)[0], given);
        });
    }

    /** A bill is lower without its charges, so it counts as given only with those that every training trip is seen to have had. */
    private static List<Field> partsInTraining(EncodedColumn column, List<EncodedColumn> all) {
        Set<Field> alwaysKnown = Features.needs(all.stream()
                .filter(other ->
                        other.training().leftOutShare() == 0 || other.training().missingShare() == 0)
                .map(EncodedColumn::definition)
                .toList());
        return column.definition().reads().stream()
                .filter(alwaysKnown::contains)
                .toList();
    }
}
