package dev.tipcast.domain.internal.notice;

import org.jspecify.annotations.Nullable;

/** The cause of a fault in a stored run that no release could read: a file of it is broken, or it is gone. */
public class StoreDamage extends Exception {

    private static final long serialVersionUID = 1L;

    public StoreDamage(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }

    /** Whether the failure was caused by one of these. */
    public static boolean isBehind(Throwable failure) {
        return Causes.find(failure, StoreDamage.class).isPresent();
    }
}
