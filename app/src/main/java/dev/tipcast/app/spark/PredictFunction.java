package dev.tipcast.app.spark;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.ingestion.internal.catalog.SparkRowValues;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.modeling.internal.scoring.PredictionRows;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The SQL function {@code tipcast_predict}, as it runs on an executor.
 */
record PredictFunction(RowPredictor predictor) implements Function1<Object, Row>, Serializable {
    private static final String NAME = "tipcast_predict";

    /** One value, since Spark warns when a function is replaced by another. */
    private static final Tuple3<FunctionIdentifier, ExpressionInfo, Function1<Seq<Expression>, Expression>> DEFINITION =
            new Tuple3<>(
                    new FunctionIdentifier(NAME),
                    new ExpressionInfo(TipcastExtensions.class.getName(), NAME),
                    PredictFunction::build);

    static void inject(SparkSessionExtensions extensions) {
        extensions.injectFunction(DEFINITION);
    }

    static void register(SparkSession spark) {
        spark.sessionState().functionRegistry().createOrReplaceTempFunction(NAME, PredictFunction::build, "java_udf");
    }

    private static Expression build(Seq<Expression> arguments) {
        if (arguments.size() < 2
                || arguments.size() > 3
                || !(arguments.apply(0).dataType() instanceof StructType
                        || arguments.apply(0).dataType() instanceof MapType)
                || !(arguments.apply(1).foldable() && arguments.apply(1).dataType() instanceof StringType)) {
            throw new InputFault(
                    "tipcast_predict takes a trip as a struct or a map, and a model's location as a constant:"
                            + " tipcast_predict(struct(*), 'tipcast-runs').");
        }
        Engine engine = Engine.on(SparkSession.active());
        Forecaster forecaster = Forecaster.of(
                engine.store().load(String.valueOf(arguments.apply(1).eval(null))));
        ReadOptions reading = arguments.size() == 3 ? TimeParams.fromSql(arguments.apply(2)) : engine.reading();
        PredictFunction function = new PredictFunction(RowPredictor.of(engine.withReading(reading), forecaster, false));
        return new ScalaUDF(
                function,
                PredictionRows.schema(forecaster, false),
                CollectionConverters.asScala(List.of(arguments.apply(0))).toList(),
                scala.collection.immutable.List$.MODULE$.empty(),
                Option.empty(),
                Option.apply(NAME),
                true,
                true);
    }

    @Override
    public Row apply(@Nullable Object trip) {
        if (trip instanceof Row struct) {
            return predictor.answer(List.of(struct.schema().fieldNames()), new SparkRowValues(struct));
        }
        Map<?, ?> entries =
                trip instanceof scala.collection.Map<?, ?> map ? CollectionConverters.asJava(map) : Map.of();
        return predictor.answer(
                entries.keySet().stream().map(String::valueOf).toList(),
                new SparkRowValues(RowFactory.create(entries.values().toArray())));
    }
}
