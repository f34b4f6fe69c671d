package dev.tipcast.domain.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A question about a trip. */
public enum Task {
    /** Will it be tipped? Answered with a probability. */
    TIPPED,
    /** By how much? Answered in dollars. */
    TIP_AMOUNT;

    /** The task with this name. */
    public static Optional<Task> named(String id) {
        return Arrays.stream(values()).filter(task -> task.id().equals(id)).findFirst();
    }

    /** {@code tipped} or {@code tip_amount}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The right answer for a trip with this tip. */
    public double label(double tip) {
        return this == TIP_AMOUNT ? tip : tip > 0 ? 1 : 0;
    }
}
