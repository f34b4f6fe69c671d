package dev.tipcast.domain.run;

import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.internal.feature.Features;
import dev.tipcast.domain.internal.store.RunContent;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.training.Training;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One run's way from clean trips to measured models. It holds the cached examples until it is closed. */
final class TrainingJob<T> implements AutoCloseable {
    /** The trips that a growing run first makes examples of. Most models stop gaining before they have used them. */
    private static final long FIRST_POOL = 1_000_000;

    private static final int POOL_FACTOR = 4;

    private final ExampleMaker<T> maker;
    private final Trainer<T> trainer;
    private final Measurer<T> measurer;
    private final RunRequest request;
    private final StageTimer stages;
    private final TrainingTrips<T> trips;
    private final ModelPlan plan;
    private final Deadline deadline;
    private Examples<T> examples;
    private long pool;
    private List<TrainedModel> fits = List.of();

    TrainingJob(
            ExampleMaker<T> maker,
            Trainer<T> trainer,
            Measurer<T> measurer,
            RunRequest request,
            StageTimer stages,
            Deadline deadline,
            TrainingTrips<T> trips) {
        this.deadline = deadline;
        this.maker = maker;
        this.trainer = trainer;
        this.measurer = measurer;
        this.request = request;
        this.stages = stages;
        this.trips = trips;
        this.plan =
                new ModelPlan(request.recipe(), trainer, trips.train().trips().fields());
        long wanted = FitSchedule.grows(request) ? FIRST_POOL : Long.MAX_VALUE;
        this.pool = request.sample() < 1 || request.fixedSample()
                ? Long.MAX_VALUE
                : Math.min(wanted, deadline.affordableTrips());
        this.examples = prepare();
    }

    private Examples<T> prepare() {
        ExamplePlan split = examplePlan(request)
                .features(plan.features())
                .customFeatures(plan.customFeatures())
                .forPartialModels(!plan.partialSpecs().isEmpty())
                .maxCategories(request.recipe().maxCategories())
                .maxTrips(poolIfSample())
                .build();
        double before = deadline.secondsSpent();
        Examples<T> made =
                stages.run("encode", "Splitting and encoding", () -> maker.prepare(trips.train(), trips.test(), split));
        deadline.reserveFor(deadline.secondsSpent() - before);
        return made;
    }

    /** 0 when the pool holds every trip. */
    private long poolIfSample() {
        return pool
                        < Math.max(
                                allTrips(),
                                trips.test()
                                        .map(test -> test.inspection().kept())
                                        .orElse(0L))
                ? pool
                : 0;
    }

    private long allTrips() {
        return trips.train().inspection().kept();
    }

    /** Makes examples of more trips, and fits again, for as long as models gain from that and there is room. */
    private FitSchedule.Fitted fit(Progress progress) {
        Map<String, List<LearningPoint>> curves = Map.of();
        while (true) {
            Map<String, List<LearningPoint>> earlier = curves;
            FitSchedule.Fitted fitted = stages.run("train", "Training", () -> fitOnce(progress, earlier));
            long larger = Math.min(Math.min(pool, allTrips()) * POOL_FACTOR, Math.min(allTrips(), trainer.maxTrips()));
            if (!fitted.stillRising()
                    || larger < 1.5 * pool
                    || deadline.secondsLeft() < POOL_FACTOR * deadline.secondsSpent()) {
                return fitted;
            }
            maker.release(examples);
            pool = larger;
            curves = fitted.curves();
            examples = prepare();
        }
    }

    private FitSchedule.Fitted fitOnce(Progress progress, Map<String, List<LearningPoint>> earlierCurves) {
        Optional<Examples<T>> masked = plan.partialSpecs().isEmpty() ? Optional.empty() : maker.masked(examples);
        try {
            return new FitSchedule<>(trainer, measurer, request, deadline, progress)
                    .fit(plan, examples, masked, earlierCurves);
        } finally {
            masked.ifPresent(maker::release);
        }
    }

    static ExamplePlan.Builder examplePlan(RunRequest request) {
        return ExamplePlan.builder()
                .sample(request.sample())
                .split(request.split())
                .seed(request.seed());
    }

    Examples<T> examples() {
        return examples;
    }

    RunContent train(String id, Instant started, Progress progress) {
        TripChecks.requireUsable(examples, request);
        FailedFits failed = new FailedFits(progress);
        FitSchedule.Fitted fitted = fit(failed);
        Training.Result trained = fitted.whole();
        Training.Result partial = fitted.partial();
        plan.withoutSurvivor(trained).ifPresent(task -> {
            throw failed.fault(task, trained.failures());
        });
        Provenance provenance = provenance().run(id).started(started).build();
        List<TipModel> models = stages.run(
                "evaluate",
                "Measuring the models",
                () -> new ModelSelection<>(measurer, examples)
                        .select(trained.models(), partial.models(), fitted.curves(), provenance));

        Set<String> warnings = new LinkedHashSet<>(trips.warnings(Features.needs(
                models.stream().flatMap(model -> model.knownFeatures().stream()).toList())));
        plan.leftOut(examples.encoding()).ifPresent(warnings::add);
        warnings.addAll(plan.warnings());
        warnings.addAll(examples.warnings());
        warnings.addAll(trained.failures());
        warnings.addAll(partial.failures());
        deadline.overrun().ifPresent(warnings::add);
        List<ModelCard> cards = models.stream().map(TipModel::card).toList();
        Verdict verdict = new Verdict(cards);
        fits = trained.models();
        return new RunContent(
                RunRecord.builder()
                        .provenance(provenance)
                        .models(cards)
                        .verdict(verdict.sentences(provenance.simulated()))
                        .addAllVerdict(SampleSentence.of(cards, allTrips(), pool, fitted.stillRising()).stream()
                                .toList())
                        .warnings(warnings)
                        .addAllWarnings(verdict.warnings())
                        .stageSeconds(stages.seconds())
                        .build(),
                models);
    }

    /** Writes the training libraries' own files of what {@link #train} fitted. */
    void saveNative(PendingRun pending) {
        for (TrainedModel model : fits) {
            try {
                model.fit().saveNative(pending.modelLocation(model.spec().name()) + "/native");
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "Could not save the native files of " + model.spec().name(), e);
            }
        }
    }

    private Provenance.Builder provenance() {
        return Provenance.builder()
                .inputs(request.inputs())
                .testInputs(request.testInputs())
                .simulated(trips.simulated())
                .tableVersions(trips.tableVersions())
                .recipe(request.recipe().name())
                .rules(request.rules().name())
                .split(
                        trips.test().isPresent()
                                ? "given"
                                : request.split().name().toLowerCase(Locale.ROOT))
                .sample(request.sample())
                .seed(request.seed())
                .rows(examples.counts())
                .maxTrips(poolIfSample())
                .versions(request.versions())
                .command(request.command());
    }

    @Override
    public void close() {
        maker.release(examples);
    }
}
