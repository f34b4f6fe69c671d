package dev.tipcast.domain.internal.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Owns the threads of one piece of work. Closing it interrupts whatever still runs, so that nothing outlives work that
 * has failed. Its threads never keep the process alive.
 */
public final class Scope implements Executor, AutoCloseable {
    /** For an interrupted thread to cancel its engine's jobs. One that does not heed the interrupt is left behind. */
    private static final long PATIENCE_SECONDS = 2;

    private final ExecutorService threads;

    /** With a thread for each task. */
    Scope(String name) {
        threads = Executors.newCachedThreadPool(daemons(name));
    }

    /** With so many threads, which take the tasks in order. */
    Scope(String name, int size) {
        threads = Executors.newFixedThreadPool(size, daemons(name));
    }

    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    <R> CompletableFuture<R> fork(Supplier<R> work) {
        return CompletableFuture.supplyAsync(work, threads);
    }

    /** The results in order, from threads side by side. It throws as soon as any of them has failed. */
    <R> List<R> all(List<Supplier<R>> works) {
        List<CompletableFuture<R>> running = works.stream().map(this::fork).toList();
        CompletableFuture<Void> done = CompletableFuture.allOf(running.toArray(new CompletableFuture<?>[0]));
        Stream<CompletableFuture<?>> failures = running.stream().map(work -> work.thenCompose(result -> done));
        join(CompletableFuture.anyOf(Stream.concat(Stream.of(done), failures).toArray(CompletableFuture<?>[]::new)));
        return running.stream().map(Scope::join).toList();
    }

    /** Waits for the work, and throws what it threw. */
    public static <R> R join(Future<R> work) {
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

    @Override
    public void execute(Runnable work) {
        threads.execute(work);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
