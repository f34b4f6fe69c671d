package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.Toy;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.evaluation.ModelSelection;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModelSelectionTest {
    private final Toy<List<Double>> toy = Toy.onEntries();

    private static ModelSpec sized(String name, int size) {
        return Toy.spec(name, "toy").settings(Settings.NONE.with("size", size)).build();
    }

    private ModelPlan plan(ModelSpec... specs) {
        return new ModelPlan(Recipe.builder().name("toy").addModels(specs).build(), toy, Set.of(Field.FARE_AMOUNT));
    }

    @Test
    void choosesAndCalibratesOnValidationTripsWhateverTheTestTripsSay() {
        Examples<List<Double>> examples = Toy.examples(0, 10, 20);
        Fitted trained = new ModelFitter<>(toy, toy, examples, 1, Progress.SILENT)
                .fit(
                        plan(sized("best-on-test", 20), sized("best-on-validation", 10))
                                .specs(),
                        false);

        List<TipModel> amounts = new ModelSelection(toy, examples)
                        .select(
                                trained.models(),
                                List.of(),
                                Map.of(),
                                true,
                                Invented.provenance(),
                                Evaluator.Watcher.NONE)
                        .stream()
                        .filter(model -> model.card().task() == Task.TIP_AMOUNT)
                        .toList();

        assertThat(amounts)
                .hasSize(4)
                .filteredOn(model -> model.card().best())
                .singleElement()
                .satisfies(best -> {
                    assertThat(best.card().name()).isEqualTo("best-on-validation");
                    assertThat(best.fitted()
                                    .range()
                                    .bands()
                                    .get(PaymentGroup.CARD)
                                    .above())
                            .isEqualTo(10);
                    assertThat(best.baselines()).containsOnlyKeys("constant-reg", "payment-rule-reg");
                });
    }

    @Test
    void aModelIsJudgedAgainstARuleThatKnowsNoMoreThanIt() {
        Examples<List<Double>> examples = Toy.examples(0, 10, 20);
        Fitted trained = new ModelFitter<>(toy, toy, examples, 1, Progress.SILENT)
                .fit(plan(sized("on-the-fare", 10)).specs(), false);

        assertThat(new ModelSelection(toy, examples)
                        .select(
                                trained.models(),
                                List.of(),
                                Map.of(),
                                true,
                                Invented.provenance(),
                                Evaluator.Watcher.NONE))
                .filteredOn(model -> model.card().name().equals("on-the-fare"))
                .singleElement()
                .satisfies(model -> assertThat(model.card().strongestRule()).hasValue("constant-reg"));
    }

    @Test
    void theBillIsKnownToAModelThatKnowsEveryChargeThatTheTripsHave() {
        List<Feature> bill = List.of(Feature.BILL);
        Set<Field> withTolls = Set.of(Field.FARE_AMOUNT, Field.TOLLS_AMOUNT, Field.VENDOR_ID);

        assertThat(Features.knowsNoMore(bill, List.of(Feature.FARE_AMOUNT), Set.of(Field.FARE_AMOUNT)))
                .isTrue();
        assertThat(Features.knowsNoMore(bill, List.of(Feature.FARE_AMOUNT), withTolls))
                .isFalse();
        assertThat(Features.knowsNoMore(bill, List.of(Feature.BILL_BEFORE_TIP), withTolls))
                .isTrue();
    }

    @Test
    void anAlgorithmThatCannotRunIsReplacedOnlyWhenItWasAlone() {
        ModelSpec blocked = Toy.spec("fast", "native").build();

        assertThat(plan(blocked).specs())
                .extracting(ModelSpec::name)
                .startsWith("gbt-for-fast")
                .doesNotContain("fast");
        assertThat(plan(blocked, sized("other", 1)).specs())
                .extracting(ModelSpec::name)
                .startsWith("other", "constant");
        assertThat(plan(blocked).notices(Invented.ENCODING))
                .extracting(Notice::text)
                .containsExactly("Install the library. The run goes on with MLlib's models.");
    }

    @Test
    void aRunThatLosesEveryModelOfATaskFails() {
        ModelPlan plan = plan(Toy.spec("wild", "toy")
                .settings(Settings.NONE.with("shift", -1.0))
                .build());
        Fitted trained =
                new ModelFitter<>(toy, toy, Toy.examples(0, 0, 0), 1, Progress.SILENT).fit(plan.specs(), false);

        assertThat(plan.withoutSurvivor(trained.modelsOf(plan.recipeSpecs()))).hasValue(Task.TIP_AMOUNT);
    }
}
