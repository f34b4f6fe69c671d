package dev.tipcast.app.spark;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.evaluation.Joined;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.internal.run.RealTips;
import dev.tipcast.domain.internal.run.TrainingRules;
import dev.tipcast.domain.internal.run.TripInput;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.run.EvaluationRun;
import dev.tipcast.domain.store.TipModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures models on new trips. Each method changes and returns this action. */
public final class EvaluateAction {
    private final Engine engine;
    private final List<TipModel> models;
    private final TripInput<Dataset<Row>> input;
    private final List<Threshold> thresholds = new ArrayList<>();
    private List<String> known = List.of();
    private Optional<TripInput<Dataset<Row>>> tips = Optional.empty();
    private Optional<String> idColumn = Optional.empty();
    private Optional<Boolean> cardOnly = Optional.empty();
    private Optional<Consumer<String>> report = Optional.empty();

    EvaluateAction(Engine engine, List<TipModel> models, TripInput<Dataset<Row>> input) {
        this.engine = engine;
        this.models = List.copyOf(models);
        this.input = input;
    }

    /** Holds the models to one more threshold. {@link Evaluation#shortfalls} lists those that are missed. */
    public EvaluateAction require(Threshold threshold) {
        thresholds.add(threshold);
        return this;
    }

    /** Whether to measure on card trips alone. Default: if the models saw only those. */
    public EvaluateAction cardOnly(boolean only) {
        cardOnly = Optional.of(only);
        return this;
    }

    /**
     * Shows the models only this of each trip. Default: all that it has.
     *
     * @param names {@code at_pickup}, {@code before_paying}, {@code everything}, trip fields, or the models' own columns
     */
    public EvaluateAction known(String... names) {
        known = List.of(names);
        return this;
    }

    /**
     * Takes the input for a server's log of predictions, and measures its answers against these trips' tips, by id. The
     * thresholds then hold for those answers, whose figures are in {@link Evaluation#live}.
     */
    public EvaluateAction tips(String... inputs) {
        tips = Optional.of(engine.input(List.of(inputs)));
        return this;
    }

    /** As {@link #tips(String...)}. */
    public EvaluateAction tips(Dataset<Row> trips) {
        tips = Optional.of(engine.input(trips));
        return this;
    }

    /** The column of the {@link #tips} that has the ids of the requests. Default: {@code id}. */
    public EvaluateAction idColumn(String name) {
        idColumn = Optional.of(name);
        return this;
    }

    /** Also makes the report, and hands over its HTML. */
    public EvaluateAction report(Consumer<String> html) {
        report = Optional.of(html);
        return this;
    }

    /**
     * Measures, without the trips that the models learned from. Trips without tips get their drift alone.
     *
     * @throws InputFault when no trip is left after cleaning, or a threshold needs tips that they lack
     */
    public Evaluation execute() {
        RuleSet rules = TrainingRules.of(models.get(0), engine.rules(), cardOnly);
        EvaluationRun.Request request =
                new EvaluationRun.Request(input.names(), rules, models, List.copyOf(thresholds), report);
        if (tips.isEmpty()) {
            if (idColumn.isPresent()) {
                throw new InputFault(
                        Control.ID_COLUMN + " names a column of the real tips. Give them with " + Control.TIPS + ".");
            }
            return engine.jobs().evaluation().run(input, request, known, engine.progress());
        }
        if (!known.isEmpty()) {
            throw new InputFault("A log's answers are measured as they were given. Leave out " + Control.KNOWN + " or "
                    + Control.TIPS + ".");
        }
        return engine.jobs()
                .evaluation()
                .runOnLog(input, new RealTips<>(tips.get(), idColumn.orElse(Joined.ID)), request, engine.progress());
    }
}
