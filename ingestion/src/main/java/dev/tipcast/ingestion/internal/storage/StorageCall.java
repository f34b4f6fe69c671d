package dev.tipcast.ingestion.internal.storage;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * A call to storage, on a thread of its own. Its time counts as the storage's only while it is seen to wait: a busy machine
 * takes long to load a connector, and a process may be paused. Not thread-safe.
 */
final class StorageCall<V> {
    private static final Duration STEP = Duration.ofMillis(100);

    private static final Duration LONGEST_GAP = Duration.ofSeconds(4);

    private static final Pattern NETWORK = Pattern.compile("java\\.net\\..*|sun\\.nio\\.ch\\.(?!File|UnixFile).*");

    private final FutureTask<V> task;
    private final Thread thread;
    private long lastLook = System.nanoTime();
    private Duration waited = Duration.ZERO;

    /** Starts the work. */
    StorageCall(Callable<V> work) {
        task = new FutureTask<>(work);
        thread = new Thread(task, OutageWatch.THREAD_NAME);
        thread.setDaemon(true);
        thread.start();
    }

    /** Watches it for at most about this long. */
    boolean endsWithin(Duration time) {
        for (long step = 0; step < time.dividedBy(STEP) && !task.isDone(); step++) {
            try {
                task.get(STEP.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException | TimeoutException e) {
                look();
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
        }
        return task.isDone();
    }

    boolean hasEnded() {
        return task.isDone();
    }

    private void look() {
        waited = waits() ? waited.plus(gapSince(lastLook)) : waited;
        lastLook = System.nanoTime();
    }

    /** A longer gap between two looks is a pause of this process, in which it could not have heard an answer. */
    static Duration gapSince(long nanoTime) {
        return Duration.ofNanos(Math.min(System.nanoTime() - nanoTime, LONGEST_GAP.toNanos()));
    }

    /** A thread in a socket's native code counts as runnable, as one does that only lacks a core. */
    private boolean waits() {
        StackTraceElement[] stack = thread.getStackTrace();
        Thread.State state = thread.getState();
        return state == Thread.State.WAITING
                || state == Thread.State.TIMED_WAITING
                || (stack.length > 0
                        && stack[0].isNativeMethod()
                        && NETWORK.matcher(stack[0].getClassName()).matches());
    }

    /** How long it has been seen to wait for the storage. */
    Duration waited() {
        return waited;
    }

    V result() throws ExecutionException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** Once it has ended. */
    Optional<Throwable> failure() {
        try {
            result();
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(e);
        }
    }

    /** False when it had ended. */
    boolean cancel() {
        return task.cancel(true);
    }

    private static IllegalStateException interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return new IllegalStateException("Interrupted while waiting for storage", e);
    }
}
