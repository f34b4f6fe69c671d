package dev.tipcast.evaluation.measure;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.distribution.TipCells;
import dev.tipcast.domain.internal.distribution.TipCounts;
import dev.tipcast.domain.internal.feature.Features;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.TipRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures models on Spark. Only bounded summaries reach the driver. */
public final class SparkMeasurer implements Measurer<Dataset<Row>> {
    /** A model's tally can reach most of a megabyte, so a huge grid takes several passes. */
    private static final int MODELS_PER_PASS = 100;

    private static final int PERMUTED_TRIPS = 4000;
    private static final int PERMUTED_TRIPS_PER_PARTITION = 50;

    /** Each costs three predictions from each model. R² is then good to about 0.005. */
    private static final double VIEWED_TRIPS = 40_000;

    /** It holds no state. */
    public SparkMeasurer() {}

    @Override
    public List<Metrics> measure(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return inPasses(
                models,
                batch -> Arrays.stream(new MetricScan(batch, false).over(examples, slice))
                        .map(MetricSums::metrics));
    }

    @Override
    public List<Assessment> assess(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return inPasses(models, batch -> {
            MetricSums[] pairs = new MetricScan(batch, true).over(examples, slice);
            return IntStream.range(0, batch.size())
                    .mapToObj(i -> new Assessment(
                            pairs[2 * i].metrics(),
                            Optional.of(pairs[2 * i + 1].metrics()).filter(card -> card.rows() > 0),
                            pairs[2 * i].curves()));
        });
    }

    @Override
    public List<TipRange> calibrate(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        int fareColumn = examples.encoding().columnOf(Feature.FARE_AMOUNT);
        double typicalFare = fareColumn < 0
                ? 0
                : examples.encoding().columns().get(fareColumn).fill();
        return inPasses(
                models,
                batch -> Arrays.stream(new ErrorScan(batch, typicalFare).over(examples, slice))
                        .map(errors -> ErrorScan.range(errors, typicalFare)));
    }

    @Override
    public List<Residuals> residuals(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return inPasses(
                models,
                batch -> Arrays.stream(new ErrorScan(batch, null).over(examples, slice))
                        .map(ErrorScan::residuals));
    }

    @Override
    public List<Gain> gains(Examples<Dataset<Row>> examples, FittedModel model, FittedModel rule) {
        return gainsOverEach(examples, model, List.of(rule)).get(0);
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<List<Gain>> gainsOverEach(Examples<Dataset<Row>> examples, FittedModel model, List<FittedModel> rules) {
        GainScan scan =
                new GainScan(Stream.concat(Stream.of(model), rules.stream()).toList());
        return scan.gains(scan.over(examples, Slice.of(Part.TEST)));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<TipCounts> tipCounts(Examples<Dataset<Row>> examples, List<FittedModel> models, List<TipCells> cells) {
        return List.of(new TipCountScan(List.copyOf(models), List.copyOf(cells), examples.encoding())
                .over(examples, Slice.of(Part.VALIDATION)));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<List<ViewFigures>> views(Examples<Dataset<Row>> examples, List<FittedModel> models) {
        ViewScan scan = new ViewScan(List.copyOf(models), examples.encoding());
        return scan.figures(scan.over(
                examples,
                Slice.sample(Part.TEST, VIEWED_TRIPS / examples.counts().test())));
    }

    @Override
    public List<Importance> importances(Examples<Dataset<Row>> examples, FittedModel model, List<Feature> features) {
        int partitions = examples.table().queryExecution().toRdd().getNumPartitions();
        double wanted = Math.max(PERMUTED_TRIPS, PERMUTED_TRIPS_PER_PARTITION * partitions);
        PermutationScan scan = new PermutationScan(
                model,
                examples.encoding(),
                Features.both(features, Features.custom(examples.encoding().definitions())));
        return scan.importances(scan.over(
                examples, Slice.sample(Part.TEST, wanted / examples.counts().test())));
    }

    private static <R> List<R> inPasses(List<FittedModel> models, Function<List<FittedModel>, Stream<R>> pass) {
        List<R> results = new ArrayList<>();
        for (int from = 0; from < models.size(); from += MODELS_PER_PASS) {
            pass.apply(List.copyOf(models.subList(from, Math.min(models.size(), from + MODELS_PER_PASS))))
                    .forEach(results::add);
        }
        return List.copyOf(results);
    }
}
