package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.run.RunRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * Decides which trips each fit of a run sees, and in what order the fits go. It runs nothing itself.
 *
 * <p>Of the caller's share of the trips, a pool is split and cached as examples. Of the pool, a fit sees the
 * {@link FitSample} that its settings give. A run that may choose for itself starts both small, and enlarges them for as
 * long as the validation metric gains.
 *
 * @param trips the clean training trips
 * @param testTrips the clean test trips that were given apart, or 0
 */
record RunPlan(RunRequest request, ModelPlan models, long trips, long testTrips, Deadline deadline) {
    /** Most models stop gaining before they have used this many. */
    private static final long FIRST_POOL = 1_000_000;

    private static final int POOL_FACTOR = 4;

    /** Up to this many trips, one fit on all of them costs less than finding out whether fewer would do. */
    private static final long ALWAYS_ALL = 400_000;

    private static final long FIRST_SAMPLE = 120_000;
    private static final int SAMPLE_FACTOR = 3;

    /** Each step gains about half as much as the one before, so after a smaller gain the next would not be noticed. */
    private static final Map<Task, Double> WORTH_ANOTHER_STEP = Map.of(Task.TIPPED, 0.0015, Task.TIP_AMOUNT, 0.003);

    /**
     * Below this many trips, a recipe that chooses for itself loosens the {@link #BRAKES} of its probabilities in proportion, and
     * lets every boosting stop early.
     */
    private static final double FEW_TRIPS = 5_000;

    /** They count in weights, and on a few hundred trips would forbid even the split between cash and card. */
    private static final List<String> BRAKES = List.of("min_child_weight", "l2");

    private static final String PATIENCE = "early_stopping_rounds";

    /** How the models of a {@link Step} are fitted. */
    enum Manner {

        /** Side by side, sharing fits where they can. */
        TOGETHER,
        /** One after the other. */
        IN_TURN,
        /** One model, on ever larger samples. */
        GROWING,
        /** One after the other, on examples with fields hidden. */
        MASKED
    }

    /** An essential step is done however late it is. */
    record Step(Manner manner, List<ModelSpec> specs, boolean essential) {}

    /** How many trips to make examples of at first. */
    long firstPool() {
        return isSampleFixed()
                ? Long.MAX_VALUE
                : Math.min(grows() ? FIRST_POOL : Long.MAX_VALUE, deadline.affordableTrips());
    }

    /** The next pool for models that still gain, if there are the trips, the memory and the time for it. */
    OptionalLong poolAfter(long pool, long roomInMemory) {
        long larger = Math.min(Math.min(pool, trips) * POOL_FACTOR, Math.min(trips, roomInMemory));
        return larger < 1.5 * pool || deadline.secondsLeft() < POOL_FACTOR * deadline.secondsSpent()
                ? OptionalLong.empty()
                : OptionalLong.of(larger);
    }

    ExamplePlan.Builder examples(long pool) {
        return ExamplePlan.builder()
                .sample(request.sample())
                .split(request.split())
                .seed(request.seed())
                .features(models.features())
                .customFeatures(models.customFeatures())
                .forPartialModels(!models.partialSpecs().isEmpty())
                .maxCategories(request.recipe().maxCategories())
                .maxTrips(pool < Math.max(trips, testTrips) ? pool : 0);
    }

