package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.forecast.TipCells;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which models a run trains, and which features it encodes. */
final class ModelPlan {
    private static final String STAND_IN = "gbt";
    private static final Set<Feature> ZONES = EnumSet.of(Feature.PICKUP_ZONE, Feature.DROPOFF_ZONE);
    private static final Set<Feature> COORDINATES = EnumSet.range(Feature.PICKUP_LONGITUDE, Feature.DIRECT_DISTANCE);

    /** Only for-hire or Flex Fare trips have these, so nobody misses them on others. */
    private static final Set<Feature> RARE = EnumSet.of(Feature.BCF, Feature.SALES_TAX, Feature.IMPLIED_CONGESTION);

    private final Trainer<?> trainer;
    private final List<ModelSpec> specs = new ArrayList<>();
    private final List<ModelSpec> partialSpecs = new ArrayList<>();
    private final List<ModelSpec> rules = new ArrayList<>();
    private final boolean hurdle;
    private final List<Notice> obstacles = new ArrayList<>();

    /** The plan for trips with these fields. */
    ModelPlan(Recipe recipe, Trainer<?> trainer, Set<Field> fields) {
        this.trainer = trainer;
        this.hurdle = recipe.hurdle();
        List<ModelSpec> blocked = new ArrayList<>();
        recipe.models().forEach(spec -> (canRun(spec) ? specs : blocked).add(spec));
        for (ModelSpec spec : blocked) {
            if (!trains(spec.task())) {
                specs.add(standIn(spec));
            }
        }
        recipe.partialModels().stream()
                .filter(spec -> trains(spec.task()))
                .forEach(spec -> partialSpecs.add(namedApart(canRun(spec) ? spec : standIn(spec))));

        List<FeatureDefinition> known = specs.stream()
                .filter(spec -> spec.task() == Task.TIP_AMOUNT)
                .flatMap(spec -> spec.allFeatures().stream())
                .toList();
        for (Task task : Task.values()) {
            for (SimpleRule rule : List.of(SimpleRule.CONSTANT, SimpleRule.PAYMENT_RULE)) {
                addRule(rule, task, rule.features(task));
            }
        }
        if (fields.contains(Field.FARE_AMOUNT) && trainer.offers(SimpleRule.BILL_LINE.id())) {
            addRulesOnTheBill(known, fields);
        }
        if (trainer.offers(SimpleRule.ROUTE_TABLE.id())) {
            addTables(fields);
        }
    }

    private void addRulesOnTheBill(List<FeatureDefinition> known, Set<Field> fields) {
        List<Feature> paymentAndBill = SimpleRule.BILL_LINE.features(Task.TIP_AMOUNT);
        addRule(SimpleRule.BILL_LINE, Task.TIP_AMOUNT, paymentAndBill);
        addRule(SimpleRule.BILL_SHARE, Task.TIP_AMOUNT, paymentAndBill);
        addRule(SimpleRule.FARE_LINE, Task.TIP_AMOUNT, SimpleRule.FARE_LINE.features(Task.TIP_AMOUNT));
        if (hurdle) {
            addRule(SimpleRule.TIPPED_LINE, Task.TIP_AMOUNT, SimpleRule.TIPPED_LINE.features(Task.TIP_AMOUNT));
        }
        if (Features.knowsNoMore(List.of(Feature.FARE_AMOUNT), known, fields)
                && !Features.knowsNoMore(paymentAndBill, known, fields)) {
            Feature money =
                    Features.knowsNoMore(List.of(Feature.BILL), known, fields) ? Feature.BILL : Feature.FARE_AMOUNT;
            addRule(
                    SimpleRule.LIKE_FOR_LIKE,
                    Task.TIP_AMOUNT,
                    known.contains(Feature.PAYMENT_TYPE) ? List.of(Feature.PAYMENT_TYPE, money) : List.of(money));
        }
    }

    /** Over the places that the recipe's models know, of those that the trips have. */
    private void addTables(Set<Field> fields) {
        List<Feature> places = Features.places(used().stream()
                .flatMap(feature -> Features.isLearned(feature) ? ZONES.stream() : Stream.of(feature))
                .filter(feature -> fields.containsAll(feature.needs()))
                .toList());
        for (SimpleRule rule : List.of(SimpleRule.ROUTE_TABLE, SimpleRule.FARE_TABLE, SimpleRule.PICKUP_TABLE)) {
            for (Task task : rule.tasks()) {
                if (!places.isEmpty() && fields.containsAll(Features.needs(rule.features(task)))) {
                    addRule(
                            rule,
                            task,
                            Stream.concat(rule.features(task).stream(), places.stream())
                                    .toList());
                }
            }
        }
    }

