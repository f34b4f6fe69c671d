package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.monitoring.LiveAccuracy;

/** The sums behind {@link LiveAccuracy.Counts}. */
final class JoinCounts implements Mergeable<JoinCounts> {

    static final Summary<Joined, JoinCounts> SUMMARY = Summary.of(JoinCounts.class, JoinCounts::new, JoinCounts::add);

    private static final long serialVersionUID = 1L;

    private long matched;
    private long withoutId;
    private long superseded;
    private long withoutTip;
    private long conflicting;
    private long tipsWithoutAnswer;

    private void add(Joined row) {
        if (!row.hasId() || row.answers() == 0) {
            withoutId += row.answers();
            tipsWithoutAnswer += row.tips();
            return;
        }
        superseded += row.answers() - 1;
        if (row.matched()) {
            matched++;
        } else if (row.tips() == 0) {
            withoutTip++;
        } else {
            conflicting++;
        }
    }

    @Override
    public JoinCounts merge(JoinCounts other) {
        matched += other.matched;
        withoutId += other.withoutId;
        superseded += other.superseded;
        withoutTip += other.withoutTip;
        conflicting += other.conflicting;
        tipsWithoutAnswer += other.tipsWithoutAnswer;
        return this;
    }

    LiveAccuracy.Counts counts() {
        return new LiveAccuracy.Counts(matched, withoutId, superseded, withoutTip, conflicting, tipsWithoutAnswer);
    }
}
