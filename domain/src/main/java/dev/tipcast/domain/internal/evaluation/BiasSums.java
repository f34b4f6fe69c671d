package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.LineSums;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.model.Task;
import java.util.ArrayList;
import java.util.List;

/** The sums behind the mean error of one task's predictions. */
public final class BiasSums implements Mergeable<BiasSums> {

    /** For each task that is answered. */
    public static final Summary<Outcome, Breakdown<Task, BiasSums>> SUMMARY = Summary.<Guess, BiasSums>of(
                    BiasSums.class, BiasSums::new, BiasSums::add)
            .groupBy(Task.class, Guess::task)
            .fromEach(BiasSums::guesses);

    private static final long serialVersionUID = 1L;

    private final LineSums errors = new LineSums();
    private final LineSums actual = new LineSums();

    private record Guess(Task task, double predicted, double actual) {}

    private static List<Guess> guesses(Outcome outcome) {
        List<Guess> guesses = new ArrayList<>();
        for (Task task : Task.values()) {
            (task == Task.TIPPED
                            ? outcome.prediction().tipProbability()
                            : outcome.prediction().predictedTip())
                    .ifPresent(predicted -> guesses.add(new Guess(task, predicted, task.label(outcome.tip()))));
        }
        return guesses;
    }

    private void add(Guess guess) {
        errors.add(0, guess.predicted() - guess.actual());
        actual.add(0, guess.actual());
    }

    @Override
    public BiasSums merge(BiasSums other) {
        errors.merge(other.errors);
        actual.merge(other.actual);
        return this;
    }

    /** The mean prediction less the mean outcome; NaN without a prediction. */
    public double bias() {
        return errors.meanY();
    }

    /** The tip rate, or the mean tip. */
    public double meanActual() {
        return actual.meanY();
    }

    double standardError() {
        return Math.sqrt(Math.max(0, errors.variation())) / errors.count();
    }
}
