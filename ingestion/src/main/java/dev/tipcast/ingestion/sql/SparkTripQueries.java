package dev.tipcast.ingestion.sql;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.RowAccess;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.query.Answer;
import dev.tipcast.domain.query.TripQueries;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import dev.tipcast.ingestion.internal.zones.ZoneTable;
import dev.tipcast.ingestion.table.TripTable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Runs Spark SQL on trips. While it reads a query it uses the temporary views {@code trips} and {@code taxi_train} of
 * the session, and it drops them afterwards.
 */
public final class SparkTripQueries implements TripQueries<Dataset<Row>> {
    private static final List<String> VIEWS = List.of("trips", "taxi_train");
    private static final String TRAFFIC_TIME_BINS = "TrafficTimeBins";
    private static final long SAMPLE_SEED = 1234;
    private static final RowAccess<Row> CELLS =
            new RowAccess<>(Row::isNullAt, Row::getInt, Row::getLong, Row::getDouble, Row::getString);

    private final SparkSession spark;

    /** Queries on this session, which must be that of the tables. */
    public SparkTripQueries(SparkSession spark) {
        this.spark = spark;
    }

    @Override
    public void check(String sql) {
        // The table is not known yet, but a syntax error is often a misremembered name.
        List<String> columns = Stream.concat(
                        Arrays.stream(Field.values()).map(Field::id), Stream.of(TRAFFIC_TIME_BINS, Feature.BILL.id()))
                .toList();
        if (!new QueryFaults(columns).explained(() -> Statements.onlyReads(spark, sql))) {
            throw new InputFault("Only a query can be run (SELECT, WITH, DESCRIBE or EXPLAIN), not a statement that"
                    + " writes or changes something. To keep a result, save the rows that a query gives.");
        }
    }

    @Override
    public Answer ask(Dataset<Row> table, String sql, OptionalInt most) {
        return answer(
                table,
                sql,
                result -> most.isPresent() ? result.takeAsList(most.getAsInt()).iterator() : result.toLocalIterator());
    }

    @Override
    public Answer sample(Dataset<Row> table, String sql, int most) {
        return answer(
                table,
                sql,
                result -> result.orderBy(functions.rand(SAMPLE_SEED))
                        .takeAsList(most)
                        .iterator());
    }

    /**
     * {@inheritDoc}
     *
     * @hidden
     */
    @Internal
    @Override
    public Dataset<Row> withZoneNames(Dataset<Row> table, ZoneNames names) {
        return names.isEmpty() ? table : ZoneTable.withNames(table, names);
    }

    private Answer answer(Dataset<Row> table, String sql, Function<Dataset<Row>, Iterator<Row>> fetch) {
        check(sql);
        Dataset<Row> trips = table.withColumn(TRAFFIC_TIME_BINS, trafficTimeBin())
                .withColumn(Feature.BILL.id(), bill(table))
                .drop(TripColumns.UNKNOWN, TripColumns.UNKNOWN_COLUMNS, TripTable.ORIGIN);
        QueryFaults faults = new QueryFaults(List.of(trips.columns()));
        Dataset<Row> result = faults.explained(() -> query(trips, sql));
        Iterator<Row> rows = faults.explained(() -> fetch.apply(PlainValues.select(result)));
        return new Answer(PlainValues.distinctNames(result), new Iterator<>() {
            @Override
            public boolean hasNext() {
                return faults.explained(rows::hasNext);
            }

            @Override
            public List<@Nullable Object> next() {
                return PlainValues.of(faults.explained(rows::next));
            }
        });
    }

    private Dataset<Row> query(Dataset<Row> trips, String sql) {
        synchronized (spark) {
            VIEWS.forEach(trips::createOrReplaceTempView);
            try {
                return spark.sql(sql);
            } finally {
                VIEWS.forEach(spark.catalog()::dropTempView);
            }
        }
    }

    /** The feature itself, so that the bill is defined only there. */
    private static Column bill(Dataset<Row> table) {
        Set<Field> present = Feature.BILL.reads().stream()
                .filter(field -> List.of(table.columns()).contains(field.id()))
                .collect(Collectors.toSet());
        TripColumns columns = TripColumns.of(new Trips<>(table, present, false), new String[0], present, List.of());
        UDF1<Row, @Nullable Double> bill = row -> {
            double dollars = Feature.BILL.number(columns.read(row, CELLS));
            return Double.isNaN(dollars) ? null : dollars;
        };
        return functions
                .udf(bill, DataTypes.DoubleType)
                .apply(functions.struct(
                        Stream.of(columns.expressions()).map(functions::expr).toArray(Column[]::new)));
    }

    /** A look-up table that is filled from the feature, so that the bins are defined only there. */
    private static Column trafficTimeBin() {
        Column[] byHour = IntStream.range(0, 24)
                .mapToObj(hour -> Trip.builder().number(Field.PICKUP_HOUR, hour).build())
                .map(trip -> functions.lit(Feature.TRAFFIC_TIME_BIN.category(trip)))
                .toArray(Column[]::new);
        return functions.get(functions.array(byHour), functions.col(Field.PICKUP_HOUR.id()));
    }
}
