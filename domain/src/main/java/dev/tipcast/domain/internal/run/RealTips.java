package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.evaluation.BiasSums;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.evaluation.Outcome;
import dev.tipcast.domain.internal.evaluation.Scorecard;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.forecast.AnswerColumns;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.LiveAccuracy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The trips as they turned out, to hold a log's answers against.
 *
 * @param <T> the engine's table
 * @param idColumn theirs that has the ids of the requests
 */
public record RealTips<T>(TripInput<T> input, String idColumn) {

    private static final int FEW_ANSWERS = 1000;

    /** The answers' figures, and what the user should know of the tips. */
    record Result(LiveAccuracy accuracy, List<Notice> notices) {}

    private record OfRun(String run, Outcome outcome) {}

    /**
     * One pass to clean the tips, and one to join and measure.
     *
     * @throws InputFault when the log lacks answers or ids, or the tips lack their ids
     */
    Result measure(RawTrips<T> log, TripCleaner<T> cleaner, RuleSet rules, TripTables<T> tables) {
        if (AnswerColumns.names().stream().noneMatch(name -> has(log, name))) {
            throw new InputFault(
                    "The input holds no answers to join to the tips. Give the server's log of predictions.");
        }
        if (!has(log, Joined.ID)) {
            throw new InputFault("The log of predictions has no ids to join by. Send each trip with an \"" + Joined.ID
                    + "\" of your own.");
        }
        RawTrips<T> raw = input.open(true);
        InputChecks.requireTips(raw, input.names());
        if (!has(raw, idColumn)) {
            throw new InputFault(InputChecks.name(input.names()) + " has no column '" + idColumn
                    + "'. Name the one with the ids of the requests with " + Control.ID_COLUMN + "."
                    + (raw.extraColumns().isEmpty() ? "" : " " + Spelling.advice(idColumn, raw.extraColumns())));
        }
        CleanTrips<T> tips = cleaner.clean(raw, rules);
        InputChecks.requireKept(tips, input.names());
        LiveAccuracy accuracy = accuracy(tables.join(log, tips.trips(), idColumn));

        // The tips need not come with the rest of their trips.
        List<Notice> notices = tips.inspection().notices().stream()
                .filter(notice -> notice.kind() != NoticeKind.RULES_LEFT_OUT)
                .map(notice -> notice.about("The tips"))
                .collect(Collectors.toCollection(ArrayList::new));
        long matched = accuracy.counts().matched();
        if (matched < FEW_ANSWERS) {
            notices.add(matched == 0 ? NoticeKind.NO_TIP_FOUND.of(idColumn) : NoticeKind.FEW_ANSWERS.of(matched));
        }
        return new Result(accuracy, notices);
    }

    private static boolean has(RawTrips<?> raw, String column) {
        return raw.extraColumns().stream().anyMatch(column::equalsIgnoreCase);
    }

    private static LiveAccuracy accuracy(Rows<Joined> rows) {
        Pass<Joined> pass = new Pass<>();
        Supplier<LiveAccuracy.Counts> counts = pass.include(JoinCounts.SUMMARY, JoinCounts::counts);
        Supplier<LiveAccuracy> accuracy = pass.include(
                Scorecard.SUMMARY
                        .and(BiasSums.SUMMARY)
                        .from(OfRun::outcome)
                        .groupBy(String.class, OfRun::run)
                        .<Joined>from(row -> new OfRun(row.run(), Outcome.of(row.answer(), row.trip(), 1)))
                        .where(Joined::matched),
                sums -> {
                    Map<String, Assessment> byRun = new HashMap<>();
                    sums.groups().forEach((run, own) -> byRun.put(run, new Scorecard(own.first()).assessment()));
                    BiasSums amount = sums.total().second().get(Task.TIP_AMOUNT);
                    return new LiveAccuracy(
                            counts.get(),
                            new Scorecard(sums.total().first()).assessment(),
                            byRun,
                            amount.meanActual(),
                            amount.bias());
                });
        pass.run(rows);
        return accuracy.get();
    }
}
