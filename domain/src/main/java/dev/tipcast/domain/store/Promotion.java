package dev.tipcast.domain.store;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.model.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a run the one that its store stands for, provided that it is good enough. */
public final class Promotion {
    private Promotion() {}

    /**
     * Promotes the run if its best models meet every threshold on the test trips. To roll back, promote an older run.
     *
     * @return how the run falls short; empty when it was promoted
     */
    public static List<String> attempt(RunCatalog catalog, StoredRun run, List<Threshold> required, Instant now) {
        List<String> shortfalls = shortfalls(run, required);
        if (shortfalls.isEmpty()) {
            catalog.promote(run, now);
        }
        return shortfalls;
    }

    /**
     * How the run's best models miss the thresholds on the test trips.
     *
     * @hidden
     */
    @Internal
    public static List<String> shortfalls(StoredRun run, List<Threshold> required) {
        List<String> shortfalls = new ArrayList<>();
        for (Threshold threshold : required) {
            Task task = threshold.metric().task();
            run.record()
                    .best(task)
                    .map(card -> threshold.shortfall(card.test()))
                    .orElse(Optional.of("it has no model for " + task.id() + ", and so no " + threshold.name()))
                    .ifPresent(shortfalls::add);
        }
        return shortfalls;
    }
}
