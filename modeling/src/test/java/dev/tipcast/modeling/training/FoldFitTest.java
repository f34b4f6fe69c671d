package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.training.Fit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the fits of a search's folds against MLlib's estimator on the same trips. */
@Tag("slow")
class FoldFitTest {
    private static final Slice FOLD = Slice.fold(0, 3).rest();

    private static FitData data(Map<String, Object> settings, Slice slice) {
        return InventedExamples.data("logistic", Task.TIPPED, settings, slice);
    }

    private static void assertIsMllibs(Fit fit, FitData data) {
        LogisticRegressionModel theirs = new LogisticRegression()
                .setMaxIter(data.settings().whole("iterations"))
                .setRegParam(data.settings().number("reg_param"))
                .setElasticNetParam(data.settings().number("elastic_net"))
                .setTol(data.settings().number("tolerance"))
                .setFitIntercept(data.settings().flag("intercept"))
                .fit(data.oneHotFrame());
        Linear linear = data.linear(theirs.coefficients().toArray(), theirs.intercept());

        assertThat(fit.log().trainingHistory().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(theirs.summary().objectiveHistory(), within(1e-9));
        assertThat(InventedExamples.predictions(fit.model()))
                .containsExactly(
                        InventedExamples.predictions(new FittedModel(Task.TIPPED, linear, Link.LOGISTIC, null)),
                        within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0,0,8,true", "0.1,0,40,true", "0.01,1,10,true", "0.01,0.25,10,false", "0.3,0.8,40,true"})
    void takesTheStepsOfMllibsLogisticRegression(double penalty, double lasso, int iterations, boolean intercept) {
        FitData data = data(
                Map.of(
                        "reg_param",
                        penalty,
                        "elastic_net",
                        lasso,
                        "iterations",
                        iterations,
                        "intercept",
                        intercept,
                        "tolerance",
                        1e-4),
                FOLD);

        assertIsMllibs(InventedExamples.fit(data), data);
    }

    @ParameterizedTest
    @CsvSource({"0.1,0,true", "0.01,0.5,true", "0.1,0.9,false"})
    void solvesLeastSquaresAsMllibDoes(double penalty, double lasso, boolean intercept) {
        FitData data = InventedExamples.data(
                "linear",
                Task.TIP_AMOUNT,
                Map.of("reg_param", penalty, "elastic_net", lasso, "intercept", intercept, "iterations", 7),
                FOLD);
        LinearRegressionModel theirs = new LinearRegression()
                .setRegParam(penalty)
                .setElasticNetParam(lasso)
                .setFitIntercept(intercept)
                .setMaxIter(7)
                .fit(data.oneHotFrame());
        Linear linear = data.linear(theirs.coefficients().toArray(), theirs.intercept());

        assertThat(InventedExamples.predictions(InventedExamples.fit(data).model()))
                .containsExactly(
                        InventedExamples.predictions(new FittedModel(Task.TIP_AMOUNT, linear, Link.IDENTITY, null)),
                        within(1e-9));
    }

    @Test
    void leavesOutCategoriesThatAFoldLacks() {
        FitData few = data(Map.of("reg_param", 0.1, "iterations", 5), Slice.sample(Part.TRAIN, 0.01));

        assertIsMllibs(InventedExamples.fit(few), few);
    }

    @Test
    void aLongFitHoldsTheShortOneAndItsNativeFiles(@TempDir Path folder) throws IOException {
        Fit longer = InventedExamples.fit(data(Map.of("reg_param", 0.01, "iterations", 8), FOLD));
        FitData shorter = data(Map.of("reg_param", 0.01, "iterations", 3, "tolerance", 1e-9), FOLD);

        Fit narrowed = longer.narrowed(shorter.settings()).orElseThrow();
        narrowed.saveNative(folder.resolve("native").toString());

        assertIsMllibs(narrowed, shorter);
        assertThat(LogisticRegressionModel.load(folder.resolve("native").toString())
                        .getMaxIter())
                .isEqualTo(3);
    }

    @Test
    void aFitThatMetItsToleranceHoldsNoLongerOne() {
        FitData loose = data(Map.of("reg_param", 0.1, "tolerance", 0.01), FOLD);

        assertThat(InventedExamples.fit(loose).narrowed(loose.settings().with("tolerance", 1e-9)))
                .isEmpty();
    }

    @Test
    void aFinalFitHoldsNoShorterOne() {
        FitData whole = data(Map.of("reg_param", 0.01, "iterations", 4), Slice.of(Part.TRAIN));

        assertThat(InventedExamples.fit(whole).narrowed(whole.settings().with("iterations", 2)))
                .isEmpty();
    }
}
