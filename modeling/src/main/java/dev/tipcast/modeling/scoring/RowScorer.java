package dev.tipcast.modeling.scoring;

import dev.tipcast.domain.forecast.Explanation;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Scores one row on an executor. The row holds the given fields, then the reason that it could not be parsed.
 *
 * @param explained for each task, the features whose contributions are columns; empty for none
 */
record RowScorer(Broadcast<Forecaster> forecaster, List<Field> fields, Map<Task, List<String>> explained)
        implements UDF1<Row, Row> {
    private static final int NOTE = 4;

    StructType schema() {
        StructType schema = new StructType();
        for (String name : List.of("tip_probability", "predicted_tip", "tip_low", "tip_high")) {
            schema = schema.add(name, DataTypes.DoubleType);
        }
        schema = schema.add("note", DataTypes.StringType);
        for (Map.Entry<Task, List<String>> task : explained.entrySet()) {
            for (String part :
                    Stream.concat(Stream.of("base"), task.getValue().stream()).toList()) {
                schema = schema.add("why_" + task.getKey().id() + "_" + part, DataTypes.DoubleType);
            }
        }
        return schema;
    }

    @Override
    public Row call(Row row) {
        int width = NOTE + 1;
        for (List<String> features : explained.values()) {
            width += 1 + features.size();
        }
        @Nullable Object[] cells = new Object[width];
        if (!row.isNullAt(fields.size())) {
            cells[NOTE] = "not scored: " + row.getString(fields.size());
            return RowFactory.create(cells);
        }
        Trip.Builder builder = Trip.builder();
        for (int i = 0; i < fields.size(); i++) {
            builder.value(fields.get(i), row.get(i));
        }
        Trip trip = builder.build();
        Prediction prediction = forecaster.value().predict(trip);
        cells[0] = boxed(prediction.tipProbability());
        cells[1] = boxed(prediction.predictedTip());
        cells[2] = boxed(prediction.tipLow());
        cells[3] = boxed(prediction.tipHigh());
        cells[NOTE] = prediction.note().orElse(null);
        if (!explained.isEmpty()) {
            int next = NOTE + 1;
            for (Explanation explanation : forecaster.value().explain(trip).values()) {
                cells[next++] = explanation.base();
                for (Double contribution : explanation.contributions().values()) {
                    cells[next++] = contribution;
                }
            }
        }
        return RowFactory.create(cells);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
