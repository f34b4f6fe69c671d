package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.internal.evaluation.ServedAmount;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.run.Reporter;

/**
 * A report that adds its sums to the passes that a run makes anyway, so that no trip is read or scored again for it. It
 * makes its own pass where a run's adapter has none to share.
 *
 * @param <T> the engine's table
 */
public interface ReportWatch<T> {
    /** Called once the examples are made, on a thread of its own. */
    Reporter.Draft<T> draft();

    /** Called before the pass that measures the models on the test trips. */
    default void testing(Pass<CachedExample> pass, ServedAmount served) {}
}
