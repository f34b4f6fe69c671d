package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.forecast.RuleFits;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Rows;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.FitRequest;
import dev.tipcast.domain.training.Trainer;
import dev.tipcast.modeling.internal.algorithm.BuiltInAlgorithm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Fits models with MLlib, XGBoost or a {@link Learner} of your own, and turns each into a plain value. */
public final class SparkTrainer implements Trainer<Dataset<Row>> {
    /** Each fit in flight caches its own copy of the trips. */
    private static final int MAX_PARALLEL_FITS = 6;

    /** An example in the cache, and its copies in two fits at once. */
    private static final long BYTES_A_TRIP = 800;

    private final SparkSession spark;
    private final Map<Algorithm, Optional<String>> obstacles = new ConcurrentHashMap<>();

    /** A trainer on the caller's session. */
    public SparkTrainer(SparkSession spark) {
        this.spark = spark;
    }

    /** The algorithms that a recipe can name: the built-in ones, then each {@link Learner} service. Needs no Spark. */
    public static List<Algorithm> algorithms() {
        return Stream.<Algorithm>concat(
                        Stream.of(BuiltInAlgorithm.values()),
                        ServiceLoader.load(Learner.class).stream().map(ServiceLoader.Provider::get))
                .toList();
    }

    @Override
    public Algorithm algorithm(String id) {
        return named(id).orElseThrow(() -> new IllegalArgumentException("There is no algorithm '" + id + "'"));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public boolean offers(String id) {
        return named(id).isPresent();
    }

    @Override
    public Optional<String> obstacle(Algorithm algorithm) {
        return obstacles.computeIfAbsent(
                own(algorithm),
                known -> known instanceof Learner learner
                        ? learner.whyUnavailable(spark)
                        : known == BuiltInAlgorithm.XGBOOST ? XgboostSupport.whyUnavailable(spark) : Optional.empty());
    }

    @Override
    public Fit fit(Examples<Dataset<Row>> examples, FitRequest request) {
        return own(request.algorithm()) instanceof SimpleRule
                ? fitRules(examples, List.of(request)).get(0)
                : cancelledOnFailure(() -> fit(new FitData(examples, request), request));
    }

    /**
     * For Tipcast itself.
     *
     * @hidden
     */
    @Internal
    @Override
    public List<Fit> fitRules(Examples<Dataset<Row>> examples, List<FitRequest> requests) {
        Rows<CachedExample> rows = task -> FitData.packed(examples)
                .map(CachedExample::new)
                .mapPartitions(task::summarize)
                .collect();
        List<FittedModel> rules = cancelledOnFailure(() -> Pass.forEach(
                rows,
                requests,
                (pass, request) -> RuleFits.include(pass, (SimpleRule) own(request.algorithm()), examples, request)));
        return rules.stream().map(Fit::of).toList();
    }

    private <R> R cancelledOnFailure(Supplier<R> fitting) {
        String tag = "tipcast-fit-" + UUID.randomUUID();
        spark.sparkContext().addJobTag(tag);
        boolean done = false;
        try {
            R fitted = fitting.get();
            done = true;
            return fitted;
        } finally {
            spark.sparkContext().removeJobTag(tag);
            // A fit that is abandoned would otherwise keep its tasks running.
            if (!done && !spark.sparkContext().isStopped()) {
                spark.sparkContext().cancelJobsWithTag(tag);
            }
        }
    }

    /**
     * Spark's own share of the executors' heaps stands in for the memory that a fit can have.
     *
     * @hidden
     */
    @Internal
    @Override
    public long maxTrips() {
        return Stream.of(spark.sparkContext().statusTracker().getExecutorInfos())
                        .mapToLong(executor -> executor.totalOnHeapStorageMemory())
                        .sum()
                / BYTES_A_TRIP;
    }

    private Fit fit(FitData data, FitRequest request) {
        Algorithm algorithm = own(request.algorithm());
        if (algorithm instanceof Learner learner) {
            Fit fit = learner.fit(data);
            fit.model().predictor().checkAgainst(data.encoding());
            return fit;
        }
        return switch ((BuiltInAlgorithm) algorithm) {
            case LOGISTIC, LINEAR -> ElasticNet.fit(data);
            case LINEAR_SGD -> GradientDescentLinear.fit(data);
            case FOREST -> Forest.fit(data);
            case GBT -> BoostedTrees.fit(data);
            case XGBOOST -> XgboostFitting.fit(data);
        };
    }

    /** One more than the cores, because a fit leaves them idle while the driver works between its jobs. */
    @Override
    public int parallelism() {
        return Math.min(MAX_PARALLEL_FITS, spark.sparkContext().defaultParallelism() + 1);
    }

    /** A caller may describe a built-in algorithm with an object of its own. */
    private Algorithm own(Algorithm algorithm) {
        return algorithm instanceof Learner || algorithm instanceof BuiltInAlgorithm || algorithm instanceof SimpleRule
                ? algorithm
                : algorithm(algorithm.id());
    }

    private static Optional<Algorithm> named(String id) {
        return Stream.<Algorithm>concat(Stream.of(SimpleRule.values()), algorithms().stream())
                .filter(known -> known.id().equals(id))
                .findFirst();
    }
}
