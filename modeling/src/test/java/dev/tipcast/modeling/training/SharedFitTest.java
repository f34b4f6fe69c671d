package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.modeling.internal.algorithm.BuiltInAlgorithm;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each shortcut of the tuner against the plain way. */
@Tag("slow")
class SharedFitTest {
    private static Fit fit(String algorithm, Task task, Map<String, Object> settings) {
        return InventedExamples.fit(InventedExamples.data(algorithm, task, settings));
    }

    private static double[] narrowed(Fit wide, String algorithm, Map<String, Object> settings) {
        Settings complete =
                InventedExamples.data(algorithm, wide.model().task(), settings).settings();
        return InventedExamples.predictions(
                wide.narrowed(complete).orElseThrow().model());
    }

    private static double[] plain(String algorithm, Task task, Map<String, Object> settings) {
        return InventedExamples.predictions(fit(algorithm, task, settings).model());
    }

    private static double rmse(double[] predicted, Task task) {
        List<Example> test = InventedExamples.test();
        return Math.sqrt(IntStream.range(0, predicted.length)
                .mapToDouble(i -> Math.pow(predicted[i] - task.label(test.get(i).tip()), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void aLongBoostingFitHoldsTheShortOneExactly() {
        Map<String, Object> shorter = Map.of("iterations", 2, "max_depth", 3);
        assertThat(narrowed(fit("gbt", Task.TIPPED, Map.of("iterations", 4, "max_depth", 3)), "gbt", shorter))
                .containsExactly(plain("gbt", Task.TIPPED, shorter), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void aDeepTreeHoldsTheShallowOneExactly(Task task) {
        Map<String, Object> shallow = Map.of("trees", 1, "max_depth", 3);
        assertThat(narrowed(fit("forest", task, Map.of("trees", 1, "max_depth", 7)), "forest", shallow))
                .containsExactly(plain("forest", task, shallow), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void partOfALargeForestIsAsGoodAsASmallForest(Task task) {
        Map<String, Object> small = Map.of("trees", 60, "max_depth", 4);
        double plain = rmse(plain("forest", task, small), task);
        assertThat(rmse(narrowed(fit("forest", task, Map.of("trees", 90, "max_depth", 6)), "forest", small), task))
                .isEqualTo(plain, within(0.05 * plain));
    }

    @Test
    void aLoneTreeNeverSharesWithAForest() {
        Algorithm forest = BuiltInAlgorithm.FOREST;
        assertThat(forest.family(forest.defaults().with("trees", 1))).isNotEqualTo(forest.family(forest.defaults()));
        assertThat(forest.family(forest.defaults().with("trees", 2))).isEqualTo(forest.family(forest.defaults()));
    }

    @ParameterizedTest
    @CsvSource({"logistic,TIPPED", "linear,TIP_AMOUNT"})
    void aToleranceThatWasNeverMetDoesNotMatter(String algorithm, Task task) {
        Fit loose =
                fit(algorithm, task, Map.of("iterations", 3, "reg_param", 0.01, "elastic_net", 0.5, "tolerance", 1e-4));
        Map<String, Object> tight = Map.of("iterations", 3, "reg_param", 0.01, "elastic_net", 0.5, "tolerance", 1e-5);
        assertThat(narrowed(loose, algorithm, tight)).containsExactly(plain(algorithm, task, tight), within(1e-9));
    }

    @Test
    void aToleranceThatWasMetIsFittedAgain() {
        Fit stopped = fit("logistic", Task.TIPPED, Map.of("reg_param", 0.1, "tolerance", 0.01));
        assertThat(stopped.narrowed(Settings.NONE.with("tolerance", 1e-6))).isEmpty();
    }
}
