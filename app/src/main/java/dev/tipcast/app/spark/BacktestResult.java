package dev.tipcast.app.spark;

import dev.tipcast.domain.internal.evaluation.Backtest;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.monitoring.Trial;
import dev.tipcast.evaluation.internal.report.BacktestPage;
import java.util.List;
import java.util.OptionalInt;

/** How models that were trained on earlier months did on each later one. */
public final class BacktestResult {
    private final Backtest backtest;

    BacktestResult(Backtest backtest) {
        this.backtest = backtest;
    }

    /** By their training, then by their month. */
    public List<Trial> trials() {
        return backtest.trials();
    }

    /** How often to retrain, in months. Empty when these trips or these models cannot tell. */
    public OptionalInt retrainEvery() {
        return backtest.advice().retrainEvery();
    }

    /** What age costs, and last how often to retrain. */
    public List<String> verdict() {
        return backtest.advice().verdict();
    }

    /** What the user should know, from reading and from each training. */
    public List<String> warnings() {
        return new Notices(backtest.notices()).sentences();
    }

    /** The report, as one HTML page. */
    public String report() {
        return BacktestPage.html(backtest);
    }
}
