package dev.tipcast.modeling.training;

import dev.tipcast.domain.internal.run.Scope;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import org.apache.spark.api.java.JavaRDD;

/**
 * Runs a job whose tasks must all start together. Spark counts the slots only when it takes the job. If an executor goes
 * after that and none replaces it, the job waits for ever.
 */
final class BarrierJob {
    private static final Duration PAUSE = Duration.ofMillis(50);

    private BarrierJob() {}

    /** The job ended for want of one of its tasks, and may succeed if it is run again. */
    static final class WorkerLost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private WorkerLost(int tasks, int slots) {
            super("the executors have room for " + slots + " of " + tasks + " tasks");
        }

        private WorkerLost(Throwable cause) {
            super(cause);
        }
    }

    /** @throws WorkerLost when a task fails, or as soon as there are fewer slots than tasks */
    static <R> List<R> collect(JavaRDD<R> barrier, IntSupplier slots) {
        int tasks = barrier.getNumPartitions();
        requireSlots(tasks, slots.getAsInt());
        Future<List<R>> job = barrier.collectAsync();
        try {
            while (!job.isDone() && !Thread.currentThread().isInterrupted()) {
                requireSlots(tasks, slots.getAsInt());
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            return Scope.join(job);
        } catch (CompletionException failure) {
            // Spark has no type for it.
            if (String.valueOf(failure.getMessage()).contains("failed barrier")) {
                throw new WorkerLost(failure);
            }
            throw failure;
        } finally {
            job.cancel(true);
        }
    }

    private static void requireSlots(int tasks, int slots) {
        if (slots < tasks) {
            throw new WorkerLost(tasks, slots);
        }
    }
}
