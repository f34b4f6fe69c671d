package dev.tipcast.app.internal.process;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What SIGTERM and Ctrl-C do. Spark stops by a hook of its own, after which the command fails in ways that mean nothing,
 * so one line takes the place of all that it would say.
 */
public final class Stopping {
    /** For the command to notice that Spark is gone, and remove what it had begun. */
    private static final long CLEAN_UP_SECONDS = 5;

    private static final Thread NEVER_ADDED = new Thread();
    private static final CompletableFuture<Ending> ENDING = new CompletableFuture<>();

    private static volatile boolean cleansUp;
    private static volatile @Nullable Runnable ownWay;

    private record Ending(int code, boolean stopped) {}

    private Stopping() {}

    /** Has a signal, from now on, end with one line on this stream. */
    public static void announceOn(PrintWriter err) {
        Thread command = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(command, err), "stopping"));
    }

    /** For a command to which a signal is the ordinary end. */
    public static void instead(Runnable step) {
        ownWay = step;
    }

    /** Whether the process is being stopped, and so every failure is only a consequence. */
    public static boolean isUnderWay() {
        if (ownWay != null) {
            return false;
        }
        // Hooks start in no set order, so a flag set by ours could come too late.
        try {
            Runtime.getRuntime().removeShutdownHook(NEVER_ADDED);
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** The command has started Spark, and so may have begun an output. */
    static void expectCleanUp() {
        cleansUp = true;
    }

    static void commandEnded(int code) {
        ENDING.complete(new Ending(code, isUnderWay()));
    }

    private static void stop(Thread command, PrintWriter err) {
        Runnable step = ownWay;
        if (step != null) {
            step.run();
            return;
        }
        // A job that reaches Spark while it stops never ends, and neither would the wait for it.
        CompletableFuture.delayedExecutor(CLEAN_UP_SECONDS / 2, TimeUnit.SECONDS)
                .execute(command::interrupt);
        Ending ending = ENDING.completeOnTimeout(
                        new Ending(-1, true), cleansUp ? CLEAN_UP_SECONDS : 0, TimeUnit.SECONDS)
                .join();
        if (ending.stopped()) {
            err.println(line(ending.code()));
            err.flush();
        }
    }

    private static String line(int code) {
        if (code == 0) {
            return "Stopped late in the job. What it had saved, as shown above, is whole and is kept.";
        }
        return code < 0 && cleansUp
                ? "Stopped before the end. Every finished run and output is kept; an unfinished one may be left, which no"
                        + " command reads."
                : "Stopped before the end. Nothing new was saved, and earlier runs and outputs are kept as they were.";
    }
}
