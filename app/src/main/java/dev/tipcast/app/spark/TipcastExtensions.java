package dev.tipcast.app.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Adds the SQL function {@code tipcast_predict(trip, model)} to every session, for PySpark and plain SQL. Spark finds
 * this class by itself in a jar that it starts with. For one that is added later, call
 * {@link SparkTipcast#registerFunction}.
 *
 * <pre>{@code
 * SELECT id, tipcast_predict(struct(*), 'tipcast-runs').predicted_tip FROM rides
 * }</pre>
 *
 * <p>{@code trip} is a struct or a map, with any names and types that a table of trips may have. {@code model} is the
 * constant location of a store, a run or a model, which the driver loads when the query is planned. A third argument,
 * such as {@code map('utc', 'true', 'timeZone', 'America/Chicago')}, gives the time options of {@link TipcastModel}.
 * The result is a struct of the columns that {@code score} adds.
 */
public final class TipcastExtensions implements SparkSessionExtensionsProvider {
    /** For Spark. */
    public TipcastExtensions() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        PredictFunction.inject(extensions);
        return BoxedUnit.UNIT;
    }
}
