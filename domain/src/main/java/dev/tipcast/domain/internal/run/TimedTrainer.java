package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.Trainer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps fits to a deadline: one that can stop early is told when, and any other is not begun or is abandoned. */
final class TimedTrainer<T> implements ForwardingTrainer<T> {
    private static final String MAX_SECONDS = "max_seconds";

    private final Trainer<T> trainer;
    private final Deadline deadline;
    private final boolean essential;
    private final Set<FitRequest> cutShort = ConcurrentHashMap.newKeySet();

    /** Essential fits are the run's first for their tasks, which are done however late it is. */
    TimedTrainer(Trainer<T> trainer, Deadline deadline, boolean essential) {
        this.trainer = trainer;
        this.deadline = deadline;
        this.essential = essential;
    }

    @Override
    public Fit fit(Examples<T> examples, FitRequest request) {
        double left = deadline.secondsLeft();
        if (!deadline.isSet()) {
            return trainer.fit(examples, request);
        }
        if (left <= 0 && !essential) {
            throw new FitFailure.OutOfTime();
        }
        if (request.settings().values().containsKey(MAX_SECONDS)) {
            double own = request.settings().number(MAX_SECONDS);
            Fit fit = trainer.fit(
                    examples,
                    request.with(request.settings()
                            .with(MAX_SECONDS, Math.max(1e-3, own > 0 ? Math.min(own, left) : left))));
            if (deadline.secondsLeft() <= 0) {
                cutShort.add(request);
            }
            return fit;
        }
        return essential ? trainer.fit(examples, request) : within(left, () -> trainer.fit(examples, request));
    }

    /** With a warning for each model whose fit ran into the deadline. */
    Fitted withWarnings(Fitted fitted) {
        List<Notice> stopped = fitted.models().stream()
                .filter(model -> cutShort.contains(model.request()))
                .map(model -> NoticeKind.STOPPED_FOR_TIME.of(model.spec().name()))
                .toList();
        return fitted.plus(new Fitted(List.of(), Map.of(), stopped));
    }

    private static Fit within(double seconds, Supplier<Fit> fitting) {
        try (Scope scope = new Scope("tipcast-timed-fit")) {
            return Scope.join(scope.fork(() -> Optional.of(fitting.get()))
                            .completeOnTimeout(Optional.empty(), (long) (seconds * 1000), TimeUnit.MILLISECONDS))
                    .orElseThrow(FitFailure.OutOfTime::new);
        }
    }

    @Override
    public Trainer<T> trainer() {
        return trainer;
    }
}