    private void addRule(SimpleRule rule, Task task, List<Feature> features) {
        rules.add(ModelSpec.builder()
                .name(rule.modelName(task))
                .task(task)
                .algorithm(trainer.algorithm(rule.id()))
                .features(features)
                .build());
    }

    private boolean canRun(ModelSpec spec) {
        Optional<String> obstacle = trainer.obstacle(spec.algorithm());
        obstacle.ifPresent(reason -> obstacles.add(NoticeKind.ALGORITHM_UNAVAILABLE.of(reason)));
        return obstacle.isEmpty();
    }

    /** Fits are known by their names, and nothing stops a recipe from giving this one's to another model. */
    private ModelSpec namedApart(ModelSpec partial) {
        boolean taken = Stream.concat(specs.stream(), partialSpecs.stream())
                .anyMatch(spec -> spec.name().equals(partial.name()));
        return taken || SimpleRule.isBaseline(partial.name())
                ? namedApart(ModelSpec.builder()
                        .from(partial)
                        .name("partial-" + partial.name())
                        .build())
                : partial;
    }

    private ModelSpec standIn(ModelSpec spec) {
        return ModelSpec.builder()
                .name(STAND_IN + "-for-" + spec.name())
                .task(spec.task())
                .algorithm(trainer.algorithm(STAND_IN))
                .features(spec.features())
                .customFeatures(spec.customFeatures())
                .build();
    }

    /** The recipe's models that can run here, then the baselines. */
    List<ModelSpec> specs() {
        String unranked = SimpleRule.TIPPED_LINE.modelName(Task.TIP_AMOUNT);
        return Stream.concat(
                        specs.stream(),
                        rules.stream().filter(rule -> !rule.name().equals(unranked)))
                .toList();
    }

    List<ModelSpec> recipeSpecs() {
        return specs;
    }

    List<ModelSpec> rules() {
        return rules;
    }

    /** The models for partly known trips. */
    List<ModelSpec> partialSpecs() {
        return partialSpecs;
    }

    /** What had to be left out of the recipe. */
    List<Notice> notices(Encoding encoding) {
        return Stream.concat(leftOut(encoding).stream(), obstacles.stream()).toList();
    }

    /** What the models use, the charges that tell whether a bill is whole, and the zones that make a route. */
    List<Feature> features() {
        boolean routes = used().stream().anyMatch(Features::isLearned);
        return Stream.of(Features.builtIn(used()), TipCells.charges(), routes ? ZONES : Set.<Feature>of())
                .flatMap(Collection::stream)
                .distinct()
                .sorted()
                .toList();
    }

    List<CustomFeature> customFeatures() {
        return Features.custom(used());
    }

    private List<FeatureDefinition> used() {
        return Stream.concat(specs().stream(), partialSpecs.stream())
                .flatMap(spec -> spec.allFeatures().stream())
                .distinct()
                .toList();
    }

    /** Says which features were left out. Zones and coordinates replace each other, so one of them is not missed. */
    private Optional<Notice> leftOut(Encoding encoding) {
        List<FeatureDefinition> encoded = encoding.definitions();
        List<FeatureDefinition> absent = new ArrayList<>(
                Features.both(Features.builtIn(used()).stream().sorted().toList(), customFeatures()));
        absent.removeAll(encoded);
        absent.removeAll(RARE);
        absent.removeIf(Features::isLearned);
        if (encoded.containsAll(ZONES)) {
            absent.removeAll(COORDINATES);
        } else if (encoded.containsAll(COORDINATES)) {
            absent.removeAll(ZONES);
        }
        return absent.isEmpty()
                ? Optional.empty()
                : Optional.of(NoticeKind.FEATURES_LEFT_OUT.of(
                        absent.stream().map(FeatureDefinition::id).collect(Collectors.joining(", "))));
    }

    /** A task that the recipe has models for, of which none was fitted. */
    Optional<Task> withoutSurvivor(List<TrainedModel> survivors) {
        return specs.stream()
                .map(ModelSpec::task)
                .filter(task ->
                        survivors.stream().noneMatch(model -> model.spec().task() == task))
                .findFirst();
    }

    private boolean trains(Task task) {
        return specs.stream().anyMatch(spec -> spec.task() == task);
    }
}