    /** The fits after the baselines, on this many training examples. The steps of one wave run side by side, and the waves in order. */
    List<List<Step>> waves(long examples) {
        List<ModelSpec> own = models.recipeSpecs().stream()
                .map(this::onChosenSample)
                .map(spec -> suitedTo(examples, spec))
                .toList();
        List<ModelSpec> first = Stream.of(Task.values())
                .flatMap(task -> own.stream()
                        .filter(spec -> spec.task() == task)
                        .min(Comparator.comparing(spec -> spec.search().isPresent()))
                        .stream())
                .toList();
        List<ModelSpec> growing = own.stream()
                .filter(spec -> grows() && examples > ALWAYS_ALL && leavesSampleOpen(spec))
                .toList();
        List<ModelSpec> plain =
                own.stream().filter(spec -> !growing.contains(spec)).toList();
        // Under a time limit, the others would take cores from what the run is for.
        List<ModelSpec> later = plain.stream()
                .filter(spec -> deadline.isSet() && !first.contains(spec))
                .toList();

        List<ModelSpec> masked = models.partialSpecs().stream()
                .map(spec -> suitedTo(examples, spec))
                .toList();
        List<Step> main = new ArrayList<>(List.of(new Step(Manner.MASKED, masked, true)));
        growing.forEach(spec -> main.add(new Step(Manner.GROWING, List.of(spec), first.contains(spec))));
        List<ModelSpec> soon =
                plain.stream().filter(spec -> !later.contains(spec)).toList();
        // A lone pair takes about as long as the masked fits. Side by side, it could take both of two cores before
        // those begin.
        boolean pair = !masked.isEmpty() && first.size() == soon.size();
        main.add(new Step(pair ? Manner.IN_TURN : Manner.TOGETHER, soon, true));

        List<List<Step>> waves = new ArrayList<>(List.of(main));
        for (boolean tuned : List.of(false, true)) {
            List<ModelSpec> specs = later.stream()
                    .filter(spec -> spec.search().isPresent() == tuned)
                    .toList();
            waves.add(List.of(new Step(Manner.TOGETHER, specs, false)));
        }
        return waves;
    }

    /** After a smaller pool it is the last size again, so that the next is compared on the same validation trips. */
    static long firstSample(List<LearningPoint> earlier) {
        return earlier.isEmpty()
                ? FIRST_SAMPLE
                : earlier.get(earlier.size() - 1).trips();
    }

    static long sampleAfter(long sample, long examples) {
        // A last step that is hardly larger would cost a whole fit for nothing.
        return sample * SAMPLE_FACTOR * 3 / 2 >= examples ? examples : sample * SAMPLE_FACTOR;
    }

    /** Whether a larger sample is worth a try. NaN for {@code before} means that this was the first. */
    static boolean isRising(Task task, double before, double now) {
        return !Double.isNaN(now) && !(now - before < Objects.requireNonNull(WORTH_ANOTHER_STEP.get(task)));
    }

    boolean hasTimeToGrow(double secondsOfLastFit) {
        return (SAMPLE_FACTOR + 1) * secondsOfLastFit < deadline.secondsLeft();
    }

    /** With 0 for all examples. */
    static ModelSpec onSample(ModelSpec spec, long sample) {
        return ModelSpec.builder()
                .from(spec)
                .settings(spec.settings().with(FitSample.MAX_TRIPS, (int) Math.min(Integer.MAX_VALUE, sample)))
                .build();
    }

    private boolean isSampleFixed() {
        return request.sample() < 1 || request.fixedSample();
    }

    private boolean grows() {
        return request.recipe().growsSample() && !isSampleFixed();
    }

    private static boolean leavesSampleOpen(ModelSpec spec) {
        Settings settings = spec.algorithm().defaults().with(spec.settings());
        return spec.search().isEmpty()
                && settings.values().containsKey(FitSample.MAX_TRIPS)
                && settings.whole(FitSample.MAX_TRIPS) == 0;
    }

    /** A caller who fixes the sample wants every model of a growing recipe on all of it. */
    private ModelSpec onChosenSample(ModelSpec spec) {
        boolean capped = spec.settings().values().containsKey(FitSample.MAX_TRIPS);
        return capped && request.recipe().growsSample() && isSampleFixed() ? onSample(spec, 0) : spec;
    }

    private ModelSpec suitedTo(long examples, ModelSpec spec) {
        if (!request.recipe().growsSample() || examples >= FEW_TRIPS) {
            return spec;
        }
        Settings settings = spec.settings();
        for (String brake : BRAKES) {
            if (spec.task() == Task.TIPPED && settings.values().containsKey(brake)) {
                settings = settings.with(brake, Math.ceil(100 * settings.number(brake) * examples / FEW_TRIPS) / 100);
            }
        }

        if (settings.values().containsKey(PATIENCE) && settings.whole(PATIENCE) == 0) {
            settings = settings.with(PATIENCE, spec.algorithm().defaults().whole(PATIENCE));
        }
        return ModelSpec.builder().from(spec).settings(settings).build();
    }
}
