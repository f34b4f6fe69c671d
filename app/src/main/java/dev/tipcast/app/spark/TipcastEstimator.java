package dev.tipcast.app.spark;

import dev.tipcast.app.internal.version.SupportedSpark;
import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.ingestion.cleaning.RuleFile;
import dev.tipcast.ingestion.reading.ReadOptions;
import dev.tipcast.modeling.internal.scoring.PredictionRows;
import dev.tipcast.modeling.recipe.Recipes;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * A Spark ML stage that cleans trips, trains a recipe and keeps its best models. It finds the trip's fields among the
 * input's columns as in a file, so it takes no assembled vector. Part of the trips is held out to validate and to test.
 *
 * <p>The hyperparameters have MLlib's names. One that is set, as by a {@code CrossValidator}, goes to every model of the
 * recipe that takes it, but not to those for partly known trips.
 */
public final class TipcastEstimator extends Estimator<TipcastModel> implements DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final TimeParams times;
    private final Param<String> recipe;
    private final StringArrayParam only;
    private final Param<String> rules;
    private final BooleanParam cardOnly;
    private final Param<String> split;
    private final DoubleParam sample;
    private final LongParam seed;
    private final DoubleParam timeLimit;
    private final AnswerParams answers;
    private final Hyperparameters hyperparameters;
    private final IntParam maxDepth;
    private final IntParam maxIter;
    private final IntParam numTrees;
    private final DoubleParam stepSize;
    private final DoubleParam regParam;
    private final DoubleParam elasticNetParam;
    private final DoubleParam subsamplingRate;
    private final DoubleParam minChildWeight;
    private final IntParam minInstancesPerNode;

    /** A stage with the settings of {@code tipcast run}. */
    public TipcastEstimator() {
        this(Identifiable.randomUID("tipcast"));
    }

    /** For Spark, which copies and loads a stage by its id. */
    public TipcastEstimator(String uid) {
        SupportedSpark.check();
        this.uid = uid;
        times = TimeParams.of(this);
        recipe = TextParams.any(uid, "recipe", "default, quick, walkthrough, or the path or URI of a YAML file");
        only = new StringArrayParam(this, "only", "the recipe's models to train; empty for all");
        rules = TextParams.any(uid, "rules", "standard, walkthrough, none, or a YAML file");
        cardOnly = new BooleanParam(uid, "cardOnly", "whether to train and test on card trips alone");
        split = TextParams.oneOf(uid, "split", "how test trips are set aside: random or time", "random", "time");
        sample = new DoubleParam(
                uid, "sample", "the share of the trips to use", ParamValidators.inRange(0, 1, false, true));
        seed = new LongParam(uid, "seed", "decides the sample, the split, the folds and the fits");
        timeLimit = new DoubleParam(uid, "timeLimit", "about how many seconds a fit may take", ParamValidators.gt(0));
        answers = AnswerParams.of(this);
        hyperparameters = new Hyperparameters(this);
        maxDepth = hyperparameters.whole("maxDepth", "max_depth");
        maxIter = hyperparameters.whole("maxIter", "rounds", "iterations");
        numTrees = hyperparameters.whole("numTrees", "trees");
        stepSize = hyperparameters.number("stepSize", "learning_rate", "step");
        regParam = hyperparameters.number("regParam", "reg_param", "l2");
        elasticNetParam = hyperparameters.number("elasticNetParam", "elastic_net");
        subsamplingRate = hyperparameters.number("subsamplingRate", "row_share");
        minChildWeight = hyperparameters.number("minChildWeight", "min_child_weight");
        minInstancesPerNode = hyperparameters.whole("minInstancesPerNode", "min_rows_per_node");
        answers.setDefaults();
        setDefault(recipe, "default");
        setDefault(only, new String[0]);
        setDefault(rules, "standard");
        setDefault(cardOnly, false);
        setDefault(split, "random");
        setDefault(seed, RunRequest.DEFAULT_SEED);
        times.setDefaults();
    }

    /** Reads a stage that was saved. */
    public static MLReader<TipcastEstimator> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a stage that was saved. */
    public static TipcastEstimator load(String path) {
        return read().load(path);
    }

    public BooleanParam utc() {
        return times.utc();
    }

    public Param<String> timeZone() {
        return times.timeZone();
    }

    /** As {@link ReadOptions#timesInUtc}. Default: no, so a timestamp with a zone is read on UTC's clock. */
    public TipcastEstimator setUtc(boolean value) {
        return with(utc(), value);
    }

    /** As {@link ReadOptions#timeZone}, such as {@code America/Chicago}. */
    public TipcastEstimator setTimeZone(String zone) {
        return with(timeZone(), zone);
    }

    public Param<String> recipe() {
        return recipe;
    }

    public StringArrayParam only() {
        return only;
    }

    public Param<String> rules() {
        return rules;
    }

    public BooleanParam cardOnly() {
        return cardOnly;
    }

    public Param<String> split() {
        return split;
    }

    public DoubleParam sample() {
        return sample;
    }

    public DoubleParam timeLimit() {
        return timeLimit;
    }

    /** As {@link TrainAction#timeLimit}, in seconds. */
    public TipcastEstimator setTimeLimit(double seconds) {
        return with(timeLimit, seconds);
    }

    public LongParam seed() {
        return seed;
    }

    public Param<String> predictionCol() {
        return answers.predictionCol();
    }

    public Param<String> handleInvalid() {
        return answers.handleInvalid();
    }

    public IntParam maxDepth() {
        return maxDepth;
    }

    public IntParam maxIter() {
        return maxIter;
    }

    public IntParam numTrees() {
        return numTrees;
    }

    public DoubleParam stepSize() {
        return stepSize;
    }

    public DoubleParam regParam() {
        return regParam;
    }

    public DoubleParam elasticNetParam() {
        return elasticNetParam;
    }

    public DoubleParam subsamplingRate() {
        return subsamplingRate;
    }

    public DoubleParam minChildWeight() {
        return minChildWeight;
    }

    public IntParam minInstancesPerNode() {
        return minInstancesPerNode;
    }

    /** {@code default}, {@code quick}, {@code walkthrough}, or the path or URI of a YAML file. Default: the first. */
    public TipcastEstimator setRecipe(String value) {
        return with(recipe, value);
    }

    /** Trains only these models of the recipe, and the baselines. Default: all. */
    public TipcastEstimator setOnly(String... names) {
        return with(only, names.clone());
    }

    /** The cleaning rules: {@code standard}, {@code walkthrough}, {@code none} or a YAML file. Default: the first. */
    public TipcastEstimator setRules(String value) {
        return with(rules, value);
    }

    /** Whether to train and test on card trips alone. Default: no. */
    public TipcastEstimator setCardOnly(boolean value) {
        return with(cardOnly, value);
    }

    /** {@code random} or {@code time}: which quarter of the trips is tested on. Default: random. */
    public TipcastEstimator setSplit(String value) {
        return with(split, value);
    }

    /** As {@link TrainAction#sample}. */
    public TipcastEstimator setSample(double value) {
        return with(sample, value);
    }

    /** As {@link TrainAction#seed}. */
    public TipcastEstimator setSeed(long value) {
        return with(seed, value);
    }

    /** As {@link TipcastModel#setPredictionCol}. */
    public TipcastEstimator setPredictionCol(String name) {
        return with(predictionCol(), name);
    }

    /**
     * As {@link TipcastModel#setHandleInvalid}. A fit leaves out the rows that cannot be parsed: with {@code skip} any
     * number, with {@code keep} as many as the rules allow, and with {@code error} none.
     */
    public TipcastEstimator setHandleInvalid(String value) {
        return with(handleInvalid(), value);
    }

    /** Overrules the recipe's {@code max_depth}. */
    public TipcastEstimator setMaxDepth(int value) {
        return with(maxDepth, value);
    }

    /** Overrules the recipe's {@code rounds} or {@code iterations}. */
    public TipcastEstimator setMaxIter(int value) {
        return with(maxIter, value);
    }

    /** Overrules the recipe's {@code trees}. */
    public TipcastEstimator setNumTrees(int value) {
        return with(numTrees, value);
    }

    /** Overrules the recipe's {@code learning_rate} or {@code step}. */
    public TipcastEstimator setStepSize(double value) {
        return with(stepSize, value);
    }

    /** Overrules the recipe's {@code reg_param} or {@code l2}. */
    public TipcastEstimator setRegParam(double value) {
        return with(regParam, value);
    }

    /** Overrules the recipe's {@code elastic_net}. */
    public TipcastEstimator setElasticNetParam(double value) {
        return with(elasticNetParam, value);
    }

    /** Overrules the recipe's {@code row_share}. */
    public TipcastEstimator setSubsamplingRate(double value) {
        return with(subsamplingRate, value);
    }

    /** Overrules the recipe's {@code min_child_weight}. */
    public TipcastEstimator setMinChildWeight(double value) {
        return with(minChildWeight, value);
    }

    /** Overrules the recipe's {@code min_rows_per_node}. */
    public TipcastEstimator setMinInstancesPerNode(int value) {
        return with(minInstancesPerNode, value);
    }

    private <V> TipcastEstimator with(Param<V> param, V value) {
        set(param, value);
        return this;
    }

    @Override
    public TipcastModel fit(Dataset<?> trips) {
        transformSchema(trips.schema());
        Storage storage = Engine.on(trips.sparkSession()).storage();
        Recipe whole = Recipes.load(getOrDefault(recipe), storage);
        List<String> names = List.of(getOrDefault(only));
        RuleSet ruleSet = answers.applyTo(RuleFile.resolve(getOrDefault(rules), storage));
        TrainAction training = SparkTipcast.on(trips.sparkSession())
                .withRules((Boolean) getOrDefault(cardOnly) ? ruleSet.cardOnly() : ruleSet)
                .withReadOptions(times.reading())
                .train(trips.toDF())
                .recipe(hyperparameters.applyTo(names.isEmpty() ? whole : whole.only(names)))
                .split(SplitMethod.valueOf(getOrDefault(split).toUpperCase(Locale.ROOT)))
                .seed((Long) getOrDefault(seed));
        if (isSet(sample)) {
            training.sample((Double) getOrDefault(sample));
        }
        if (isSet(timeLimit)) {
            training.timeLimit(Duration.ofMillis((long) (1000 * (Double) getOrDefault(timeLimit))));
        }
        TrainedRun run = training.execute();
        run.record().warnings().forEach(warning -> log().warn(warning));
        return copyValues(new TipcastModel(uid, run.bestModels()), ParamMap.empty())
                .setParent(this);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return answers.schema(schema, PredictionRows.schema());
    }

    @Override
    public TipcastEstimator copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    @Override
    public String uid() {
        return uid;
    }
}
