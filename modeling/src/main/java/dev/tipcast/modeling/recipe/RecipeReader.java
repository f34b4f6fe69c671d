package dev.tipcast.modeling.recipe;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Baseline;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.modeling.training.SparkTrainer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a YAML document into a recipe, and refuses whatever could not be trained. */
final class RecipeReader {
    private static final Pattern FOLDER_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
    private static final Parameter MAX_CATEGORIES = Parameter.whole("max_categories", 0, 0, 256);

    private RecipeReader() {}

    static Recipe read(String name, YamlValue document) {
        YamlValue.Entries recipe = document.entries(List.of("features", "max_categories", "clip_tips", "models"));
        List<Feature> features = features(recipe.required("features"));
        boolean clipTips = recipe.optional("clip_tips").map(YamlValue::flag).orElse(true);
        Recipe.Builder result = Recipe.builder().name(name);
        recipe.optional("max_categories").ifPresent(limit -> result.maxCategories((int) limit.number(MAX_CATEGORIES)));
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (YamlValue item : recipe.required("models").items()) {
            YamlValue.Entries model =
                    item.entries(List.of("name", "task", "algorithm", "features", "settings", "tuning"));
            result.addModels(model(model)
                    .name(modelName(model.required("name"), names))
                    .features(model.optional("features")
                            .map(RecipeReader::features)
                            .orElse(features))
                    .clipTips(clipTips)
                    .build());
        }
        return result.build();
    }

    private static ModelSpec.Builder model(YamlValue.Entries model) {
        Task task = model.required("task").oneOf("a task", List.of(Task.values()), Task::id);
        Algorithm algorithm =
                model.required("algorithm").oneOf("an algorithm", SparkTrainer.algorithms(), Algorithm::id);
        if (!algorithm.tasks().contains(task)) {
            throw model.required("algorithm")
                    .fault(algorithm.id() + " cannot answer the task " + task.id() + ". Use one of: "
                            + SparkTrainer.algorithms().stream()
                                    .filter(other -> other.tasks().contains(task))
                                    .map(Algorithm::id)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return ModelSpec.builder()
                .task(task)
                .algorithm(algorithm)
                .settings(new Settings(model.optional("settings")
                        .map(settings -> byParameter(settings, algorithm, YamlValue::value))
                        .orElse(Map.of())))
                .search(model.optional("tuning").map(tuning -> SearchReader.read(tuning, task, algorithm)));
    }

    /** Reads a mapping whose keys are the algorithm's parameters. */
    static <V> Map<String, V> byParameter(
            YamlValue mapping, Algorithm algorithm, BiFunction<YamlValue, Parameter, V> read) {
        YamlValue.Entries entries = mapping.entries(
                algorithm.parameters().stream().map(Parameter::name).toList());
        Map<String, V> values = new LinkedHashMap<>();
        for (Parameter parameter : algorithm.parameters()) {
            entries.optional(parameter.name())
                    .ifPresent(value -> values.put(parameter.name(), read.apply(value, parameter)));
        }
        return values;
    }

    private static String modelName(YamlValue value, Set<String> taken) {
        String name = value.text();
        if (!FOLDER_NAME.matcher(name).matches()) {
            throw value.fault("'" + name + "' cannot name a model's folder. Use up to 64 letters, digits, - and _.");
        }
        if (Baseline.reserves(name) || !taken.add(name)) {
            throw value.fault("the name '" + name + "' is taken by a baseline or an earlier model. Choose another.");
        }
        return name;
    }

    private static List<Feature> features(YamlValue list) {
        return list.items().stream().map(RecipeReader::feature).distinct().toList();
    }

    private static Feature feature(YamlValue item) {
        if (Field.named(item.text()).filter(Field::revealsTip).isPresent()) {
            throw item.fault(item.text() + " would leak the tip into the model, so it cannot be a feature. Remove it"
                    + (item.text().equals(Field.TOTAL_AMOUNT.id()) ? ", or use bill_before_tip." : "."));
        }
        // The walkthroughs' name for it.
        if (item.text().equals("TrafficTimeBins")) {
            return Feature.TRAFFIC_TIME_BIN;
        }
        return item.oneOf("a feature", List.of(Feature.values()), Feature::id);
    }
}
