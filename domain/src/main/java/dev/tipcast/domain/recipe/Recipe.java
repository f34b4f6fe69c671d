package dev.tipcast.domain.recipe;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.style.ValueStyle;
import java.util.List;
import org.immutables.value.Value;

/** The models that a run trains. */
@Value.Immutable
@ValueStyle
public interface Recipe {
    /** What it is called in provenance. */
    String name();

    /** The models, without the baselines. Fits start in this order. */
    List<ModelSpec> models();

    /** Trees treat a number with at most this many distinct values as a category. Default: 0, off. */
    @Value.Default
    default int maxCategories() {
        return 0;
    }

    /**
     * This recipe with only the named models. The name of a baseline is allowed, and adds nothing.
     *
     * @throws InputFault for a name that is not in the recipe
     */
    default Recipe only(List<String> names) {
        List<String> known = models().stream().map(ModelSpec::name).toList();
        for (String wanted : names) {
            if (!known.contains(wanted) && !Baseline.reserves(wanted)) {
                throw new InputFault(
                        "The recipe '" + name() + "' has no model '" + wanted + "'. " + Spelling.advice(wanted, known));
            }
        }
        return builder()
                .from(this)
                .models(models().stream()
                        .filter(model -> names.contains(model.name()))
                        .toList())
                .build();
    }

    /** Starts a value. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Recipe}. */
    final class Builder extends ImmutableRecipe.Builder {}
}
