package dev.tipcast.modeling.internal.scoring;

import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.forecast.AnswerColumns;
import dev.tipcast.domain.trip.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A prediction as a row of Spark's. */
public final class PredictionRows {
    private PredictionRows() {}

    /** The columns that every prediction has. */
    public static StructType schema() {
        return schema(AnswerColumns.names());
    }

    /** The columns of this forecaster's predictions; with {@code explain}, each feature's contribution too. */
    public static StructType schema(Forecaster forecaster, boolean explain) {
        List<String> numbers = new ArrayList<>(AnswerColumns.names(forecaster.quantiles()));
        if (explain) {
            forecaster
                    .explain(Trip.builder().build())
                    .forEach((task, why) -> Stream.concat(Stream.of("base"), why.contributions().keySet().stream())
                            .forEach(part -> numbers.add("why_" + task.id() + "_" + part)));
        }
        return schema(numbers);
    }

    private static StructType schema(List<String> numbers) {
        List<StructField> fields = new ArrayList<>();
        numbers.forEach(name -> fields.add(DataTypes.createStructField(name, DataTypes.DoubleType, true)));
        fields.add(
                AnswerColumns.BEFORE_NOTE, DataTypes.createStructField(AnswerColumns.NOTE, DataTypes.StringType, true));
        return DataTypes.createStructType(fields);
    }

    /** The trip's prediction. */
    public static Row of(Forecaster forecaster, Trip trip, boolean explain) {
        Prediction prediction = forecaster.predict(trip);
        double[] values = AnswerColumns.values(prediction, forecaster.quantiles());
        List<@Nullable Object> cells = new ArrayList<>(values.length + 1);
        for (double value : values) {
            cells.add(Double.isNaN(value) ? null : value);
        }
        cells.add(AnswerColumns.BEFORE_NOTE, prediction.note().orElse(null));
        if (explain) {
            for (double[] explanation : forecaster.explainFlat(trip)) {
                for (double part : explanation) {
                    cells.add(part);
                }
            }
        }
        return RowFactory.create(cells.toArray());
    }

    /** What stands in the place of a trip that could not be read. */
    public static Row refusal(Forecaster forecaster, String reason, boolean explain) {
        @Nullable Object[] cells = new Object[schema(forecaster, explain).size()];
        cells[AnswerColumns.BEFORE_NOTE] = "not scored: " + reason;
        return RowFactory.create(cells);
    }
}
