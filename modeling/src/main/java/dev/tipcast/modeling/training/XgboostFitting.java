package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.XGBoostError;
import ml.dmlc.xgboost4j.scala.spark.XGBoostRegressionModel;
import ml.dmlc.xgboost4j.scala.spark.XGBoostRegressor;
import ml.dmlc.xgboost4j.scala.spark.XGBoostTrainingSummary;
import org.apache.spark.SparkContext;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import scala.jdk.javaapi.CollectionConverters;

/** Runs xgboost4j-spark. */
final class XgboostFitting {
    /** Below this, workers spend more time agreeing than they save, and two models side by side use the cores better. */
    private static final long ROWS_PER_WORKER = 500_000;

    private static final Map<String, String> NAMES = Map.of(
            "rounds", "num_round",
            "early_stopping_rounds", "num_early_stopping_rounds",
            "max_depth", "max_depth",
            "learning_rate", "eta",
            "min_child_weight", "min_child_weight",
            "row_share", "subsample",
            "feature_share", "colsample_bynode",
            "l1", "alpha",
            "l2", "lambda",
            "max_bins", "max_bin");

    private XgboostFitting() {}

    static Fit fit(FitData data) {
        IndexedLayout layout = new IndexedLayout(data, true);
        boolean probabilities = data.task() == Task.TIPPED;
        XGBoostRegressor estimator = estimator(data, layout);
        estimator.setEvalDataset(data.frame(Slice.of(Part.VALIDATION), layout));
        XGBoostRegressionModel fitted = estimator.fit(data.frame(layout));
        XgboostModel model = new XgboostModel(json(fitted));

        // The histories are padded to the most rounds, and the booster keeps the rounds after the best.
        XGBoostTrainingSummary summary = fitted.summary().get();
        List<Double> training = history(summary.trainObjectiveHistory(), model.rounds());
        List<Double> validation =
                history(summary.validationObjectiveHistory().head()._2(), model.rounds());
        if (data.settings().whole("early_stopping_rounds") > 0) {
            model.keepRounds(validation.indexOf(Collections.min(validation)) + 1);
        }
        return new LibraryFit(
                new FittedModel(
                        data.task(),
                        model.ensemble(layout, probabilities),
                        probabilities ? Link.LOGISTIC : Link.IDENTITY,
                        null),
                new TrainingLog(model.rounds(), probabilities ? "log loss" : "RMSE", training, validation),
                LibraryFit.NEVER_NARROWS,
                folder -> model.save(folder, data.spark().sparkContext().hadoopConfiguration()));
    }

    private static XGBoostRegressor estimator(FitData data, IndexedLayout layout) {
        Settings settings = data.settings();
        SparkContext spark = data.spark().sparkContext();
        Map<String, Object> job = new HashMap<>();
        job.put(
                "num_workers",
                workers(data, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1)));
        if (spark.isLocal() || spark.master().startsWith("local-cluster")) {
            job.put("rabit_tracker_host_ip", "127.0.0.1");
        }
        // reg:logistic is the loss of binary:logistic, and lets one estimator serve both tasks.
        job.put("objective", data.task() == Task.TIPPED ? "reg:logistic" : "reg:squarederror");
        job.put("eval_metric", data.task() == Task.TIPPED ? "logloss" : "rmse");
        job.put("tree_method", "hist");
        job.put("seed", data.request().seed());
        job.put("verbosity", 0);
        NAMES.forEach((ours, theirs) -> job.put(theirs, settings.text(ours)));
        XGBoostRegressor estimator =
                new XGBoostRegressor(scala.collection.immutable.Map.from(CollectionConverters.asScala(job)));
        // Without this, the native library prints a line for every round.
        pass(estimator, estimator.rateDrop(), "silent", 1);
        pass(estimator, estimator.skipDrop(), "max_cat_threshold", settings.whole("max_split_categories"));
        estimator.setFeatureTypes(IntStream.range(0, layout.size())
                .mapToObj(slot -> layout.knownCategories(slot) > 0 ? "c" : "q")
                .toArray(String[]::new));
        return estimator;
    }

    private static int workers(FitData data, int slots) {
        int asked = data.settings().whole("workers");
        double rows = data.examples().counts().fitted() * data.request().slice().share();
        return Math.max(1, Math.min(slots, asked > 0 ? asked : (int) (rows / ROWS_PER_WORKER)));
    }

    private static byte[] json(XGBoostRegressionModel fitted) {
        try {
            return fitted.nativeBooster().booster().toByteArray("json");
        } catch (XGBoostError e) {
            throw new IllegalStateException("XGBoost could not write its model", e);
        } finally {
            fitted.nativeBooster().dispose();
        }
    }

    private static List<Double> history(float[] padded, int rounds) {
        return IntStream.range(0, rounds)
                .mapToObj(round -> (double) padded[round])
                .toList();
    }

    /**
     * Passes a booster setting that the estimator has no parameter for. It forwards only the parameters that it lists,
     * and Java cannot subclass it, so the setting takes the place of one that only DART boosters use.
     */
    private static void pass(XGBoostRegressor estimator, Param<Object> unused, String name, int value) {
        IntParam parameter = new IntParam(estimator.uid(), name, name);
        Param<?>[] listed = estimator.params();
        listed[Arrays.asList(listed).indexOf(unused)] = parameter;
        estimator.set(parameter, value);
    }
}
