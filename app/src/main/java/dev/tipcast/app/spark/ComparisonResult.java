package dev.tipcast.app.spark;

import dev.tipcast.domain.internal.evaluation.RunComparison;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.GateCheck;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The best models of two runs on the same new trips. */
public final class ComparisonResult {
    private final Engine engine;
    private final RunComparison comparison;

    ComparisonResult(Engine engine, RunComparison comparison) {
        this.engine = engine;
        this.comparison = comparison;
    }

    /** Each metric of both runs in the view that knows most, with the 95% interval of their difference. */
    public List<Difference> differences() {
        return comparison.differences();
    }

    /** The figures of every view that the {@link #shortfalls} go by. */
    public List<GateCheck> checks() {
        return comparison.checks();
    }

    /**
     * Promotes the candidate if it is no worse, and the incumbent is still the promoted run of the candidate's store.
     *
     * @return whether it was promoted
     */
    public boolean promote() {
        return shortfalls().isEmpty()
                && engine.jobs()
                        .catalog()
                        .promoteInPlaceOf(
                                comparison.candidate(),
                                Optional.of(comparison.incumbent().id()),
                                Instant.now());
    }

    /** How the candidate is worse, or cannot be shown not to be; empty when it is no worse. */
    public List<String> shortfalls() {
        return comparison.shortfalls();
    }

    /** The result in one sentence. */
    public String verdict() {
        return comparison.verdict();
    }

    /** What the user should know. */
    public List<String> warnings() {
        return new Notices(comparison.notices()).sentences();
    }
}
