package dev.tipcast.domain.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.Invented;
import dev.tipcast.domain.Toy;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.internal.evaluation.Evaluator;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.domain.trip.Trips;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Growing a sample and keeping to a time limit, with trips that are only counted and fits that only move a clock. */
class RunPlanTest {
    private final Toy<Long> toy = new Toy<>((pool, part) -> 0);
    private final List<Integer> sizes = Collections.synchronizedList(new ArrayList<>());
    private final List<Long> pools = new ArrayList<>();
    private final AtomicInteger cached = new AtomicInteger();
    private final AtomicLong seconds = new AtomicLong();
    private long largestPool = Long.MAX_VALUE;

    private final Clock clock = new Clock() {
        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }

        @Override
        public Instant instant() {
            return Instant.ofEpochSecond(seconds.get());
        }
    };

    /** Its table is the size of the pool, of which half are training trips. */
    private final ExampleMaker<Long> maker = new ExampleMaker<>() {
        @Override
        public Examples<Long> prepare(CleanTrips<Long> trips, Optional<CleanTrips<Long>> test, ExamplePlan plan) {
            long pool =
                    plan.maxTrips() > 0 ? plan.maxTrips() : trips.inspection().kept();
            if (pool > largestPool) {
                throw new OutOfMemoryError("no room");
            }
            pools.add(pool);
            cached.incrementAndGet();
            return new Examples<>(pool, Invented.ENCODING, new PartCounts(pool / 2, 1, pool / 4, pool / 4));
        }

        @Override
        public Examples<Long> encode(CleanTrips<Long> trips, Encoding encoding) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void release(Examples<Long> examples) {
            cached.decrementAndGet();
        }
    };

    private record Sized(String id) implements Algorithm {
        @Override
        public Set<Task> tasks() {
            return Set.of(Task.TIP_AMOUNT);
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.whole("max_trips", 0, 0, Integer.MAX_VALUE));
        }
    }

    /** Each fit takes a minute, and its error is what the function says for its sample and its pool. */
    private Trainer<Long> trainer(DoubleBinaryOperator error) {
        return new Trainer<>() {
            @Override
            public Algorithm algorithm(String id) {
                return toy.algorithm(id);
            }

            @Override
            public Optional<String> obstacle(Algorithm algorithm) {
                return Optional.empty();
            }

            @Override
            public Fit fit(Examples<Long> examples, FitRequest fit) {
                if (!(fit.algorithm() instanceof Sized)) {
                    return toy.fit(examples, fit);
                }
                int size = fit.settings().whole("max_trips");
                sizes.add(size);
                seconds.addAndGet(60);
                return Fit.of(new FittedModel(
                        fit.task(),
                        new Linear(error.applyAsDouble(size, examples.table()), List.of()),
                        Link.IDENTITY,
                        null));
            }

            @Override
            public int parallelism() {
                return 1;
            }
        };
    }

    private RunRecord run(long trips, DoubleBinaryOperator error, RunRequest.Builder request, String... models) {
        Recipe recipe = Recipe.builder()
                .name("sized")
                .growsSample(true)
                .models(Stream.of(models)
                        .map(name ->
                                Toy.spec(name, name).algorithm(new Sized(name)).build())
                        .map(spec -> spec.name().equals("capped") ? RunPlan.onSample(spec, 7) : spec)
                        .toList())
                .build();
        RunRequest run = request.store("").recipe(recipe).build();
        CleanTrips<Long> clean = new CleanTrips<>(
                new Trips<>(trips, Set.of(), false),
                Inspection.builder().rows(trips).malformed(0).kept(trips).build());
        try (TrainingJob<Long> job = new TrainingJob<>(
                maker,
                trainer(error),
                toy,
                run,
                new StageTimer(Progress.SILENT),
                new Deadline(clock, Instant.EPOCH, run.timeLimit()),
                new TrainingTrips<>(clean, Optional.empty(), CodeTotals.NONE, List.of()),
                new Pass<>())) {
            return job.train("run", Instant.EPOCH, Progress.SILENT, Evaluator.Watcher.NONE)
                    .record();
        } finally {
            assertThat(cached).hasValue(0);
        }
    }

    private static RunRequest.Builder within(Duration limit) {
        return RunRequest.builder().timeLimit(Optional.of(limit));
    }

    private static List<Long> curve(RunRecord run) {
        return run.models().stream()
                .flatMap(card -> card.learningCurve().stream())
                .map(LearningPoint::trips)
                .toList();
    }

    private static List<String> fitted(RunRecord run) {
        return run.models().stream()
                .filter(card -> !card.baseline())
                .map(ModelCard::name)
                .toList();
    }

    @Test
    void growsTheSampleAndThenThePoolUntilTheValidationMetricStopsImproving() {
        RunRecord run = run(50_000_000, (trips, pool) -> 3000 / trips, RunRequest.builder(), "a");

        assertThat(pools).containsExactly(1_000_000L, 4_000_000L, 16_000_000L);
        assertThat(sizes).containsExactly(120_000, 500_000, 500_000, 2_000_000, 2_000_000, 8_000_000);
        assertThat(curve(run)).containsExactly(120_000L, 500_000L, 2_000_000L, 8_000_000L);
        assertThat(run.provenance().maxTrips()).isEqualTo(16_000_000);
        assertThat(run.verdict()).last().asString().contains("a sample of 16,000,000 was split", "learning curve");
    }

    @Test
    void fewTripsOrAFixedSampleAreFittedWhole() {
        run(700_000, (trips, pool) -> 1, RunRequest.builder(), "a");
        run(50_000_000, (trips, pool) -> 1, RunRequest.builder().fixedSample(true), "a", "capped");

        assertThat(sizes).containsExactly(0, 0, 0);
        assertThat(pools).containsExactly(700_000L, 50_000_000L);
    }

    @Test
    void keepsTheSmallerSampleWhenALargerOneRunsOutOfMemory() {
        RunRecord run = run(
                50_000_000,
                (trips, pool) -> {
                    if (trips > 200_000) {
                        throw new OutOfMemoryError("no memory");
                    }
                    return 1;
                },
                RunRequest.builder(),
                "a");

        assertThat(curve(run)).containsExactly(120_000L);
        assertThat(run.notices()).contains(NoticeKind.LARGER_FIT_FAILED.of("a", "no memory"));
    }

    @Test
    void keepsTheModelsOfTheSmallerPoolWhenAFitOnTheLargerFails() {
        RunRecord run = run(
                50_000_000,
                (trips, pool) -> {
                    if (pool > 1_000_000) {
                        throw new EnvironmentFault("an executor was lost");
                    }
                    return 30_000 / trips;
                },
                RunRequest.builder(),
                "a");

        assertThat(curve(run)).containsExactly(120_000L, 500_000L);
        assertThat(run.provenance().maxTrips()).isEqualTo(1_000_000);
        assertThat(run.provenance().rows().fitted()).isEqualTo(500_000);
        assertThat(run.notices()).contains(NoticeKind.LARGER_FIT_FAILED.of("The run", "an executor was lost"));
    }

    @Test
    void keepsTheModelsOfTheSmallerPoolWhenTheLargerCannotBeMade() {
        largestPool = 5_000_000;

        RunRecord run = run(50_000_000, (trips, pool) -> 30_000 / trips, RunRequest.builder(), "a");

        assertThat(curve(run)).endsWith(2_000_000L);
        assertThat(run.verdict()).last().asString().contains("a sample of 4,000,000", "More would help");
    }

    @Test
    void aTimeLimitLeavesOutWhatComesTooLateAndSaysSo() {
        RunRecord run = run(1000, (trips, pool) -> 1, within(Duration.ofSeconds(100)), "a", "b", "c", "d");

        assertThat(fitted(run)).containsExactly("a", "b");
        assertThat(run.notices()).contains(NoticeKind.LEFT_OUT_FOR_TIME.of("c, d"));
    }

    @Test
    void aFailureThatOnlySpeaksOfTheTimeLimitIsStillAFailure() {
        RunRecord run = run(
                1000,
                (trips, pool) -> {
                    if (trips == 7) {
                        throw new InputFault("it did not fit into the time limit");
                    }
                    return 1;
                },
                RunRequest.builder(),
                "a",
                "capped");

        assertThat(run.notices())
                .extracting(Notice::kind)
                .contains(NoticeKind.FIT_FAILED)
                .doesNotContain(NoticeKind.LEFT_OUT_FOR_TIME);
    }

    @Test
    void underATimeLimitTheFirstModelEndsItsGrowthBeforeAnotherBegins() {
        run(1_000_000, (trips, pool) -> 3000 / trips, within(Duration.ofHours(1)), "a", "capped");

        assertThat(sizes).containsExactly(120_000, 500_000, 7);
    }

    @Test
    void noLimitIsSoShortThatTheRunEndsWithNothing() {
        seconds.set(999);

        assertThat(fitted(run(1000, (trips, pool) -> 1, within(Duration.ofSeconds(1)), "a", "b")))
                .containsExactly("a");
    }
}
