package dev.tipcast.domain.run;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.internal.job.Background;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.recipe.SimpleRule;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.training.Training;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Fits a plan's models on one set of examples: the baselines first, then what matters most. */
final class FitSchedule<T> {
    private final Trainer<T> trainer;
    private final Measurer<T> measurer;
    private final RunRequest request;
    private final Deadline deadline;
    private final Progress progress;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    /**
     * What was fitted.
     *
     * @param curves by the model's name
     * @param stillRising whether some model would gain from more examples than there were
     */
    record Fitted(
            Training.Result whole,
            Training.Result partial,
            Map<String, List<LearningPoint>> curves,
            boolean stillRising) {}

    FitSchedule(Trainer<T> trainer, Measurer<T> measurer, RunRequest request, Deadline deadline, Progress progress) {
        this.trainer = trainer;
        this.measurer = measurer;
        this.request = request;
        this.deadline = deadline;
        this.progress = progress;
    }

    /** Whether the run decides for itself how many trips to fit on. */
    static boolean grows(RunRequest request) {
        return request.recipe().growsSample() && request.sample() == 1 && !request.fixedSample();
    }

    Fitted fit(
            ModelPlan plan,
            Examples<T> examples,
            Optional<Examples<T>> masked,
            Map<String, List<LearningPoint>> earlierCurves) {
        List<ModelSpec> own = plan.specs().stream()
                .filter(spec -> !SimpleRule.isBaseline(spec.name()))
                .map(this::onChosenSample)
                .toList();
        List<ModelSpec> first = Stream.of(Task.values())
                .flatMap(task -> own.stream()
                        .filter(spec -> spec.task() == task)
                        .min(Comparator.comparing(spec -> spec.search().isPresent()))
                        .stream())
                .toList();
        List<ModelSpec> growing = own.stream()
                .filter(spec -> grows(request)
                        && examples.counts().fitted() > SampleGrowth.ALWAYS_ALL
                        && SampleGrowth.appliesTo(spec))
                .toList();
        List<ModelSpec> plain =
                own.stream().filter(spec -> !growing.contains(spec)).toList();

        List<Training.Result> results = new ArrayList<>();
        CompletableFuture<Training.Result> partial = Background.start("tipcast-partial", () -> partial(plan, masked));
        // They take a moment each, and behind a long fit they would be charged its time.
        results.add(train(
                true,
                examples,
                plan.specs().stream()
                        .filter(spec -> SimpleRule.isBaseline(spec.name()))
                        .toList()));
        Map<String, CompletableFuture<SampleGrowth.Grown>> growth = new LinkedHashMap<>();
        growing.forEach(spec -> growth.put(
                spec.name(),
                Background.start(
                        "tipcast-growth",
                        () -> new SampleGrowth<>(training(first.contains(spec)), measurer, deadline)
                                .grow(
                                        examples,
                                        spec,
                                        request.seed(),
                                        earlierCurves.getOrDefault(spec.name(), List.of())))));

        if (deadline.isSet()) {
            results.add(
                    train(true, examples, plain.stream().filter(first::contains).toList()));
            // The others would take cores from what the run is for.
            growth.values().forEach(Background::await);
            Background.await(partial);
            for (boolean tuned : List.of(false, true)) {
                results.add(train(
                        false,
                        examples,
                        plain.stream()
                                .filter(spec ->
                                        !first.contains(spec) && spec.search().isPresent() == tuned)
                                .toList()));
            }
        } else {
            results.add(train(true, examples, plain));
        }
        Map<String, List<LearningPoint>> curves = new LinkedHashMap<>();
        boolean stillRising = false;
        for (Map.Entry<String, CompletableFuture<SampleGrowth.Grown>> model : growth.entrySet()) {
            SampleGrowth.Grown grown = Background.await(model.getValue());
            results.add(grown.result());
            curves.put(model.getKey(), grown.curve());
            stillRising |= grown.stillRising();
        }
        return new Fitted(merged(joined(results), plan), Background.await(partial), curves, stillRising);
    }

    /** The amount's is a run's longest fit, and the other its shortest. In this order, the cores end together. */
    private Training.Result partial(ModelPlan plan, Optional<Examples<T>> masked) {
        return joined(masked.stream()
                .flatMap(hidden -> plan.partialSpecs().stream()
                        .sorted(Comparator.comparing(spec -> spec.task() != Task.TIP_AMOUNT))
                        .map(spec -> training(true).train(hidden, List.of(spec), request.seed(), false)))
                .toList());
    }

    private static Training.Result joined(List<Training.Result> results) {
        return new Training.Result(
                results.stream().flatMap(result -> result.models().stream()).toList(),
                results.stream().flatMap(result -> result.failures().stream()).toList());
    }

    /** A caller who fixes the sample wants every model of a growing recipe on all of it. */
    private ModelSpec onChosenSample(ModelSpec spec) {
        boolean capped = spec.settings().values().containsKey(SampleGrowth.MAX_TRIPS);
        return capped && request.recipe().growsSample() && !grows(request) ? SampleGrowth.limited(spec, 0) : spec;
    }

    private Training.Result train(boolean essential, Examples<T> examples, List<ModelSpec> specs) {
        return training(essential).train(examples, specs, request.seed(), request.saveNative());
    }

    private Training<T> training(boolean essential) {
        return new Training<>(new TimedTrainer<>(trainer, deadline, essential, warnings), measurer, progress);
    }

    /** In the plan's order, which settles ties, and with one sentence for all that there was no time for. */
    private Training.Result merged(Training.Result all, ModelPlan plan) {
        List<String> order = plan.specs().stream().map(ModelSpec::name).toList();
        List<TrainedModel> models = all.models().stream()
                .sorted(Comparator.comparing(model -> order.indexOf(model.spec().name())))
                .toList();
        List<String> failures = new ArrayList<>(all.failures());
        List<String> leftOut = order.stream()
                .filter(name -> failures.removeIf(failure ->
                        failure.startsWith(name + " could not") && failure.endsWith(TimedTrainer.OUT_OF_TIME)))
                .toList();
        if (!leftOut.isEmpty()) {
            failures.add("Left out to keep to the time limit: " + String.join(", ", leftOut) + ".");
        }
        failures.addAll(warnings);
        return new Training.Result(models, failures);
    }
}
