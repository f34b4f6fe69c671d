package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.internal.notice.Causes;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.ModelSpec;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a plan's fits on the examples of one pool. */
record FitRound<T>(
        RunPlan plan,
        ExampleMaker<T> maker,
        Trainer<T> trainer,
        Measurer<T> measurer,
        Examples<T> examples,
        Progress progress) {
    /** @param earlier the learning curves from a smaller pool, by model */
    Fitted run(Map<String, List<LearningPoint>> earlier) {
        Fitted rules = new ModelFitter<>(
                        trainer, measurer, examples, plan.request().seed(), progress)
                .fitRules(plan.models().rules());
        Trainer<T> fitting = plan.request().recipe().hurdle() ? new HurdleTrainer<>(trainer, maker, rules) : trainer;
        return rules.plus(new FitRound<>(plan, maker, fitting, measurer, examples, progress).waves(earlier));
    }

    private Fitted waves(Map<String, List<LearningPoint>> earlier) {
        Fitted all = Fitted.NOTHING;
        try (Scope scope = new Scope("tipcast-step")) {
            for (List<RunPlan.Step> wave : plan.waves(examples.counts().fitted())) {
                List<Supplier<Fitted>> steps = wave.stream()
                        .filter(step -> !step.specs().isEmpty())
                        .<Supplier<Fitted>>map(step -> () -> fit(step, earlier))
                        .toList();
                all = scope.all(steps).stream().reduce(all, Fitted::plus);
            }
        }
        return all;
    }

    /** What ends an attempt at more trips, even a lack of memory, costs nothing that was fitted on fewer. */
    static <R> R orElse(Supplier<R> larger, Progress progress, Function<FitFailure, R> smaller) {
        try {
            return larger.get();
        } catch (Exception | OutOfMemoryError failure) {
            // Spark throws checked exceptions without declaring them.
            if (Causes.find(failure, InterruptedException.class).isPresent()) {
                throw failure;
            }
            progress.survived(failure);
            return smaller.apply(FitFailure.of(failure));
        }
    }

    private Fitted fit(RunPlan.Step step, Map<String, List<LearningPoint>> earlier) {
        List<ModelSpec> specs = step.specs();
        return switch (step.manner()) {
            case TOGETHER ->
                fit(examples, specs, step.essential(), plan.request().saveNative());
            case IN_TURN -> fitInTurn(examples, specs, plan.request().saveNative());
            case GROWING ->
                grow(
                        specs.get(0),
                        step.essential(),
                        earlier.getOrDefault(specs.get(0).name(), List.of()));
            case MASKED ->
                maker.masked(examples).map(masked -> fitMasked(masked, specs)).orElse(Fitted.NOTHING);
        };
    }

    private Fitted fit(Examples<T> on, List<ModelSpec> specs, boolean essential, boolean ownFinalFits) {
        TimedTrainer<T> timed = new TimedTrainer<>(trainer, plan.deadline(), essential);
        return timed.withWarnings(
                new ModelFitter<>(timed, measurer, on, plan.request().seed(), progress).fit(specs, ownFinalFits));
    }

    private Fitted fitInTurn(Examples<T> on, List<ModelSpec> specs, boolean ownFinalFits) {
        return specs.stream()
                .map(spec -> fit(on, List.of(spec), true, ownFinalFits))
                .reduce(Fitted.NOTHING, Fitted::plus);
    }

    private Fitted fitMasked(Examples<T> masked, List<ModelSpec> specs) {
        try {
            return fitInTurn(masked, specs, false);
        } finally {
            maker.release(masked);
        }
    }

    private Fitted grow(ModelSpec spec, boolean essential, List<LearningPoint> earlier) {
        long all = examples.counts().fitted();
        List<LearningPoint> curve = new ArrayList<>(earlier.subList(0, Math.max(0, earlier.size() - 1)));
        long sample = RunPlan.firstSample(earlier);
        Fitted last = fit(examples, List.of(RunPlan.onSample(spec, sample)), essential, true);
        if (last.models().isEmpty()) {
            return last;
        }
        double before = Double.NaN;
        double seconds = 0;
        while (true) {
            TrainedModel model = last.models().get(0);
            double value = measurer.measure(examples, Slice.of(Part.VALIDATION), List.of(model.model()))
                    .get(0)
                    .value(Metric.headline(spec.task()));
            curve.add(new LearningPoint(sample, value));
            seconds += model.seconds();
            boolean rising = RunPlan.isRising(spec.task(), before, value);
            boolean hasTime = plan.hasTimeToGrow(model.seconds());
            Fitted kept = new Fitted(
                    List.of(new TrainedModel(spec, model.request(), model.fit(), model.tuning(), seconds)),
                    Map.of(),
                    last.notices(),
                    Map.of(spec.name(), List.copyOf(curve)),
                    rising && hasTime && sample >= all);
            if (!rising || sample >= all) {
                return kept;
            }
            if (!hasTime) {
                return kept.noting(NoticeKind.NOT_GROWN_FOR_TIME.of(spec.name()));
            }
            before = value;
            sample = RunPlan.sampleAfter(sample, all);
            List<ModelSpec> larger = List.of(RunPlan.onSample(spec, sample));
            last = orElse(
                    () -> fit(examples, larger, essential, true),
                    progress,
                    failure -> new Fitted(List.of(), Map.of(spec.name(), failure), List.of()));
            FitFailure failure = last.failures().get(spec.name());
            if (failure != null) {
                return kept.noting(NoticeKind.LARGER_FIT_FAILED.of(spec.name(), failure.reason()));
            }
        }
    }
}
