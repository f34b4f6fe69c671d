package dev.tipcast.evaluation.measure;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures a model as it is, and with each feature taken from another trip. Examples are in a seeded random order, so
 * the next trip is a random one. For the figures on card trips, values move among card trips only.
 */
record PermutationScan(FittedModel model, Encoding encoding, List<FeatureDefinition> features) implements SumsScan {
    @Override
    public MetricSums[] summarize(Iterator<byte[]> examples) {
        List<Example> all = new ArrayList<>();
        examples.forEachRemaining(packed -> all.add(Example.unpack(packed)));
        // Identical trips sit next to each other, so they would swap with themselves.
        all.sort(Comparator.comparingDouble(Example::draw));
        List<Example> card = all.stream()
                .filter(example -> example.payment() == PaymentGroup.CARD)
                .toList();
        MetricSums[] tallies = SumsScan.empty(2 * (features.size() + 1), i -> model.task());
        for (int cardOnly = 0; cardOnly < 2; cardOnly++) {
            List<Example> trips = cardOnly == 1 ? card : all;
            double[] unshuffled = trips.stream()
                    .mapToDouble(example -> model.predict(example.input()))
                    .toArray();
            for (int i = 0; i <= features.size(); i++) {
                int[] columns = i < features.size() ? encoding.columnsOf(List.of(features.get(i))) : new int[0];
                tally(trips, unshuffled, columns, tallies[2 * i + cardOnly]);
            }
        }
        return tallies;
    }

    private void tally(List<Example> examples, double[] unshuffled, int[] shuffledColumns, MetricSums tally) {
        for (int i = 0; i < examples.size(); i++) {
            float[] input = examples.get(i).input().clone();
            for (int column : shuffledColumns) {
                input[column] = examples.get((i + 1) % examples.size()).input()[column];
            }
            double predicted = Arrays.equals(input, examples.get(i).input()) ? unshuffled[i] : model.predict(input);
            tally.add(
                    new MetricSums.Answer(predicted, Double.NaN, predicted, Double.NaN),
                    examples.get(i).tip());
        }
    }

    List<Importance> importances(MetricSums[] tallies) {
        double all = tallies[2 * features.size()].headline();
        double card = tallies[2 * features.size() + 1].headline();
        return IntStream.range(0, features.size())
                .mapToObj(i -> new Importance(
                        features.get(i),
                        all - tallies[2 * i].headline(),
                        DoubleStream.of(card - tallies[2 * i + 1].headline())
                                .filter(Double::isFinite)
                                .findFirst()))
                .filter(importance -> Double.isFinite(importance.all()))
                .sorted(Comparator.comparingDouble(Importance::all).reversed())
                .toList();
    }
}
