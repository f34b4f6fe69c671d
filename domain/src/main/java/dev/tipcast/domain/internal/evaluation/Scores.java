package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.metric.Curves;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The sums behind every metric of one forecaster. Card trips, months, views and the like are groupings of these. */
public final class Scores implements Mergeable<Scores> {
    static final Summary<Outcome, Scores> SUMMARY = Summary.of(Scores.class, Scores::new, Scores::add);

    private static final long serialVersionUID = 1L;

    private final ProbabilitySums probabilities = new ProbabilitySums();
    private final AmountSums amounts = new AmountSums();

    private void add(Outcome outcome) {
        Prediction prediction = outcome.prediction();
        double tip = outcome.tip();
        if (prediction.tipProbability().isPresent()) {
            probabilities.add(prediction.tipProbability().getAsDouble(), tip > 0);
        }
        if (prediction.predictedTip().isPresent()) {
            double mean = prediction.predictedTip().getAsDouble();
            amounts.add(mean, tip);
            amounts.addTypical(prediction.tipMedian().orElse(mean), tip);
        }
        if (prediction.tipLow().isPresent()) {
            amounts.addRange(
                    prediction.tipLow().getAsDouble(), prediction.tipHigh().orElseThrow(), tip);
        }
    }

    @Override
    public Scores merge(Scores other) {
        probabilities.merge(other.probabilities);
        amounts.merge(other.amounts);
        return this;
    }

    Metrics metrics(Task task) {
        return task == Task.TIPPED ? probabilities.metrics() : amounts.metrics();
    }

    /** Those of every task that the forecaster answers. */
    Metrics metrics() {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        long rows = 0;
        for (Task task : Task.values()) {
            Metrics ofTask = metrics(task);
            values.putAll(ofTask.rows() > 0 ? ofTask.values() : Map.of());
            rows = Math.max(rows, ofTask.rows());
        }
        return new Metrics(rows, values, Optional.empty());
    }

    Optional<Curves> curves(Task task) {
        return task == Task.TIPPED ? Optional.of(probabilities.curves()) : Optional.empty();
    }

    double meanPrediction(Task task) {
        return task == Task.TIPPED ? probabilities.meanPrediction() : amounts.meanPrediction();
    }

    double meanActual(Task task) {
        return task == Task.TIPPED ? probabilities.tipRate() : amounts.meanTip();
    }
}
