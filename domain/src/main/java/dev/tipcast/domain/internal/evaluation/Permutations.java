package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.trip.PaymentGroup;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Permutation importance: a model's metric as it is, and with each feature taken from another trip. For the figures on
 * card trips, values move among card trips only.
 */
public record Permutations(Forecaster forecaster, List<FeatureDefinition> features) implements Serializable {
    private static final double TRIPS = 4000;

    /** A partition holds up to 250,000 trips, and needs some tens of them to swap among. */
    private static final double LEAST_SHARE = 0.0008;

    /** An outcome with this feature shuffled, or with none for the index after the last. */
    private record Shuffled(int feature, boolean amongCards, Outcome outcome) {}

    /** Adds each task's importances on a bounded sample of the test trips to a pass. The largest comes first. */
    public static Supplier<Function<Task, List<Importance>>> include(
            Pass<CachedExample> pass, Examples<?> examples, Forecaster forecaster, List<FeatureDefinition> features) {
        Permutations permutations = new Permutations(forecaster, features);
        Slice sample = Slice.sample(
                Part.TEST, Math.max(LEAST_SHARE, TRIPS / examples.counts().test()));
        return pass.includeTogether(
                CachedExample.in(sample),
                Scores.SUMMARY
                        .from(Shuffled::outcome)
                        .groupBy(Integer.class, Shuffled::feature)
                        .groupBy(Boolean.class, Shuffled::amongCards)
                        .fromEach(permutations::shuffled),
                sums -> task -> permutations.importances(sums, task));
    }

    private List<Shuffled> shuffled(List<CachedExample> partition) {
        // In this order the next trip is a random one. As cached, identical trips would swap with themselves.
        List<Example> all = partition.stream()
                .map(CachedExample::example)
                .sorted(Comparator.comparingDouble(Example::draw))
                .toList();
        List<Shuffled> outcomes = new ArrayList<>();
        shuffle(all, false, outcomes);
        shuffle(
                all.stream()
                        .filter(example -> example.payment() == PaymentGroup.CARD)
                        .toList(),
                true,
                outcomes);
        return outcomes;
    }

    private void shuffle(List<Example> trips, boolean amongCards, List<Shuffled> outcomes) {
        List<Outcome> plain =
                trips.stream().map(trip -> Outcome.of(forecaster, trip, 1)).toList();
        plain.forEach(outcome -> outcomes.add(new Shuffled(features.size(), amongCards, outcome)));
        for (int feature = 0; feature < features.size(); feature++) {
            int[] columns = forecaster.encoding().columnsOf(List.of(features.get(feature)));
            for (int i = 0; i < trips.size(); i++) {
                Example trip = trips.get(i);
                float[] input = trip.input().clone();
                for (int column : columns) {
                    input[column] = trips.get((i + 1) % trips.size()).input()[column];
                }
                Example swapped = new Example(trip.part(), trip.draw(), trip.payment(), trip.tip(), trip.fare(), input);
                outcomes.add(new Shuffled(
                        feature,
                        amongCards,
                        Arrays.equals(input, trip.input()) ? plain.get(i) : Outcome.of(forecaster, swapped, 1)));
            }
        }
    }

    private List<Importance> importances(Breakdown<Boolean, Breakdown<Integer, Scores>> sums, Task task) {
        double[] all = falls(sums.get(false), task);
        double[] card = falls(sums.get(true), task);
        return IntStream.range(0, features.size())
                .filter(i -> Double.isFinite(all[i]))
                .mapToObj(i -> new Importance(
                        features.get(i),
                        all[i],
                        DoubleStream.of(card[i]).filter(Double::isFinite).findFirst()))
                .sorted(Comparator.comparingDouble(Importance::all).reversed())
                .toList();
    }

    private double[] falls(Breakdown<Integer, Scores> byFeature, Task task) {
        double[] values = IntStream.rangeClosed(0, features.size())
                .mapToDouble(feature -> byFeature.get(feature).metrics(task).value(Metric.headline(task)))
                .toArray();
        return Arrays.stream(values)
                .map(value -> values[features.size()] - value)
                .toArray();
    }
}
