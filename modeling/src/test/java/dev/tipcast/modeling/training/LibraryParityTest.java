package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.internal.summary.LineSums;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.trip.PaymentGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.classification.GBTClassificationModel;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.classification.RandomForestClassificationModel;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.regression.GBTRegressionModel;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.ml.regression.RandomForestRegressionModel;
import org.apache.spark.mllib.linalg.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A model that was saved and loaded again predicts what the library that fitted it does. */
@Tag("slow")
class LibraryParityTest {
    @TempDir
    Path folder;

    static Stream<Arguments> mllib() {
        Map<String, Object> penalty = Map.of("iterations", 8, "reg_param", 0.01, "elastic_net", 0.3);
        Map<String, Object> forest = Map.of("trees", 5, "max_depth", 6);
        Map<String, Object> boosting = Map.of("iterations", 3, "max_depth", 4);
        return Stream.of(
                mllib("logistic", Task.TIPPED, penalty, LogisticRegressionModel::load),
                mllib("linear", Task.TIP_AMOUNT, penalty, LinearRegressionModel::load),
                mllib("forest", Task.TIPPED, forest, RandomForestClassificationModel::load),
                mllib("forest", Task.TIP_AMOUNT, forest, RandomForestRegressionModel::load),
                mllib("gbt", Task.TIPPED, boosting, GBTClassificationModel::load),
                mllib("gbt", Task.TIP_AMOUNT, boosting, GBTRegressionModel::load));
    }

    private static Arguments mllib(
            String algorithm, Task task, Map<String, Object> settings, Function<String, Transformer> load) {
        return Arguments.of(algorithm, task, settings, load);
    }

    @ParameterizedTest
    @MethodSource("mllib")
    void mllibsOwnTransformAgrees(
            String algorithm, Task task, Map<String, Object> settings, Function<String, Transformer> load)
            throws IOException {
        FitData data = InventedExamples.data(algorithm, task, settings);
        FittedModel reloaded = fitSaveAndLoad(data);
        VectorLayout layout = reloaded.predictor() instanceof Linear
                ? new OneHotLayout(data, false)
                : new IndexedLayout(data, IndexedLayout.StandIn.MEDIAN);

        double[] expected = load
                .apply(nativeFolder())
                .transform(InventedExamples.data(algorithm, task, Map.of(), Slice.of(Part.TEST))
                        .frame(layout))
                .collectAsList()
                .stream()
                .mapToDouble(row -> task == Task.TIPPED
                        ? row.<Vector>getAs("probability").apply(1)
                        : row.<Double>getAs("prediction"))
                .toArray();

        assertAgrees(reloaded, expected, 1e-9);
    }

