package dev.tipcast.app.spark;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.run.TripInput;
import dev.tipcast.domain.store.StoredRun;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures the best models of two runs on the same new trips. Each method changes and returns this action. */
public final class CompareAction {

    private final Engine engine;
    private final StoredRun candidate;
    private final StoredRun incumbent;
    private final TripInput<Dataset<Row>> input;
    private List<String> known = List.of();

    CompareAction(Engine engine, StoredRun candidate, StoredRun incumbent, TripInput<Dataset<Row>> input) {
        this.engine = engine;
        this.candidate = candidate;
        this.incumbent = incumbent;
        this.input = input;
    }

    /** Compares them only for a caller who knows this, as in {@link EvaluateAction#known}. Default: in every view. */
    public CompareAction known(String... names) {
        known = List.of(names);
        return this;
    }

    /**
     * Measures, without the trips that either run learned from.
     *
     * @throws InputFault when no trip with a tip is left after cleaning
     */
    public ComparisonResult execute() {
        return new ComparisonResult(
                engine,
                engine.jobs().comparing().run(candidate, incumbent, input, engine.rules(), known, engine.progress()));
    }
}
