package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.model.Task;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Measures the models of one set of examples. */
public abstract class Evaluator {
    static final Slice VALIDATION = Slice.of(Part.VALIDATION);
    static final Slice TEST = Slice.of(Part.TEST);

    /** Adds sums of its own, such as a report's, to the pass that measures the models on the test trips. */
    public interface Watcher extends BiConsumer<Pass<CachedExample>, ServedAmount> {
        Watcher NONE = (pass, served) -> {};
    }

    /** With summaries if the measurer lets a pass visit the examples, and else through its released methods. */
    public static <T> Evaluator of(Measurer<T> measurer, Examples<T> examples) {
        return measurer.rows(examples)
                .<Evaluator>map(rows -> new PassEvaluator(rows, examples))
                .orElseGet(() -> new PortEvaluator<>(measurer, examples));
    }

    /** For each forecaster, its figures on the test trips for each task that it answers. */
    public abstract List<Map<Task, Assessment>> assess(List<Forecaster> forecasters);

    /** Gives each model its validation metrics, and each of the amount its range. */
    abstract void validate(List<Contender> all);

    /** Gives the models their distributions and importances, once the best have their models for partly known trips. */
    abstract void calibrate(List<Contender> all);

    /** Fills in all that a card says of the test trips. */
    abstract void test(List<Contender> all, Watcher watcher);
}
