package dev.tipcast.domain.run;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.example.ExampleMaker;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.input.TripReader;
import dev.tipcast.domain.internal.run.EvaluateModels;
import dev.tipcast.domain.internal.run.TripInput;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.monitoring.DriftMeter;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.monitoring.EvaluationReporter;
import dev.tipcast.domain.progress.Progress;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.ModelStore;
import dev.tipcast.domain.store.TipModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Measures saved models, and the drift of their features, on new trips.
 *
 * @param <T> the engine's table
 */
public final class EvaluationRun<T> {

    private final TripReader<T> reader;
    private final EvaluateModels<T> job;

    /** A job on these ports. */
    public EvaluationRun(
            TripReader<T> reader,
            TripCleaner<T> cleaner,
            ExampleMaker<T> maker,
            Measurer<T> measurer,
            DriftMeter<T> driftMeter,
            EvaluationReporter<T> reporter) {
        this.reader = reader;
        this.job = new EvaluateModels<>(cleaner, maker, measurer, driftMeter, reporter, Optional.empty());
    }

    /**
     * What to evaluate.
     *
     * @param inputs the new trips
     * @param rules how to clean them; figures compare best under the rules of training
     * @param models what {@link ModelStore#load} gave
     * @param thresholds what to hold the models to
     * @param report takes the report's HTML; when empty, none is made
     */
    public record Request(
            List<String> inputs,
            RuleSet rules,
            List<TipModel> models,
            List<Threshold> thresholds,
            Optional<Consumer<String>> report) {
        /** Checks that the models have the metrics that the thresholds name. */
        public Request {
            for (Threshold threshold : thresholds) {
                Task task = threshold.metric().task();
                if (models.stream().noneMatch(model -> model.card().task() == task)) {
                    throw new InputFault(
                            "The threshold on " + threshold.name() + " needs a model for " + task.id()
                                    + ", and there is none among the models. Give a run that has one, or choose another metric.");
                }
            }
        }
    }

    /**
     * Does the job. Trips without tips get their drift alone.
     *
     * @throws InputFault when the trips cannot be read, none is left after cleaning, or a threshold needs tips that they lack
     */
    public Evaluation run(Request request, Progress progress) {
        return job.run(TripInput.of(reader, request.inputs()), request, List.of(), progress);
    }

    /** Whether the model was trained and tested on card trips alone, and so is best measured on them. */
    public static boolean sawOnlyCardTrips(TipModel model) {
        ModelCard card = model.card();
        Encoding encoding = model.encoding();
        int payment = encoding.columnOf(Feature.PAYMENT_TYPE);
        return card.test().card().map(Metrics::rows).orElse(0L)
                        == card.test().all().rows()
                && (payment < 0 || encoding.columns().get(payment).categories().size() == 1);
    }
}
