package dev.tipcast.domain.run;

import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.PendingRun;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainedModel;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.training.Training;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The main job: read, clean, train, tune, evaluate, report and save.
 *
 * @param <T> the engine's table
 */
public final class TrainingRun<T> {
    private final TripSource<T> source;
    private final Trainer<T> trainer;
    private final Measurer<T> measurer;
    private final Reporter<T> reporter;
    private final ModelStore store;
    private final Clock clock;

    /** A job on these ports. */
    public TrainingRun(
            TripSource<T> source,
            Trainer<T> trainer,
            Measurer<T> measurer,
            Reporter<T> reporter,
            ModelStore store,
            Clock clock) {
        this.source = source;
        this.trainer = trainer;
        this.measurer = measurer;
        this.reporter = reporter;
        this.store = store;
        this.clock = clock;
    }

    /**
     * Does the job. A run that fails leaves nothing in the store.
     *
     * @throws InputFault when the trips cannot be read or trained on, or the store cannot be written
     */
    public RunResult run(RunRequest request, Progress progress) {
        Instant started = clock.instant();
        Stages stages = new Stages(progress);
        Supplier<RunTrips<T>> opened = stages.run("read", "Finding the trips", () -> RunTrips.open(source, request));
        try (PendingRun pending = store.begin(request.store(), started)) {
            RunTrips<T> trips = stages.run("clean", "Reading and cleaning", opened);
            Lineup lineup = new Lineup(request.recipe(), trainer);
            Examples<T> examples = stages.run(
                    "encode",
                    "Splitting and encoding",
                    () -> source.maker().prepare(trips.train(), trips.test(), plan(request, lineup)));
            try {
                TripChecks.requireUsable(examples.counts(), request);
                CompletableFuture<Reporter.Draft<T>> draft = CompletableFuture.supplyAsync(
                        () -> reporter.start(trips.train(), trips.test(), request.seed()), TrainingRun::inBackground);
                Training.Result trained = stages.run(
                        "train",
                        "Training",
                        () -> new Training<>(trainer, measurer, progress)
                                .train(examples, lineup.specs(), request.seed(), request.saveNative()));
                lineup.requireSurvivors(trained);
                Provenance provenance = provenance(request, trips, examples)
                        .run(pending.id())
                        .started(started)
                        .build();
                List<TipModel> models = stages.run(
                        "evaluate",
                        "Measuring the models",
                        () -> new Judging<>(measurer, examples).judge(trained.models(), provenance));

                Set<String> warnings = new LinkedHashSet<>(trips.warnings(examples.encoding()));
                lineup.leftOut(examples.encoding()).ifPresent(warnings::add);
                warnings.addAll(lineup.warnings());
                warnings.addAll(trained.failures());
                RunRecord record = record(provenance, models, warnings, stages);
                progress.now("Writing the report");
                String report = draft.join().finish(record, models, examples);
                progress.now("Saving");
                if (request.saveNative()) {
                    trained.models().forEach(model -> saveNative(model, pending));
                }
                pending.commit(record, models, report);
                return result(record, pending);
            } finally {
                source.maker().release(examples);
            }
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "tipcast-profile");
        thread.setDaemon(true);
        thread.start();
    }

    private static ExamplePlan plan(RunRequest request, Lineup lineup) {
        return ExamplePlan.builder()
                .features(lineup.features())
                .maxCategories(request.recipe().maxCategories())
                .sample(request.sample())
                .split(request.split())
                .seed(request.seed())
                .build();
    }

    private static Provenance.Builder provenance(RunRequest request, RunTrips<?> trips, Examples<?> examples) {
        return Provenance.builder()
                .inputs(request.inputs())
                .testInputs(request.testInputs())
                .simulated(trips.simulated())
                .recipe(request.recipe().name())
                .rules(request.rules().name())
                .split(
                        trips.test().isPresent()
                                ? "given"
                                : request.split().name().toLowerCase(Locale.ROOT))
                .sample(request.sample())
                .seed(request.seed())
                .rows(examples.counts())
                .versions(request.versions())
                .command(request.command());
    }

    private static RunRecord record(Provenance provenance, List<TipModel> models, Set<String> warnings, Stages stages) {
        List<ModelCard> cards = models.stream().map(TipModel::card).toList();
        Verdict verdict = new Verdict(cards);
        return RunRecord.builder()
                .provenance(provenance)
                .models(cards)
                .verdict(verdict.sentences(provenance.simulated()))
                .warnings(warnings)
                .addAllWarnings(verdict.warnings())
                .stageSeconds(stages.seconds())
                .build();
    }

    private static void saveNative(TrainedModel model, PendingRun pending) {
        try {
            model.fit().saveNative(pending.modelLocation(model.spec().name()) + "/native");
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Could not save the native files of " + model.spec().name(), e);
        }
    }

    private static RunResult result(RunRecord record, PendingRun pending) {
        Map<String, String> locations = record.models().stream()
                .map(ModelCard::name)
                .collect(Collectors.toUnmodifiableMap(name -> name, pending::modelLocation));
        return new RunResult(record, pending.location(), pending.reportLocation(), locations);
    }
}
