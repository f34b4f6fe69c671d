package dev.tipcast.modeling.training;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.internal.notice.Causes;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.run.FitSample;
import dev.tipcast.domain.internal.run.TaskProgress;
import dev.tipcast.domain.internal.summary.Parcel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.Communicator;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoost;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.apache.spark.TaskContext;
import org.apache.spark.util.DoubleAccumulator;

/** Boosts on one task's examples, round by round. */
final class XgboostWorker implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final Map<String, String> NAMES = Map.of(
            "max_depth", "max_depth",
            "learning_rate", "eta",
            "min_child_weight", "min_child_weight",
            "row_share", "subsample",
            "feature_share", "colsample_bynode",
            "l1", "alpha",
            "l2", "lambda",
            "max_bins", "max_bin",
            "max_split_categories", "max_cat_threshold");

    /** One split, of one category, at full step. A few such rounds part cash from card, which would take dozens of small steps. */
    private static final Map<String, Object> WARM_UP =
            Map.of("max_depth", 1, "eta", 1, "colsample_bynode", 1, "max_cat_to_onehot", 10_000);

    /** So that a fit that is out of time still gives a model that has learned the main things. */
    private static final int MIN_ROUNDS = 25;

    private final Task task;
    private final IndexedLayout layout;
    private final Map<String, Object> parameters = new HashMap<>();
    private final int rounds;
    private final int patience;
    private final int warmUpRounds;
    private final boolean keepsHistory;
    /** By the wall clock, since the task may have to wait for a core. 0 for none. */
    private final long stopAtMillis;

    private final DoubleAccumulator done;

    private final FitSample sample;

    /**
     * A booster and, if that is kept, its objective after each round.
     *
     * @param bestRounds the rounds to keep
     */
    record Boosted(byte[] json, int bestRounds, List<Double> training, List<Double> validation)
            implements Serializable {}

    XgboostWorker(FitData data, IndexedLayout layout, int threads) {
        Settings settings = data.settings();
        this.task = data.task();
        this.layout = layout;
        rounds = settings.whole("rounds");
        patience = settings.whole("early_stopping_rounds");

        // Any other split at full step would fit noise.
        warmUpRounds = data.sample().tellsCashApart() ? settings.whole("warm_up_rounds") : 0;
        keepsHistory = settings.flag("loss_history");
        double seconds = settings.number("max_seconds");
        stopAtMillis = seconds == 0 ? 0 : System.currentTimeMillis() + (long) (1000 * seconds);
        done = data.spark().sparkContext().doubleAccumulator(TaskProgress.ACCUMULATOR);
        NAMES.forEach((ours, theirs) -> parameters.put(theirs, settings.text(ours)));
        parameters.putAll(Map.of(
                "objective",
                task == Task.TIPPED ? "reg:logistic" : "reg:squarederror",
                "eval_metric",
                task == Task.TIPPED ? "logloss" : "rmse",
                "tree_method",
                "hist",
                "max_cat_to_onehot",
                4,
                "seed",
                data.seed(),
                "nthread",
                threads,
                "verbosity",
                0));

        sample = data.sample();
    }

    Parcel boostWithOthers(Iterator<byte[]> examples, Map<String, Object> tracker, int rank) {
        Map<String, Object> arguments = new HashMap<>(tracker);
        arguments.put("DMLC_TASK_ID", Integer.toString(rank));
        try {
            Communicator.init(arguments);
            try {
                return boost(examples);
            } finally {
                Communicator.shutdown();
            }
        } catch (XGBoostError e) {
            throw new EnvironmentFault(
                    "XGBoost's workers could not reach each other or the driver: " + Causes.reason(e), e);
        }
    }

    /** A {@link Boosted}, from training and validation examples in any order. */
    Parcel boost(Iterator<byte[]> examples) throws XGBoostError {

        try (XgboostMatrix fitted = new XgboostMatrix(layout);
                XgboostMatrix watched = new XgboostMatrix(layout)) {
            examples.forEachRemaining(packed -> {
                Example example = Example.unpack(packed);
                double weight = example.part() == Part.TRAIN ? sample.weight(example) : 1;
                if (weight > 0) {
                    (example.part() == Part.TRAIN ? fitted : watched)
                            .add(example.input(), task.label(example.tip()), weight);
                }
            });
            try (NativeMemory memory =
                    NativeMemory.reserve(fitted.nativeBytes() + watched.nativeBytes(), fitted.rows())) {
                DMatrix[] both = {fitted.finish(), watched.finish()};
                Booster booster = XGBoost.train(
                        both[0], parameters, 0, Map.of("train", both[0], "validation", both[1]), null, null);
                try {
                    return Parcel.of(boost(booster, both, memory::close));
                } finally {
                    booster.dispose();
                }
            }
        }
    }

    private Boosted boost(Booster booster, DMatrix[] both, Runnable memoryTaken) throws XGBoostError {
        List<Double> training = new ArrayList<>();
        List<Double> validation = new ArrayList<>();

        int best = 0;
        for (int round = 0;
                round < rounds && (patience == 0 || round <= best + patience) && !outOfTime(round);
                round++) {
            if (TaskContext.get().isInterrupted()) {
                throw new CancellationException("The fit was stopped");
            }
            if (warmUpRounds > 0 && (round == 0 || round == warmUpRounds)) {
                booster.setParams(round == 0 ? WARM_UP : parameters);
            }
            booster.update(both[0], round);
            memoryTaken.run();
            done.add(1.0 / rounds);
            if (keepsHistory) {
                training.add(loss(booster, both[0], round));
            }
            if (keepsHistory || patience > 0) {
                validation.add(loss(booster, both[1], round));
            }
            best = patience == 0 || round < warmUpRounds || validation.get(round) < validation.get(best) ? round : best;
        }
        return new Boosted(booster.toByteArray("json"), best + 1, training, keepsHistory ? validation : List.of());
    }

    private static double loss(Booster booster, DMatrix trips, int round) throws XGBoostError {
        float[] loss = new float[1];
        booster.evalSet(new DMatrix[] {trips}, new String[] {"trips"}, round, loss);
        return loss[0];
    }

    /** Workers must stop in the same round, so they ask each other. */
    private boolean outOfTime(int round) throws XGBoostError {
        if (stopAtMillis == 0 || round < MIN_ROUNDS) {
            return false;
        }
        float[] late = {System.currentTimeMillis() >= stopAtMillis ? 1 : 0};
        return (Communicator.getWorldSize() > 1 ? Communicator.allReduce(late, Communicator.OpType.MAX) : late)[0] > 0;
    }
}
