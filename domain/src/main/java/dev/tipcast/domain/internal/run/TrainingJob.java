package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.evaluation.ModelSelection;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.RunContent;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.InputTrip;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** One run's way from clean trips to measured models. It holds the cached examples until it is closed. */
final class TrainingJob<T> implements AutoCloseable {
    private final ExampleMaker<T> maker;
    private final Trainer<T> trainer;
    private final Measurer<T> measurer;
    private final StageTimer stages;
    private final TrainingTrips<T> trips;
    private final RunPlan plan;
    private long pool;
    private Examples<T> examples;
    private Fitted fitted = Fitted.NOTHING;

    /** Splits and encodes the first pool, and runs the pass on the way if the maker can. */
    TrainingJob(
            ExampleMaker<T> maker,
            Trainer<T> trainer,
            Measurer<T> measurer,
            RunRequest request,
            StageTimer stages,
            Deadline deadline,
            TrainingTrips<T> trips,
            Pass<InputTrip> reading) {
        this.maker = maker;
        this.trainer = trainer;
        this.measurer = measurer;
        this.stages = stages;
        this.trips = trips;
        this.plan = new RunPlan(
                request,
                new ModelPlan(request.recipe(), trainer, trips.train().trips().fields()),
                trips.train().inspection().kept(),
                trips.test().map(test -> test.inspection().kept()).orElse(0L),
                deadline);
        this.pool = plan.firstPool();
        this.examples = prepare(pool, reading);
    }

    Examples<T> examples() {
        return examples;
    }

    RunContent train(String id, Instant started, Progress progress, Evaluator.Watcher watcher) {
        TripChecks.requireUsable(examples, plan.request());
        fitted = fit(examples, progress);
        requireSurvivors();
        boolean enlarged = true;
        while (enlarged && fitted.stillRising()) {
            OptionalLong larger = plan.poolAfter(pool, trainer.maxTrips());
            enlarged = larger.isPresent()
                    && FitRound.orElse(() -> refit(larger.getAsLong(), progress), progress, this::keepSmallerPool);
        }
        Provenance provenance = provenance().run(id).started(started).build();
        List<TipModel> models = stages.run(
                "evaluate",
                "Measuring the models",
                () -> new ModelSelection(measurer, examples)
                        .select(
                                fitted.modelsOf(plan.models().specs()),
                                fitted.modelsOf(plan.models().partialSpecs()),
                                fitted.curves(),
                                plan.request().recipe().servesRules(),
                                provenance,
                                watcher));
        return new RunContent(record(models, provenance), models);
    }

    private Examples<T> prepare(long size, Pass<InputTrip> reading) {
        Deadline deadline = plan.deadline();
        double before = deadline.secondsSpent();
        Examples<T> made = stages.run(
                "encode",
                "Splitting and encoding",
                () -> maker.prepare(
                        trips.train(),
                        trips.test(),
                        plan.examples(size).codes(trips.codes()).build(),
                        reading));
        deadline.reserveFor(deadline.secondsSpent() - before);
        return made;
    }

    private Fitted fit(Examples<T> on, Progress progress) {
        return stages.run(
                "train",
                "Training",
                () -> new FitRound<>(plan, maker, trainer, measurer, on, progress).run(fitted.curves()));
    }

    /** A run's models share one encoding, so the larger pool takes the smaller one's place for all of them or for none. */
    private boolean refit(long larger, Progress progress) {
        Examples<T> more = prepare(larger, new Pass<>());
        Examples<T> unused = more;
        try {
            Fitted again = fit(more, progress);
            Optional<FitFailure> lost = fitted.models().stream()
                    .flatMap(model ->
                            Stream.ofNullable(again.failures().get(model.spec().name())))
                    .filter(failure -> !failure.isOutOfTime())
                    .findFirst();
            if (lost.isPresent()) {
                return keepSmallerPool(lost.get());
            }
            unused = examples;
            examples = more;
            pool = larger;
            fitted = again;
            return true;
        } finally {
            maker.release(unused);
        }
    }

    private boolean keepSmallerPool(FitFailure failure) {
        fitted = fitted.noting(NoticeKind.LARGER_FIT_FAILED.of("The run", failure.reason()));
        return false;
    }

    /** A run that lost every model of a task has nothing to show. It is the user's fault only if every failure was. */
    private void requireSurvivors() {
        plan.models()
                .withoutSurvivor(fitted.modelsOf(plan.models().recipeSpecs()))
                .ifPresent(task -> {
                    String message = "No model for " + task.id() + " could be trained, so nothing was saved. "
                            + String.join("; ", new Notices(fitted.allNotices()).sentences());
                    throw fitted.failures().values().stream()
                            .filter(failure -> !failure.isUsersFault())
                            .findFirst()
                            .<RuntimeException>map(failure -> new IllegalStateException(message, failure.cause()))
                            .orElseGet(() -> new InputFault(message));
                });
    }

    private RunRecord record(List<TipModel> models, Provenance provenance) {
        List<ModelCard> cards = models.stream().map(TipModel::card).toList();
        Verdict verdict = new Verdict(cards);
        List<Notice> found = new ArrayList<>(trips.notices(Features.needs(
                models.stream().flatMap(model -> model.knownFeatures().stream()).toList())));
        found.addAll(plan.models().notices(examples.encoding()));
        found.addAll(examples.preparation().notices().all());
        found.addAll(fitted.allNotices());
        if (plan.deadline().isOverrun()) {
            found.add(NoticeKind.OVER_TIME.of());
        }
        found.addAll(verdict.notices());
        found.addAll(SuspectedLeaks.notices(cards));
        Notices notices = new Notices(found);
        return RunRecord.builder()
                .provenance(provenance)
                .models(cards)
                .verdict(verdict.sentences(provenance.simulated()))
                .addAllVerdict(SampleSentence.of(cards, plan.trips(), pool, fitted.stillRising()).stream()
                        .toList())
                .warnings(notices.sentences())
                .typedWarnings(notices)
                .stageSeconds(stages.seconds())
                .build();
    }

    /** Writes the training libraries' own files of what {@link #train} fitted. */
    void saveNative(PendingRun pending) {
        for (TrainedModel model : fitted.modelsOf(plan.models().specs())) {
            try {
                model.fit().saveNative(pending.modelLocation(model.spec().name()) + "/native");
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "Could not save the native files of " + model.spec().name(), e);
            }
        }
    }

    private Provenance.Builder provenance() {
        RunRequest request = plan.request();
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
                .fingerprints(examples.preparation().fingerprints())
                .maxTrips(plan.examples(pool).build().maxTrips())
                .versions(request.versions())
                .command(request.command());
    }

    @Override
    public void close() {
        maker.release(examples);
    }
}
