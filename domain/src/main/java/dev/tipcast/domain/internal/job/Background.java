package dev.tipcast.domain.internal.job;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** Runs parts of a job beside each other, on threads that never keep the process alive. */
public final class Background {
    private Background() {}

    public static <R> CompletableFuture<R> start(String threadName, Supplier<R> work) {
        return CompletableFuture.supplyAsync(
                work, task -> daemon(threadName, task).start());
    }

    public static CompletableFuture<Void> start(String threadName, Runnable work) {
        return CompletableFuture.runAsync(work, task -> daemon(threadName, task).start());
    }

    /** A thread that has not been started. */
    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for the work, and throws what it threw. */
    public static <R> R await(CompletableFuture<R> work) {
        try {
            return work.get();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CompletionException(stopped);
        } catch (ExecutionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException cause
                    ? cause
                    : new CompletionException(wrapper.getCause());
        }
    }
}
