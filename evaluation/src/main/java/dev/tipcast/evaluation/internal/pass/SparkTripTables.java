package dev.tipcast.evaluation.internal.pass;

import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.trip.RowAccess;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** Narrows and joins Spark's tables of trips, on the session that they belong to. */
public final class SparkTripTables implements TripTables<Dataset<Row>> {

    private static final RowAccess<Row> CELLS =
            new RowAccess<>(Row::isNullAt, Row::getInt, SparkTripTables::bits, Row::getDouble, Row::getString);

    @Override
    public Rows<Trip> of(Trips<Dataset<Row>> trips, Collection<String> ownColumns) {
        return SparkRows.trips(trips, ownColumns);
    }

    @Override
    public Trips<Dataset<Row>> where(Trips<Dataset<Row>> trips, Set<Field> fields, Summary.Condition<Trip> condition) {
        TripColumns columns = TripColumns.of(trips, trips.table().columns(), fields, List.of());
        UDF1<Row, Boolean> test = row -> condition.test(columns.read(row, CELLS));
        Column trip = functions.struct(
                Stream.of(columns.expressions()).map(functions::expr).toArray(Column[]::new));
        Dataset<Row> kept =
                trips.table().where(functions.udf(test, DataTypes.BooleanType).apply(trip));
        return new Trips<>(kept, trips.fields(), trips.simulated(), trips.zones());
    }

    private static long bits(Row row, int column) {
        return row.get(column) instanceof LocalDateTime time
                ? time.toEpochSecond(ZoneOffset.UTC) * 1_000_000
                : row.getLong(column);
    }

    @Override
    public Trips<Dataset<Row>> hiding(Trips<Dataset<Row>> trips, Set<Field> fields, Collection<String> ownColumns) {
        Dataset<Row> table = trips.table();
        Map<String, Column> changed = new HashMap<>();
        Set<Field> left = EnumSet.noneOf(Field.class);
        for (Field field : trips.fields()) {
            if (fields.contains(field)) {
                changed.put(
                        field.id(),
                        functions
                                .lit(null)
                                .cast(table.schema().apply(field.id()).dataType()));
            } else {
                left.add(field);
            }
        }
        changed.put(
                TripColumns.UNKNOWN,
                functions.expr(TripColumns.unknown(trips, table.columns())).bitwiseOR(TripColumns.bits(fields)));
        return new Trips<>(
                table.withColumns(changed).drop(ownColumns.toArray(String[]::new)),
                left,
                trips.simulated(),
                trips.zones());
    }

    @Override
    public Rows<Joined> join(RawTrips<Dataset<Row>> log, Trips<Dataset<Row>> tips, String idColumn) {
        return SparkRows.of(AnswerJoin.of(log.trips().table(), tips.table(), idColumn));
    }
}
