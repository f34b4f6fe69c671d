package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.evaluation.ModelSelection;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.forecast.RunIds;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.run.Reporter;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.run.RunResult;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.training.Trainer;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * The main job: read, clean, train, tune, evaluate, save and report. A request's inputs are only the trips' names here.
 *
 * @param <T> the engine's table
 */
public record TrainModels<T>(
        TripCleaner<T> cleaner,
        ExampleMaker<T> maker,
        Trainer<T> trainer,
        Measurer<T> measurer,
        Reporter<T> reporter,
        ModelStore store,
        Clock clock) {
    /** A run that fails leaves nothing in the store, but one whose report alone fails is kept, and warns. */
    public RunResult run(TrainingInput<T> input, RunRequest request, Progress progress) {
        Instant started = clock.instant();
        StageTimer stages = new StageTimer(progress);
        Supplier<TrainingTrips<T>> opened = open(input, request, stages, Features.columns(request.recipe()));
        try (PendingRun pending = store.begin(request.store(), started);
                TrainingTrips<T> trips = stages.run("clean", "Reading and cleaning", opened)) {
            Pass<InputTrip> reading = new Pass<>();
            ReportWatch<T> report = reporter.watch(trips.train(), trips.test(), request.seed(), reading);
            try (TrainingJob<T> job = job(request, stages, started, trips, reading);
                    Scope scope = new Scope("tipcast-profile")) {
                Future<Reporter.Draft<T>> draft = scope.fork(report::draft);
                RunContent run = job.train(pending.id(), started, progress, report::testing);
                return new RunSaving(store, progress)
                        .save(
                                run,
                                pending,
                                request.saveNative() ? () -> job.saveNative(pending) : () -> {},
                                Optional.of(
                                        () -> Scope.join(draft).review(run.record(), run.models(), job.examples())));
            }
        }
    }

    /** Trains and measures in memory. The request's store is not touched. */
    public RunContent train(TrainingInput<T> input, RunRequest request, Progress progress) {
        Instant started = clock.instant();
        StageTimer stages = new StageTimer(progress);
        Supplier<TrainingTrips<T>> opened = open(input, request, stages, Features.columns(request.recipe()));
        try (TrainingTrips<T> trips = stages.run("clean", "Reading and cleaning", opened);
                TrainingJob<T> job = job(request, stages, started, trips, new Pass<>())) {
            return job.train(RunIds.next(started), started, progress, Evaluator.Watcher.NONE);
        }
    }

    /** Saves a run without a report, under a new id. */
    public RunResult save(RunContent run, String location, Progress progress) {
        try (PendingRun pending = store.begin(location, clock.instant())) {
            return new RunSaving(store, progress).save(run.withId(pending.id()), pending, () -> {}, Optional.empty());
        }
    }

    /**
     * The report of a finished run, from its trips, which are read and split again.
     *
     * @throws InputFault when they are not the trips that the run had
     */
    public String report(RunContent run, TrainingInput<T> input, RuleSet rules, Progress progress) {
        Provenance origin = run.record().provenance();
        Encoding encoding = run.models().get(0).encoding();
        RunRequest request = RunRequest.builder()
                .inputs(input.train().names())
                .testInputs(input.test().map(TripInput::names).orElse(List.of()))
                .store("")
                .recipe(Recipe.builder().name(origin.recipe()).build())
                .rules(rules)
                .sample(origin.sample())
                .split(origin.split().equals("time") ? SplitMethod.TIME : SplitMethod.RANDOM)
                .build();
        StageTimer stages = new StageTimer(progress);
        Supplier<TrainingTrips<T>> opened = open(input, request, stages, Features.columns(encoding.definitions()));
        try (TrainingTrips<T> trips = stages.run("clean", "Reading and cleaning", opened)) {
            progress.now("Writing the report");
            return report(run, trips, request.split());
        }
    }

    private String report(RunContent run, TrainingTrips<T> trips, SplitMethod split) {
        Provenance origin = run.record().provenance();
        ExamplePlan plan = ExamplePlan.builder()
                .sample(origin.sample())
                .split(split)
                .seed(origin.seed())
                .encoding(Optional.of(run.models().get(0).encoding()))
                .maxTrips(origin.maxTrips())
                .codes(trips.codes())
                .build();
        Pass<InputTrip> reading = new Pass<>();
        ReportWatch<T> report = reporter.watch(trips.train(), trips.test(), origin.seed(), reading);
        Examples<T> examples = maker.prepare(trips.train(), trips.test(), plan, reading);
        try {
            TripChecks.requireSame(origin, examples.counts());
            RunContent measured = new ModelSelection(measurer, examples).withCurves(run);
            return report.draft().finish(measured.record(), measured.models(), examples);
        } finally {
            maker.release(examples);
        }
    }

    private Supplier<TrainingTrips<T>> open(
            TrainingInput<T> input, RunRequest request, StageTimer stages, List<String> ownColumns) {
        return stages.run("read", "Finding the trips", () -> TrainingTrips.open(input, cleaner, request, ownColumns));
    }

    private TrainingJob<T> job(
            RunRequest request, StageTimer stages, Instant started, TrainingTrips<T> trips, Pass<InputTrip> reading) {
        return new TrainingJob<>(
                maker,
                trainer,
                measurer,
                request,
                stages,
                new Deadline(clock, started, request.timeLimit()),
                trips,
                reading);
    }
}
