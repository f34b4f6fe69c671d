package dev.tipcast.app.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.store.ModelCard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stages among MLlib's own tools. */
class StagesTest {
    /** One fare in twenty cannot be parsed. */
    private static final String TRIPS = """
            SELECT id AS ride, 1 + id % 2 AS payment_type, IF(id % 20 = 7, 'abc', STRING(5 + id % 41)) AS fare_amount,
                   (1 - id % 2) * (5D + id % 41) / 5 AS tip_amount
            FROM range(0, 1200, 1, 2)""";

    private static final String RECIPE = """
            serve_rules: false
            features: [payment_type, fare_amount]
            models:
              - {name: trees, task: tip_amount, algorithm: xgboost, settings: {rounds: 12, learning_rate: 0.5}}
              - name: line
                task: tip_amount
                algorithm: linear
                tuning: {holdout: 0.25, grid: {reg_param: [0.1, 0.2], elastic_net: [0, 1]}}
            """;

    @TempDir
    static Path folder;

    private static Dataset<Row> rides;
    private static TipcastModel fitted;

    @BeforeAll
    static void fit() throws IOException {
        rides = SparkSession.builder()
                .master("local[2]")
                .config("spark.sql.shuffle.partitions", "2")
                .getOrCreate()
                .sql(TRIPS);
        Files.writeString(folder.resolve("recipe.yaml"), RECIPE);
        fitted = estimator("trees").setPredictionCol("prediction").fit(rides);
    }

    private static TipcastEstimator estimator(String model) {
        return new TipcastEstimator()
                .setRecipe(folder.resolve("recipe.yaml").toString())
                .setOnly(model)
                .setHandleInvalid("skip");
    }

    private static TipcastModel copy() {
        return fitted.copy(ParamMap.empty());
    }

    private static ModelCard card(TipcastModel stage, String name) {
        return stage.models().stream()
                .map(model -> model.card())
                .filter(card -> card.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anEvaluatorMeasuresTheRowsThatCanBeParsed() {
        Dataset<Row> scored = fitted.transform(rides);

        assertThat(new RegressionEvaluator().setLabelCol("tip_amount").evaluate(scored))
                .isLessThan(0.3);
        assertThat(scored.count()).isEqualTo(1140);
        assertThat(scored.columns()).contains("prediction").doesNotContain("predicted_tip");
        assertThat(scored.schema()).isEqualTo(fitted.transformSchema(rides.schema()));
    }

    @Test
    void aRowThatCannotBeParsedIsKeptOrFailsTheJob() {
        Dataset<Row> kept = copy().setHandleInvalid("keep").transform(rides);
        TipcastModel strict = copy().setHandleInvalid("error");

        assertThat(kept.where("prediction IS NULL").count()).isEqualTo(60);
        assertThat(strict.transform(rides.where("ride < 7")).count()).isEqualTo(7);
        assertThatThrownBy(() -> strict.transform(rides).count()).hasMessageContainingAll("abc", "handleInvalid");
        assertThatThrownBy(() -> copy().setHandleInvalid("drop")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFitStopsAtAsManySuchRowsAsItWasTold() {
        Dataset<Row> oneBadRow = rides.where("ride % 20 != 7 OR ride = 7");

        assertThatThrownBy(() -> estimator("trees").setHandleInvalid("keep").fit(rides))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("abc");
        assertThatThrownBy(() -> estimator("trees").setHandleInvalid("error").fit(oneBadRow))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("abc");
    }

    @Test
    void aPredictionColumnThatIsTakenIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> estimator("trees").setPredictionCol("RIDE").fit(rides))
                .hasMessageContaining("RIDE already exists");
        assertThatThrownBy(() -> copy().setPredictionCol("tip_median").transform(rides))
                .hasMessageContaining("tip_median already exists");
        assertThatThrownBy(() -> copy().setPredictionCol("").transform(rides)).hasMessageContaining("is empty");
    }

    @Test
    void aCrossValidatorChoosesTheDepthAndItsResultIsSaved() throws IOException {
        TipcastEstimator estimator = estimator("trees").setPredictionCol("prediction");
        String saved = folder.resolve("validated").toString();

        new CrossValidator()
                .setEstimator(estimator)
                .setEstimatorParamMaps(new ParamGridBuilder()
                        .addGrid(estimator.maxDepth(), new int[] {2, 5})
                        .build())
                .setEvaluator(new RegressionEvaluator().setLabelCol("tip_amount"))
                .setNumFolds(2)
                .fit(rides)
                .save(saved);
        CrossValidatorModel loaded = CrossValidatorModel.load(saved);

        assertThat(loaded.avgMetrics()[1]).isLessThan(loaded.avgMetrics()[0]);
        assertThat(card((TipcastModel) loaded.bestModel(), "trees").settings().values())
                .containsEntry("max_depth", 5);
        assertThat(loaded.transform(rides).where("prediction IS NOT NULL").count())
                .isEqualTo(1140);
    }

    @Test
    void aHyperparameterLeavesTheRecipesOwnSearch() {
        ModelCard line =
                card(estimator("line").setRegParam(0.001).setMaxIter(40).fit(rides), "line");

        assertThat(line.settings().values()).containsAllEntriesOf(Map.of("reg_param", 0.001, "iterations", 40));
        assertThat(line.tuning().orElseThrow().candidates()).hasSize(2);
    }

    @Test
    void aHyperparameterThatFitsNoModelIsRefused() {
        assertThatThrownBy(() -> estimator("line").setNumTrees(5).fit(rides))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll("numTrees", "no model");
        assertThatThrownBy(() -> estimator("trees").setMaxDepth(0).fit(rides))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("max_depth is '0', but it must be");
    }

    @Test
    void sparkConnectsCopyStaysOnTheLocalDiskWhateverTheDefaultFileSystem() throws IOException {
        SparkSession onHdfs = rides.sparkSession().newSession();
        onHdfs.conf().set("fs.defaultFS", "viewfs://nothing/");
        onHdfs.conf()
                .set("fs.viewfs.mounttable.nothing.link./other", folder.toUri().toString());
        String saved = folder.resolve("off loaded").toString();

        fitted.write().session(onHdfs).saveToLocal(saved);
        TipcastModel loaded = TipcastModel.read().session(onHdfs).loadFromLocal(saved);

        assertThat(loaded.uid()).isEqualTo(fitted.uid());
        assertThat(loaded.transform(rides).collectAsList())
                .isEqualTo(fitted.transform(rides).collectAsList());
    }

    @Test
    void aFilterAndTheChoiceOfColumnsReachTheScan() {
        String files = folder.resolve("rides").toString();
        rides.selectExpr("*", "array(ride) AS unused").write().parquet(files);

        String plan = fitted.transform(rides.sparkSession().read().parquet(files))
                .where("ride = 5")
                .select("ride", "prediction")
                .queryExecution()
                .executedPlan()
                .toString();

        assertThat(plan).contains("EqualTo(ride,5)").doesNotContain("unused");
    }
}
