package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Baseline;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The constant and the payment rule. Both are least-squares rates, so one pass of sums fits either. */
record BaselineLearner(Baseline baseline) implements Learner {
    @Override
    public String id() {
        return baseline.algorithm();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Fit fit(FitData data) {
        Task task = data.task();
        PaymentRule shape = shape(data);
        int types = shape.rates().length;
        double[] products = new double[types];
        double[] squares = new double[types];
        for (double[][] partial : data.rows(data.request().slice())
                .mapPartitions(examples -> sums(examples, shape, task))
                .collect()) {
            Arrays.setAll(products, type -> products[type] + partial[0][type]);
            Arrays.setAll(squares, type -> squares[type] + partial[1][type]);
        }
        double allSquares = Arrays.stream(squares).sum();
        double overall = allSquares > 0 ? Arrays.stream(products).sum() / allSquares : 0;
        double[] rates = IntStream.range(0, types)
                .mapToDouble(type -> squares[type] > 0 ? products[type] / squares[type] : overall)
                .toArray();
        Predictor predictor = baseline == Baseline.CONSTANT
                ? new Linear(overall, List.of())
                : new PaymentRule(shape.paymentColumn(), shape.fareColumn(), rates, overall, shape.typicalFare());
        return new LibraryFit(
                new FittedModel(task, predictor, Link.IDENTITY, null),
                TrainingLog.of(0),
                LibraryFit.NEVER_NARROWS,
                LibraryFit.NativeFiles.NONE);
    }

    /** The rule with its columns, and with every rate still zero. */
    private static PaymentRule shape(FitData data) {
        List<Feature> features = data.request().features();
        List<EncodedColumn> columns = data.encoding().columns();
        int payment = features.contains(Feature.PAYMENT_TYPE) ? data.encoding().columnOf(Feature.PAYMENT_TYPE) : -1;
        int fare = features.contains(Feature.FARE_AMOUNT) ? data.encoding().columnOf(Feature.FARE_AMOUNT) : -1;
        int types = payment < 0 ? 0 : columns.get(payment).categories().size();
        return new PaymentRule(
                payment,
                fare,
                new double[types + 1],
                0,
                fare < 0 ? 0 : columns.get(fare).fill());
    }

    private static Iterator<double[][]> sums(Iterator<Example> examples, PaymentRule shape, Task task) {
        double[][] sums = new double[2][shape.rates().length];
        examples.forEachRemaining(example -> {
            int type = shape.rateIndex(example.input());
            double multiplier = shape.multiplier(example.input());
            sums[0][type] += multiplier * task.label(example.tip());
            sums[1][type] += multiplier * multiplier;
        });
        return Collections.singleton(sums).iterator();
    }
}
