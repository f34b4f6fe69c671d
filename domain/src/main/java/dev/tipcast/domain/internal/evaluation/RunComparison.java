package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.metric.Difference;
import dev.tipcast.domain.metric.GateCheck;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.store.StoredRun;
import java.util.ArrayList;
import java.util.List;

/**
 * The best models of two runs on the same new trips.
 *
 * @param incumbent the run that the candidate would replace
 * @param rows the clean trips that neither run learned from
 * @param leftOut the other clean trips
 * @param views the one that knows most comes last
 * @param doubts why these trips cannot show that the candidate is no worse
 */
public record RunComparison(
        StoredRun candidate,
        StoredRun incumbent,
        long rows,
        long leftOut,
        List<ViewComparison> views,
        List<String> doubts,
        List<Notice> notices) {

    /** Each metric, in the view that knows most. */
    public List<Difference> differences() {
        return views.get(views.size() - 1).differences();
    }

    /** Of every view. */
    public List<GateCheck> checks() {
        return views.stream().flatMap(view -> view.checks().stream()).toList();
    }

    /** How the candidate is worse, or cannot be shown not to be; empty when it is no worse. */
    public List<String> shortfalls() {
        List<String> shortfalls = new ArrayList<>(doubts);
        for (Task task : Task.values()) {
            if (incumbent.record().best(task).isEmpty()) {
                continue;
            }
            if (candidate.record().best(task).isEmpty()) {
                shortfalls.add("it has no model for " + task.id());
            } else if (rows > 0
                    && differences().stream().noneMatch(difference -> difference.metric() == Metric.headline(task))) {
                shortfalls.add(Metric.headline(task).label() + " is not defined on these trips");
            }
        }
        checks().stream().filter(GateCheck::worse).map(RunComparison::inWords).forEach(shortfalls::add);
        return shortfalls;
    }

    /** One sentence. */
    public String verdict() {
        List<String> gains = checks().stream()
                .filter(GateCheck::better)
                .map(GateCheck::label)
                .toList();
        if (!shortfalls().isEmpty()) {
            return candidate.id() + (doubts.isEmpty() ? " falls short of " : " cannot be shown to be as good as ")
                    + incumbent.id() + ": " + String.join("; ", shortfalls()) + ".";
        }
        return gains.isEmpty()
                ? candidate.id() + " is no worse than " + incumbent.id() + ", and not measurably better."
                : candidate.id() + " is better than " + incumbent.id() + " in " + String.join(", ", gains)
                        + ", and otherwise no worse.";
    }

    private static String inWords(GateCheck check) {
        return check.label() + " is " + Display.score(check.candidate()) + " against "
                + Display.score(check.incumbent());
    }
}