    @Test
    void mllibsOwnPredictAgreesForGradientDescent() throws IOException {
        FitData data = InventedExamples.data("linear-sgd", Task.TIP_AMOUNT, Map.of("iterations", 10));
        FittedModel reloaded = fitSaveAndLoad(data);
        OneHotLayout layout = new OneHotLayout(data, true);
        var own = org.apache.spark.mllib.regression.LinearRegressionModel.load(
                data.spark().sparkContext(), nativeFolder());

        assertAgrees(
                reloaded,
                InventedExamples.test().stream()
                        .mapToDouble(example -> own.predict(Vectors.fromML(layout.vector(example.input()))))
                        .toArray(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"TIPPED,1,true", "TIP_AMOUNT,2,true", "TIP_AMOUNT,1,false"})
    void xgboostItselfAgreesWithMissingValuesAndUnseenZones(Task task, int workers, boolean learnsMissing)
            throws IOException, XGBoostError {
        FitData data = InventedExamples.data(
                "xgboost",
                task,
                Map.of(
                        "rounds",
                        150,
                        "learning_rate",
                        0.2,
                        "early_stopping_rounds",
                        5,
                        "workers",
                        workers,
                        "learn_missing",
                        learnsMissing));
        FittedModel reloaded = fitSaveAndLoad(data);
        List<Example> test = InventedExamples.test();
        float[] cells = new float[4 * test.size()];
        IntStream.range(0, test.size())
                .forEach(row -> System.arraycopy(test.get(row).input(), 0, cells, 4 * row, 4));
        Booster own = XGBoost.loadModel(nativeFolder() + "/xgboost.json");

        float[][] expected = own.predict(new DMatrix(cells, test.size(), 4, Float.NaN));

        assertAgrees(
                reloaded, Arrays.stream(expected).mapToDouble(row -> row[0]).toArray(), 1e-5);
        assertThat(((TreeEnsemble) reloaded.predictor()).trees())
                .as("stopped early")
                .hasSizeBetween(5, 100);
    }

    @Test
    void aMissingValueGoesWhereItsStandInWentInTheFit() {
        FitData data = InventedExamples.data("xgboost", Task.TIP_AMOUNT, Map.of("rounds", 30, "learn_missing", false));
        IndexedLayout layout = new IndexedLayout(data, IndexedLayout.StandIn.LOWEST);
        FittedModel model = InventedExamples.fit(data).model();

        assertThat(InventedExamples.test()).anyMatch(example -> Float.isNaN(example.input()[1]));
        for (Example example : InventedExamples.test()) {
            float[] standIns = example.input().clone();
            IntStream.range(0, layout.size())
                    .forEach(slot -> standIns[layout.column(slot)] = layout.value(example.input(), slot));
            assertThat(model.predict(example.input())).isEqualTo(model.predict(standIns));
        }
    }

    @Test
    void thePaymentRuleIsTheLeastSquaresShareOfTheFare() throws IOException {
        List<Example> card = InventedExamples.ALL.stream()
                .filter(example -> example.part() == Part.TRAIN && example.payment() == PaymentGroup.CARD)
                .toList();
        double share = card.stream()
                        .mapToDouble(example -> example.tip() * example.fare())
                        .sum()
                / card.stream()
                        .mapToDouble(example -> Math.pow(example.fare(), 2))
                        .sum();

        FittedModel rule = fitSaveAndLoad(InventedExamples.data("payment-rule", Task.TIP_AMOUNT, Map.of()));

        assertThat(rule.predict(new float[] {0, 3, 20, 1})).isEqualTo(20 * share, within(1e-9));
    }

    @Test
    void theRulesOnTheBillFindTheLineAndTheCommonestShare() throws IOException {
        LineSums card = new LineSums();
        InventedExamples.ALL.stream()
                .filter(example -> example.part() == Part.TRAIN && example.payment() == PaymentGroup.CARD)
                .forEach(example -> card.add(example.fare(), example.tip()));

        FittedModel line = fitSaveAndLoad(InventedExamples.data("bill-line", Task.TIP_AMOUNT, Map.of()));
        FittedModel share = InventedExamples.fit(InventedExamples.data("bill-share", Task.TIP_AMOUNT, Map.of()))
                .model();

        assertThat(card.slope()).isBetween(0.14, 0.18);
        assertThat(line.predict(new float[] {0, 3, 20, 1}))
                .isEqualTo(card.intercept() + 20 * card.slope(), within(1e-9));
        assertThat(share.predict(new float[] {1, 3, 20, 1})).isZero();
    }

    @Test
    void aSampleKeepsRareKindsAndHoldsEverySmallerOne() {
        List<Example> small =
                InventedExamples.data("gbt", Task.TIPPED, Map.of("max_trips", 100))
                        .examples()
                        .map(Example::pack)
                        .collect()
                        .stream()
                        .map(Example::unpack)
                        .toList();
        List<Float> larger = InventedExamples.data("gbt", Task.TIPPED, Map.of("max_trips", 2500))
                .examples()
                .map(Example::draw)
                .collect();

        // Each of the 40 zones is a rare kind here, and trips without a zone are not.
        assertThat(small).filteredOn(example -> example.input()[1] == 5).hasSizeBetween(40, 80);
        assertThat(small).filteredOn(example -> Float.isNaN(example.input()[1])).hasSizeLessThan(25);
        assertThat(larger)
                .hasSizeBetween(2400, 2600)
                .containsAll(small.stream().map(Example::draw).toList());
    }

    @Test
    void xgboostTakesNoMoreWorkersThanCanStartTogether() {
        assertThat(XgboostCluster.workers(InventedExamples.SPARK.sparkContext(), 200, 1e9))
                .isEqualTo(2);
        assertThat(XgboostCluster.trackerAddress(InventedExamples.SPARK.sparkContext()))
                .isEqualTo("127.0.0.1");
    }

    @Test
    void gradientDescentThatDivergesSaysSo() {
        assertThatThrownBy(() -> InventedExamples.fit(
                        InventedExamples.data("linear-sgd", Task.TIP_AMOUNT, Map.of("iterations", 5, "step", 50.0))))
                .hasMessageContaining("diverged");
    }

    private static void assertAgrees(FittedModel model, double[] expected, double tolerance) {
        assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(5);
        assertThat(InventedExamples.predictions(model)).containsExactly(expected, within(tolerance));
    }

    private String nativeFolder() {
        return folder.resolve("native").toString();
    }

    private FittedModel fitSaveAndLoad(FitData data) throws IOException {
        Fit fit = InventedExamples.fit(data);
        fit.saveNative(nativeFolder());
        return InventedExamples.savedAndLoaded(data, fit, folder.resolve("store"))
                .fitted();
    }
}
