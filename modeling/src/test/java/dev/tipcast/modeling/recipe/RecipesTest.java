package dev.tipcast.modeling.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.recipe.Search;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipesTest {
    private static final String MODEL =
            "features: [fare_amount]\nmodels:\n  - name: mine\n    task: tipped\n    algorithm: forest\n";

    @TempDir
    Path folder;

    private Recipe load(String yaml, Charset charset) throws IOException {
        return Recipes.load(
                Files.writeString(folder.resolve("mine.yaml"), yaml, charset).toString());
    }

    @Test
    void theWalkthroughHasItsSeventeenModelsAndTheirGrids() {
        List<ModelSpec> models = Recipes.load("walkthrough").models();

        assertThat(models).hasSize(17).allMatch(model -> model.features().size() == 10);
        assertThat(models.stream()
                        .flatMap(model -> model.search().stream())
                        .map(search -> search.candidates(0).size()))
                .containsExactly(16, 16, 8, 18, 16, 6, 4);
    }

    @Test
    void quickIsTheXgboostOfTheDefaultRecipe() {
        assertThat(Recipes.load("quick").models())
                .isEqualTo(Recipes.load("default")
                        .only(List.of("xgboost", "xgboost-reg"))
                        .models());
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "quick", "walkthrough"})
    void aPrintedRecipeReadsBackEvenAsWindowsSavesIt(String name) throws IOException {
        assertThat(load(Recipes.text(name).replace("\n", "\r\n"), StandardCharsets.UTF_16)
                        .models())
                .isEqualTo(Recipes.load(name).models());
    }

    @Test
    void readsARandomSearchOverIntervals() throws IOException {
        Search search = load(
                        MODEL
                                + "    tuning: {random: 4, holdout: 0.2, metric: f1, grid: {trees: {min: 2, max: 9}, row_share: [5e-1]}}",
                        StandardCharsets.UTF_8)
                .models()
                .get(0)
                .search()
                .orElseThrow();

        assertThat(search.scoredSlices()).containsExactly(Slice.sample(Part.TRAIN, 0.2));
        assertThat(search.candidates(1))
                .hasSize(4)
                .allMatch(drawn -> drawn.whole("trees") <= 9 && drawn.number("row_share") == 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            setings: {trees: 5} | line 6, column 5: 'setings' is not a key of an item of models. Did you mean 'settings'?
            settings: {tres: 5} | line 6, column 16: 'tres' is not a key of settings. Did you mean 'trees'?
            settings: {trees: 0} | line 6, column 23: trees is '0', but it must be a whole number from 1 to 2000.
            settings: {trees: 2.5} | must be a whole number
            settings: {row_share: .nan} | must be a number from 0.001 to 1
            settings: {trees: 5, trees: 6} | trees is given twice
            features: [total_amount] | line 6, column 16: total_amount would leak the tip
            features: [tip_class] | tip_class would leak the tip
            features: [] | needs a list with at least one item
            tuning: {metric: rmse, grid: {trees: [2]}} | 'rmse' is not a metric for tuning tipped
            tuning: {folds: 3} | tuning needs the key 'grid'
            tuning: {grid: {trees: {min: 2, max: 9}}} | an interval needs a random search
            tuning: {grid: {trees: &n [2,3,4,5,6,7,8,9,10,11,12], max_depth: *n, max_bins: *n}} | the grid has 1,331 candidates
            settings: {trees: [ | this is not valid YAML
            """)
    void refusesAFaultWithItsPlace(String line, String message) {
        assertThatThrownBy(() -> load(MODEL + "    " + line, StandardCharsets.UTF_8))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining("mine.yaml, line ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "mine,../up,cannot name a model's folder",
        "mine,payment-rule,is taken",
        "forest,linear,cannot answer the task tipped"
    })
    void refusesAModelThatCouldNotBeTrainedOrSaved(String good, String bad, String message) {
        assertThatThrownBy(() -> load(MODEL.replace(good, bad), StandardCharsets.UTF_8))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining(message);
    }

    @Test
    void offersTheNearestName() {
        assertThatThrownBy(() -> Recipes.load("walkthru")).hasMessageContaining("neither a local file nor built in");
        assertThatThrownBy(() -> Recipes.load("quick").only(List.of("xgbost")))
                .hasMessageContaining("Did you mean 'xgboost'?");
    }
}
