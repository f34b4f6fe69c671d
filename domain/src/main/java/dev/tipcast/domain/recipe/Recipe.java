package dev.tipcast.domain.recipe;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.immutables.value.Value;

/** The models that a run trains. */
@Value.Immutable
@ValueStyle
public interface Recipe {
    /** What it is called in provenance. */
    String name();

    /** The models, without the baselines. Fits start in this order. */
    List<ModelSpec> models();

    /**
     * At most one model of trees for each task, fitted on trips with fields hidden at random. It answers in the best
     * model's place when a caller knows only some fields. Default: none.
     */
    @Value.Default
    default List<ModelSpec> partialModels() {
        return List.of();
    }

    /**
     * Whether a run without a sample of its own fits on only as many trips as improve the validation figures, and
     * lets trees on few trips split more readily. Default:
     * false, it fits on all.
     */
    @Value.Default
    default boolean growsSample() {
        return false;
    }

    /**
     * Whether the models of the amount are hurdle models: fitted on the tipped trips, and multiplied by the probability from the
     * run's best model for {@link Task#TIPPED}. The mean then agrees with the rest of the answer. Default: false.
     */
    @Value.Default
    default boolean hurdle() {
        return false;
    }

    /**
     * Whether a baseline that knows no more than the best model, and clearly beats it on the validation trips, takes its place as
     * the run's best. Default: true.
     */
    @Value.Default
    default boolean servesRules() {
        return true;
    }

    /** Trees treat a number with at most this many distinct values as a category. Default: 0, off. */
    @Value.Default
    default int maxCategories() {
        return 0;
    }

    /**
     * This recipe with only the named models. The name of a baseline is allowed, and adds nothing. A
     * {@link #hurdle} model needs a probability, so unless one is named it brings the first model of that task with it.
     *
     * @throws InputFault for a name that is not in the recipe
     */
    default Recipe only(List<String> names) {
        List<String> known = models().stream().map(ModelSpec::name).toList();
        for (String wanted : names) {
            if (!known.contains(wanted) && !SimpleRule.isBaseline(wanted)) {
                throw new InputFault(
                        "The recipe '" + name() + "' has no model '" + wanted + "'. " + Spelling.advice(wanted, known));
            }
        }
        Set<Task> named = models().stream()
                .filter(model -> names.contains(model.name()))
                .map(ModelSpec::task)
                .collect(Collectors.toSet());
        Optional<ModelSpec> probability = models().stream()
                .filter(model -> hurdle() && model.task() == Task.TIPPED && named.equals(Set.of(Task.TIP_AMOUNT)))
                .findFirst();
        return builder()
                .from(this)
                .models(models().stream()
                        .filter(model -> names.contains(model.name()) || probability.equals(Optional.of(model)))
                        .toList())
                .build();
    }

    /**
     * Refuses a recipe whose models could not be told apart.
     *
     * @throws InputFault for a name that is used twice, or is a baseline's
     */
    @Value.Check
    default void check() {
        RecipeChecks.check(this);
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Recipe}. */
    final class Builder extends ImmutableRecipe.Builder {}
}
