package dev.tipcast.evaluation.internal.pass;

import static org.apache.spark.sql.functions.col;

import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.forecast.AnswerColumns;
import dev.tipcast.domain.internal.trip.TripColumns;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;

/** Joins a log of predictions to the real tips. Each side is reduced to a row for each id first, so repeats multiply nothing. */
final class AnswerJoin {

    private static final String PAYMENT = Field.PAYMENT_TYPE.id();
    private static final String TIP = Field.TIP_AMOUNT.id();

    /** The first five of a prediction's numbers, in the order in which {@link #joined} reads them. */
    private static final List<String> NUMBERS = AnswerColumns.names().subList(0, 5);

    private AnswerJoin() {}

    static JavaRDD<Joined> of(Dataset<Row> log, Dataset<Row> tips, String idColumn) {
        Stream<Column> numbers = NUMBERS.stream()
                .map(name -> optional(log, name).try_cast(DataTypes.DoubleType).as(name));
        Stream<Column> texts =
                Stream.of(Joined.RUN, PAYMENT).map(name -> optional(log, name).as(name));
        // Lines of the same millisecond are in the log's order.
        Column order = functions.struct(
                optional(log, Joined.LOGGED_AT).try_cast(DataTypes.TimestampType),
                functions.monotonically_increasing_id());
        Dataset<Row> answers = log.select(
                        id(log, Joined.ID).as("asked"),
                        functions
                                .struct(Stream.concat(numbers, texts).toArray(Column[]::new))
                                .as("answer"),
                        order.as("order"))
                .groupBy("asked")
                .agg(
                        functions.count("*").as("answers"),
                        functions.max_by(col("answer"), col("order")).as("answer"));
        Dataset<Row> paid = tips.where(col(TIP).isNotNull())
                .groupBy(id(tips, idColumn).as("paid"))
                .agg(
                        functions.count("*").as("tips"),
                        functions.min(TIP).as("least"),
                        functions.max(TIP).as("most"),
                        functions.min(PAYMENT).as("payment"));
        return answers.join(paid, col("asked").equalTo(col("paid")), "full_outer")
                .selectExpr(
                        "coalesce(asked, paid) IS NOT NULL AS has_id",
                        "coalesce(answers, 0L) AS answers",
                        "coalesce(tips, 0L) AS tips",
                        "least <=> most AS agree",
                        "coalesce(answer." + Joined.RUN + ", '') AS served_by",
                        "coalesce(payment, answer." + PAYMENT + ") AS payment",
                        "most AS tip",
                        "answer.*")
                .javaRDD()
                .map(AnswerJoin::joined);
    }

    private static Joined joined(Row row) {
        double[] numbers = NUMBERS.stream()
                .mapToInt(row::fieldIndex)
                .mapToDouble(column -> row.isNullAt(column) ? Double.NaN : row.getDouble(column))
                .toArray();
        Prediction.Builder answer = Prediction.builder()
                .tipProbability(numbers[0])
                .predictedTip(numbers[1])
                .tipMedian(numbers[4]);
        if (!Double.isNaN(numbers[2] + numbers[3])) {
            answer.range(numbers[2], numbers[3]);
        }
        Trip trip = Trip.builder()
                .value(Field.PAYMENT_TYPE, row.getAs("payment"))
                .value(Field.TIP_AMOUNT, row.getAs("tip"))
                .build();
        return new Joined(
                row.getAs("has_id"),
                row.getAs("answers"),
                row.getAs("tips"),
                row.getAs("agree"),
                row.getAs("served_by"),
                answer.build(),
                trip);
    }

    /** As text, or null. A whole number is the same id when a tool has made it 17.0, or a double of it. */
    private static Column id(Dataset<Row> table, String name) {
        Column column = col(TripColumns.quoted(name));
        DataType type = table.select(column).schema().fields()[0].dataType();
        Column exact = type instanceof DoubleType || type instanceof FloatType
                ? functions
                        .when(
                                column.equalTo(functions.rint(column)),
                                column.try_cast("decimal(38,0)").cast("string"))
                        .otherwise(column.cast("string"))
                : column.cast("string");
        return functions.nullif(
                functions.regexp_replace(functions.trim(exact), "^(-?\\d+)\\.0+$", "$1"), functions.lit(""));
    }

    private static Column optional(Dataset<Row> table, String name) {
        return (Stream.of(table.columns()).anyMatch(name::equalsIgnoreCase) ? col(name) : functions.lit(null))
                .cast("string");
    }
}
