package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Baseline;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.Trainer;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Fits models with MLlib and XGBoost, and turns each into a plain value. */
public final class SparkTrainer implements Trainer<Dataset<Row>> {
    private static final List<Learner> LEARNERS = List.of(
            new ElasticNet(Task.TIPPED),
            new ElasticNet(Task.TIP_AMOUNT),
            new GradientDescentLinear(),
            new Forest(),
            new BoostedTrees(),
            new Xgboost(),
            new BaselineLearner(Baseline.CONSTANT),
            new BaselineLearner(Baseline.PAYMENT_RULE));

    /** Each fit in flight caches its own copy of the trips. */
    private static final int MAX_PARALLEL_FITS = 6;

    private final SparkSession spark;

    /** A trainer on the caller's session. */
    public SparkTrainer(SparkSession spark) {
        this.spark = spark;
    }

    /** The algorithms that a recipe can name. Needs no session. */
    public static List<Algorithm> algorithms() {
        return LEARNERS.stream()
                .filter(learner -> !(learner instanceof BaselineLearner))
                .map(Algorithm.class::cast)
                .toList();
    }

    @Override
    public Algorithm algorithm(String id) {
        return learner(id);
    }

    @Override
    public Optional<String> obstacle(Algorithm algorithm) {
        return learner(algorithm.id()).obstacle(spark);
    }

    @Override
    public Fit fit(Examples<Dataset<Row>> examples, FitRequest request) {
        return learner(request.algorithm().id()).fit(new FitData(examples, request));
    }

    /** One more than the cores, because a fit leaves them idle while the driver works between its jobs. */
    @Override
    public int parallelism() {
        return Math.min(MAX_PARALLEL_FITS, spark.sparkContext().defaultParallelism() + 1);
    }

    private static Learner learner(String id) {
        return LEARNERS.stream()
                .filter(learner -> learner.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no algorithm '" + id + "'"));
    }
}
