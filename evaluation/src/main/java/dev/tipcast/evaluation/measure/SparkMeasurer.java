package dev.tipcast.evaluation.measure;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.evaluation.ErrorSpread;
import dev.tipcast.domain.internal.evaluation.Permutations;
import dev.tipcast.domain.internal.evaluation.Scorecard;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Measurer;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.evaluation.internal.pass.SparkRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Measures models on Spark. Only bounded summaries reach the driver. */
public final class SparkMeasurer implements Measurer<Dataset<Row>> {
    /** A model's sums can reach most of a megabyte, so a huge grid takes several passes. */
    private static final int MODELS_PER_PASS = 100;

    /** It holds no state. */
    public SparkMeasurer() {}

    @Override
    public List<Metrics> measure(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return scored(examples, slice, models, Scorecard::metrics);
    }

    @Override
    public List<Assessment> assess(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return scored(examples, slice, models, Scorecard::assessment);
    }

    @Override
    public List<TipRange> calibrate(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return inPasses(examples, models, (pass, model) -> ErrorSpread.range(pass, slice, model, examples.encoding()));
    }

    @Override
    public List<Residuals> residuals(Examples<Dataset<Row>> examples, Slice slice, List<FittedModel> models) {
        return inPasses(examples, models, (pass, model) -> ErrorSpread.residuals(pass, slice, model));
    }

    @Override
    public List<Gain> gains(Examples<Dataset<Row>> examples, FittedModel model, FittedModel rule) {
        List<Scorecard> both = inPasses(
                examples,
                List.of(model, rule),
                (pass, each) -> Scorecard.include(
                        pass,
                        Slice.of(Part.TEST),
                        Forecaster.of(examples.encoding(), each),
                        Scorecard.JACKKNIFE_GROUPS));
        return both.get(0).gainsOver(both.get(1), model.task());
    }

    @Override
    public List<Importance> importances(Examples<Dataset<Row>> examples, FittedModel model, List<Feature> features) {
        List<FeatureDefinition> all =
                Features.both(features, Features.custom(examples.encoding().definitions()));
        return inPasses(
                        examples,
                        List.of(model),
                        (pass, only) ->
                                Permutations.include(pass, examples, Forecaster.of(examples.encoding(), only), all))
                .get(0)
                .apply(model.task());
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public Optional<Rows<CachedExample>> rows(Examples<Dataset<Row>> examples) {
        return Optional.of(SparkRows.examples(examples));
    }

    private static <V> List<V> scored(
            Examples<Dataset<Row>> examples,
            Slice slice,
            List<FittedModel> models,
            BiFunction<Scorecard, Task, V> figures) {
        return inPasses(examples, models, (pass, model) -> {
            Supplier<Scorecard> scores = Scorecard.include(pass, slice, Forecaster.of(examples.encoding(), model), 1);
            return () -> figures.apply(scores.get(), model.task());
        });
    }

    private static <V> List<V> inPasses(
            Examples<Dataset<Row>> examples,
            List<FittedModel> models,
            BiFunction<Pass<CachedExample>, FittedModel, Supplier<V>> include) {
        List<V> results = new ArrayList<>();
        for (int from = 0; from < models.size(); from += MODELS_PER_PASS) {
            List<FittedModel> some = models.subList(from, Math.min(models.size(), from + MODELS_PER_PASS));
            results.addAll(Pass.forEach(SparkRows.examples(examples), some, include));
        }
        return List.copyOf(results);
    }
}
