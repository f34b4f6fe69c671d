package dev.tipcast.modeling.scoring;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import dev.tipcast.domain.forecast.BulkScorer;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * Scores trips on the executors of the session that they belong to. A column of the input that has the name of a
 * prediction's column is kept, with {@code input_} before its name.
 */
public final class SparkScorer implements BulkScorer<Dataset<Row>> {
    private static final String ANSWER = "_tipcast_answer";

    /** It holds no state. */
    public SparkScorer() {}

    @Override
    public Dataset<Row> score(RawTrips<Dataset<Row>> raw, Forecaster forecaster, boolean explain) {
        List<String> kept = Stream.concat(raw.trips().fields().stream().map(Field::id), raw.extraColumns().stream())
                .toList();
        Map<Task, List<String>> explained = new EnumMap<>(Task.class);
        if (explain) {
            forecaster
                    .explain(Trip.builder().build())
                    .forEach((task, explanation) -> explained.put(
                            task, List.copyOf(explanation.contributions().keySet())));
        }
        return scored(raw.trips(), kept, col(RawTrips.PROBLEM), forecaster, explained);
    }

    @Override
    public Dataset<Row> withPredictions(Trips<Dataset<Row>> trips, Forecaster forecaster) {
        return scored(
                trips, List.of(trips.table().columns()), lit(null).cast(DataTypes.StringType), forecaster, Map.of());
    }

    private static Dataset<Row> scored(
            Trips<Dataset<Row>> trips,
            List<String> kept,
            Column problem,
            Forecaster forecaster,
            Map<Task, List<String>> explained) {
        // What features need from the times is already in the derived fields.
        List<Field> fields = trips.fields().stream()
                .filter(field -> !field.revealsTip() && field.kind() != Field.Kind.TIME)
                .toList();
        JavaSparkContext context =
                JavaSparkContext.fromSparkContext(trips.table().sparkSession().sparkContext());
        RowScorer scorer = new RowScorer(context.broadcast(forecaster), fields, explained);
        Column[] inputs = Stream.concat(fields.stream().map(field -> col(field.id())), Stream.of(problem))
                .toArray(Column[]::new);
        // Spark may run a deterministic function again for each column that is taken from its result.
        Column answer = udf(scorer, scorer.schema()).asNondeterministic().apply(struct(inputs));

        Set<String> answers = Set.of(scorer.schema().fieldNames());
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(kept);
        List<Column> columns = new ArrayList<>();
        for (String name : kept) {
            String free = name;
            if (answers.contains(name.toLowerCase(Locale.ROOT))) {
                do {
                    free = "input_" + free;
                } while (!taken.add(free));
            }
            columns.add(col("`" + name.replace("`", "``") + "`").as(free));
        }
        columns.add(col(ANSWER + ".*"));
        return trips.table().withColumn(ANSWER, answer).select(columns.toArray(Column[]::new));
    }
}
