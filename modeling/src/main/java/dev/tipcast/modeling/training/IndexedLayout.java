package dev.tipcast.modeling.training;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import java.util.Arrays;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.types.Metadata;

/** For trees: one slot for each feature, with categories as indexes. Always dense, since XGBoost misreads sparse. */
final class IndexedLayout implements VectorLayout {
    private static final long serialVersionUID = 1L;

    private final int[] columns;
    private final int[] knownCategories;
    private final int[] arities;
    private final float[] whenMissing;

    /** What stands for a missing number. Unless it is NaN, a missing category becomes one of its own. */
    enum StandIn {
        NAN,
        MEDIAN,
        LOWEST
    }

    IndexedLayout(FitData data, StandIn standIn) {
        columns = data.columns(true);
        knownCategories = new int[columns.length];
        arities = new int[columns.length];
        whenMissing = new float[columns.length];
        for (int slot = 0; slot < columns.length; slot++) {
            EncodedColumn column = data.encoding().columns().get(columns[slot]);
            boolean ownCategory = column.categorical() && column.keepsMissing();
            knownCategories[slot] = column.categories().size();
            arities[slot] = knownCategories[slot] + (ownCategory ? 1 : 0);
            float number =
                    standIn == StandIn.LOWEST && !column.categorical() ? PartialEncoding.UNKNOWN_NUMBER : column.fill();
            whenMissing[slot] =
                    standIn == StandIn.NAN ? Float.NaN : ownCategory ? (float) knownCategories[slot] : number;
        }
    }

    int size() {
        return columns.length;
    }

    /** The encoding's column in this slot. */
    int column(int slot) {
        return columns[slot];
    }

    /** The size of the slot's vocabulary; 0 for a number. */
    int knownCategories(int slot) {
        return knownCategories[slot];
    }

    float whenMissing(int slot) {
        return whenMissing[slot];
    }

    float value(float[] input, int slot) {
        float value = input[columns[slot]];
        return Float.isNaN(value) ? whenMissing[slot] : value;
    }

    /** Of any one feature. */
    int mostCategories() {
        return Arrays.stream(arities).max().orElse(0);
    }

    @Override
    public Vector vector(float[] input) {
        double[] values = new double[columns.length];
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = value(input, slot);
        }
        return Vectors.dense(values);
    }

    @Override
    public Metadata metadata() {
        Attribute[] attributes = Arrays.stream(arities)
                .mapToObj(arity -> arity > 1
                        ? NominalAttribute.defaultAttr().withNumValues(arity)
                        : NumericAttribute.defaultAttr())
                .toArray(Attribute[]::new);
        return new AttributeGroup("features", attributes).toMetadata();
    }
}
