package dev.tipcast.domain.recipe;

import dev.tipcast.domain.model.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A way to fit a model, as recipes and the tuner know it. */
public interface Algorithm {
    /** Its name in recipes. */
    String id();

    /** The tasks that it can answer. */
    Set<Task> tasks();

    /** The settings that it takes. */
    List<Parameter> parameters();

    /** Every parameter at its default. */
    default Settings defaults() {
        Settings defaults = Settings.NONE;
        for (Parameter parameter : parameters()) {
            defaults = defaults.with(parameter.name(), parameter.fallback());
        }
        return defaults;
    }

    /** What complete settings must have in common to share one fit: by default, all that does not nest. */
    default Settings family(Settings settings) {
        Map<String, Object> fixed = new LinkedHashMap<>(settings.values());
        parameters().stream().filter(Parameter::nests).map(Parameter::name).forEach(fixed::remove);
        return new Settings(fixed);
    }
}
