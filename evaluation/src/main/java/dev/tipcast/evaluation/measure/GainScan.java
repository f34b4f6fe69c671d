package dev.tipcast.evaluation.measure;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.evaluation.internal.sums.Jackknife;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the first model with each of the others on the same trips, in the random groups of a {@link Jackknife}. */
record GainScan(List<FittedModel> models) implements SumsScan {
    /** For each group, a pair of sums for each model. */
    @Override
    public MetricSums[] summarize(Iterator<byte[]> examples) {
        MetricSums[] sums = SumsScan.empty(2 * models.size() * Jackknife.GROUPS, i -> task());
        examples.forEachRemaining(packed -> {
            Example example = Example.unpack(packed);
            int group = (int) ((double) example.draw() * Jackknife.GROUPS);
            for (int model = 0; model < models.size(); model++) {
                SumsScan.addToPair(sums, models.size() * group + model, example, models.get(model));
            }
        });
        return sums;
    }

    List<List<Gain>> gains(MetricSums[] sums) {
        List<List<Double>> first = List.of(leavingOutEach(sums, 0), leavingOutEach(sums, 1));
        return IntStream.range(1, models.size())
                .mapToObj(rule -> IntStream.range(0, 2)
                        .mapToObj(card ->
                                Jackknife.gain(card == 1, first.get(card), leavingOutEach(sums, 2 * rule + card)))
                        .filter(gain -> Double.isFinite(gain.high()))
                        .toList())
                .toList();
    }

    private List<Double> leavingOutEach(MetricSums[] sums, int offset) {
        return Jackknife.leavingOutEach(
                group -> sums[2 * models.size() * group + offset],
                () -> new MetricSums(task()),
                MetricSums::merge,
                MetricSums::headline);
    }

    private Task task() {
        return models.get(0).task();
    }
}
