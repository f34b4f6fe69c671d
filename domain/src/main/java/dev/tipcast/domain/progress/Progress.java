package dev.tipcast.domain.progress;

import dev.tipcast.domain.internal.Internal;

/** Hears what a long job is doing. May be called from several threads. */
@FunctionalInterface
public interface Progress {
    /** Reports nothing. */
    Progress SILENT = activity -> {};

    /** The job is now busy with this activity, such as "Training forest-25 (3 of 17)". */
    void now(String activity);

    /**
     * A part of the job failed, and the job goes on without it. A warning says so; this is for the stack trace.
     *
     * @hidden
     */
    @Internal
    default void survived(Throwable failure) {}
}
