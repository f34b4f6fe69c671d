package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.feature.FeatureProvider;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.trip.Field;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds and sorts features of both kinds. */
public final class Features {
    private Features() {}

    /** The built-in features, then those of every {@link FeatureProvider} on the class path. */
    public static List<FeatureDefinition> available() {
        return both(
                List.of(Feature.values()),
                ServiceLoader.load(FeatureProvider.class).stream()
                        .flatMap(provider -> provider.get().features().stream())
                        .toList());
    }

    /** The available feature with this id. */
    public static Optional<FeatureDefinition> find(String id) {
        return Feature.named(id)
                .map(FeatureDefinition.class::cast)
                .or(() -> available().stream()
                        .filter(feature -> feature.id().equals(id))
                        .findFirst());
    }

    /** A feature as a card names it: built in, or equal to the custom one of this id whether that is at hand or not. */
    public static FeatureDefinition named(String id) {
        return Feature.named(id)
                .map(FeatureDefinition.class::cast)
                .orElseGet(() -> CustomFeature.storedColumn(id, false));
    }

    /** One list of both kinds. */
    public static List<FeatureDefinition> both(List<Feature> builtIn, List<CustomFeature> custom) {
        return Stream.<FeatureDefinition>concat(builtIn.stream(), custom.stream())
                .toList();
    }

    /** The built-in ones. */
    public static List<Feature> builtIn(Collection<FeatureDefinition> features) {
        return features.stream()
                .filter(Feature.class::isInstance)
                .map(Feature.class::cast)
                .toList();
    }

    /** The others. */
    public static List<CustomFeature> custom(Collection<FeatureDefinition> features) {
        return features.stream()
                .filter(CustomFeature.class::isInstance)
                .map(CustomFeature.class::cast)
                .toList();
    }

    /** Whether only a run's encoding has the feature's values. */
    public static boolean isLearned(FeatureDefinition feature) {
        return feature instanceof Feature builtIn && builtIn.learned();
    }

    /** The fields that any of them needs, in their order. */
    public static Set<Field> needs(Collection<? extends FeatureDefinition> features) {
        return features.stream()
                .flatMap(feature -> feature.needs().stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The fields that any of them looks at, in their order. */
    public static Set<Field> reads(Collection<? extends FeatureDefinition> features) {
        return features.stream()
                .flatMap(feature -> feature.reads().stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The input's own columns that any of them needs. */
    public static List<String> columns(Collection<? extends FeatureDefinition> features) {
        return features.stream()
                .flatMap(feature -> feature.columns().stream())
                .distinct()
                .toList();
    }

    /** Whether a rule reads none of these fields that a model does not. The vendor only says how to add up the bill. */
    public static boolean knowsNoMore(
            List<? extends FeatureDefinition> rule, List<? extends FeatureDefinition> model, Set<Field> fields) {
        Set<Field> read = reads(rule);
        read.retainAll(fields);
        read.remove(Field.VENDOR_ID);
        return reads(model).containsAll(read);
    }

    /** The input's own columns that any of the recipe's models needs. */
    public static List<String> columns(Recipe recipe) {
        return columns(Stream.concat(recipe.models().stream(), recipe.partialModels().stream())
                .flatMap(model -> model.allFeatures().stream())
                .toList());
    }

    /** Those of them that say where a trip went: the zones or, without any, the coordinates. */
    public static List<Feature> places(Collection<? extends FeatureDefinition> features) {
        List<Feature> zones = Stream.of(Feature.PICKUP_ZONE, Feature.DROPOFF_ZONE)
                .filter(features::contains)
                .toList();
        return zones.isEmpty()
                ? EnumSet.range(Feature.PICKUP_LONGITUDE, Feature.DROPOFF_LATITUDE).stream()
                        .filter(features::contains)
                        .toList()
                : zones;
    }
}
