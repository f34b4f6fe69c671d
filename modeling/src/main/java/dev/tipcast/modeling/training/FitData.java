package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.run.FitSample;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.FitRequest;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;

/** The examples of one fit, in the shapes that libraries take, and the way back from a library's model. */
public final class FitData {
    private static final long FEW_TRIPS = 500_000;

    /** Below this, a second task costs MLlib's trees more than it saves. */
    private static final long VERY_FEW_TRIPS = 100_000;

    /** They are predicted after every round, and more would hardly move the round at which a fit stops. */
    private static final double MOST_WATCHED = 40_000;

    private final Examples<Dataset<Row>> examples;
    private final FitRequest request;

    FitData(Examples<Dataset<Row>> examples, FitRequest request) {
        this.examples = examples;
        this.request = request;
    }

    public Task task() {
        return request.task();
    }

    /** A value for each of the algorithm's parameters. */
    public Settings settings() {
        return request.settings();
    }

    /** For the algorithm's own randomness. */
    public long seed() {
        return request.seed();
    }

    /** Says what each number of an example's input is. */
    public Encoding encoding() {
        return examples.encoding();
    }

    /** The columns of the encoding that the model may read, one for each of its features. */
    public int[] columns() {
        return columns(false);
    }

    /** The trips to fit on. */
    public JavaRDD<Example> examples() {
        return packed().filter(sample()::holds).map(Example::unpack);
    }

    /** The trips to fit on, as {@code label} and {@code features} for MLlib's linear models: categories are one-hot. */
    public Dataset<Row> oneHotFrame() {
        return frame(new OneHotLayout(this, false));
    }

    /** The predictor with these coefficients, one for each number of the vectors of {@link #oneHotFrame}. */
    public Linear linear(double[] coefficients, double intercept) {
        return new OneHotLayout(this, false).linear(coefficients, intercept);
    }

    FitRequest request() {
        return request;
    }

    FitData with(Settings other) {
        return new FitData(examples, request.with(other));
    }

    SparkSession spark() {
        return examples.table().sparkSession();
    }

    FitSample sample() {
        return new FitSample(examples, request);
    }

    /** The packed examples to fit on, and among them the validation examples to watch the loss on. */
    JavaRDD<byte[]> packedWithValidation() {
        Slice validation =
                Slice.sample(Part.VALIDATION, MOST_WATCHED / examples.counts().validation());
        FitSample sample = sample();
        return packed().filter(packed -> validation.holds(packed) || sample.holds(packed));
    }

    private JavaRDD<byte[]> packed() {
        return packed(examples);
    }

    static JavaRDD<byte[]> packed(Examples<Dataset<Row>> examples) {
        return examples.table().queryExecution().toRdd().toJavaRDD().map(row -> row.getBinary(0));
    }

    JavaRDD<Example> rows(VectorLayout layout) {
        boolean alone = layout.prefersOnePartition()
                ? examples.counts().fitted() * sample().share() < FEW_TRIPS
                : sample().share() < 1 && sample().trips() < VERY_FEW_TRIPS;
        return alone ? examples().coalesce(1) : examples();
    }

    /** The columns {@code label} and {@code features}. Their metadata saves MLlib a pass to find sizes and classes. */
    Dataset<Row> frame(VectorLayout layout) {
        Task task = task();
        Metadata label = task == Task.TIPPED
                ? NominalAttribute.defaultAttr().withNumValues(2).toMetadata()
                : Metadata.empty();
        StructType schema = new StructType()
                .add("label", DataTypes.DoubleType, false, label)
                .add("features", SQLDataTypes.VectorType(), false, layout.metadata());
        return spark().createDataFrame(
                        rows(layout)
                                .map(example ->
                                        RowFactory.create(task.label(example.tip()), layout.vector(example.input()))),
                        schema);
    }

    /** The encoding's column for each feature. A number that also has a categorical column has that one last. */
    int[] columns(boolean preferCategories) {
        if (request.allFeatures().isEmpty()) {
            throw new InputFault("the trips have none of its features");
        }
        List<FeatureDefinition> encoded =
                encoding().columns().stream().map(EncodedColumn::definition).toList();
        return request.allFeatures().stream()
                .mapToInt(preferCategories ? encoded::lastIndexOf : encoded::indexOf)
                .toArray();
    }
}
