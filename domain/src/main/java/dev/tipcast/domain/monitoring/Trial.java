package dev.tipcast.domain.monitoring;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.metric.Assessment;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/**
 * The models of one training, on one later month.
 *
 * @param trainedFrom the first month of their training trips
 * @param trainedTo the last
 * @param month the one that they were tested on
 * @param measured the metrics of both tasks
 */
public record Trial(YearMonth trainedFrom, YearMonth trainedTo, YearMonth month, Assessment measured) {
    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    public Trial {}

    /** In calendar months: 1 for the month that follows the training trips. */
    public int age() {
        return (int) trainedTo.until(month, ChronoUnit.MONTHS);
    }
}
