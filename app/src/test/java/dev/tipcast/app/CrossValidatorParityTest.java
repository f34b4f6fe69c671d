package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.Axis;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Search;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Training;
import dev.tipcast.domain.training.TuningResult;
import dev.tipcast.evaluation.measure.SparkMeasurer;
import dev.tipcast.features.SparkExampleMaker;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.reading.SparkTripReader;
import dev.tipcast.modeling.training.SparkTrainer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.Evaluator;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the tuner, shared fits included, against MLlib's own on the same folds. */
@Tag("slow")
class CrossValidatorParityTest {
    private static final int FOLDS = 3;
    private static final List<Feature> FEATURES =
            List.of(Feature.TRIP_DISTANCE, Feature.FARE_AMOUNT, Feature.PICKUP_HOUR);

    private static SparkSession spark;
    private static Examples<Dataset<Row>> examples;

    @BeforeAll
    static void encodeTrips(@TempDir Path folder) {
        Cli.run("simulate", "--rows", 3000, "--out", folder.resolve("trips")).succeeded();
        spark = SparkSession.active();
        RawTrips<Dataset<Row>> raw =
                new SparkTripReader(spark).read(List.of(folder.resolve("trips").toString()));
        examples = new SparkExampleMaker()
                .prepare(
                        new SparkTripCleaner().clean(raw, RuleSet.standard()),
                        Optional.empty(),
                        ExamplePlan.builder().features(FEATURES).seed(1).build());
    }

    @Test
    void logisticRegressionByAuc() {
        LogisticRegression model = new LogisticRegression().setMaxIter(3).setElasticNetParam(0.1);
        compare("logistic", Metric.AUC, model, new BinaryClassificationEvaluator().setNumBins(0), 1e-5);
    }

    @Test
    void linearRegressionByRmse() {
        compare(
                "linear",
                Metric.RMSE,
                new LinearRegression().setMaxIter(3).setElasticNetParam(0.1),
                new RegressionEvaluator(),
                1e-8);
    }

    private static void compare(
            String algorithm, Metric metric, Estimator<?> estimator, Evaluator evaluator, double tolerance) {
        SparkTrainer trainer = new SparkTrainer(spark);
        Search search = Search.builder()
                .metric(metric)
                .folds(FOLDS)
                .putAxes("reg_param", new Axis.Values(List.of(0.5, 0.001)))
                .putAxes("tolerance", new Axis.Values(List.of(1e-5, 1e-7)))
                .build();
        ModelSpec spec = ModelSpec.builder()
                .name("tuned")
                .task(metric.task())
                .algorithm(trainer.algorithm(algorithm))
                .features(FEATURES)
                .settings(Settings.NONE.with("iterations", 3).with("elastic_net", 0.1))
                .clipTips(false)
                .search(search)
                .build();
        TuningResult ours = new Training<>(trainer, new SparkMeasurer(), Progress.SILENT)
                .train(examples, List.of(spec), 1, false)
                .models()
                .get(0)
                .tuning()
                .orElseThrow();

        ParamMap[] grid = search.candidates(1).stream()
                .map(settings -> new ParamMap()
                        .put(estimator.getParam("regParam"), settings.number("reg_param"))
                        .put(estimator.getParam("tol"), settings.number("tolerance")))
                .toArray(ParamMap[]::new);
        double[] theirs = new CrossValidator()
                .setEstimator(estimator)
                .setEvaluator(evaluator)
                .setEstimatorParamMaps(grid)
                .setNumFolds(FOLDS)
                .setFoldCol("fold")
                .setParallelism(2)
                .fit(trainingTrips(metric.task()))
                .avgMetrics();

        assertThat(ours.candidates().stream()
                        .mapToDouble(TuningResult.Candidate::meanScore)
                        .toArray())
                .containsExactly(theirs, within(tolerance));
        assertThat(Math.abs(theirs[0] - theirs[2])).isGreaterThan(10 * tolerance);
    }

    private static Dataset<Row> trainingTrips(Task task) {
        List<Row> rows = examples.table().collectAsList().stream()
                .map(row -> Example.unpack(row.<byte[]>getAs(0)))
                .filter(Slice.of(Part.TRAIN)::holds)
                .map(example -> RowFactory.create(
                        task.label(example.tip()),
                        Vectors.dense(example.input()[0], example.input()[1], example.input()[2]),
                        IntStream.range(0, FOLDS)
                                .filter(fold -> Slice.fold(fold, FOLDS).holds(example))
                                .sum()))
                .toList();
        return spark.createDataFrame(
                rows,
                new StructType()
                        .add("label", DataTypes.DoubleType)
                        .add("features", SQLDataTypes.VectorType())
                        .add("fold", DataTypes.IntegerType));
    }
}
