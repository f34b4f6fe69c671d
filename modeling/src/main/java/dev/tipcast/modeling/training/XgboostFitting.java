package dev.tipcast.modeling.training;

import dev.tipcast.domain.internal.notice.Causes;
import dev.tipcast.domain.internal.notice.EnvironmentFault;
import dev.tipcast.domain.internal.summary.Parcel;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ml.dmlc.xgboost4j.java.RabitTracker;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Runs XGBoost inside Spark's tasks. Its own estimator is not used: that needs a tracker even for one worker, sets no
 * threads, passes only some settings and cannot be stopped between rounds.
 */
final class XgboostFitting {

    /** One frozen executor can spoil two: its peers may give it up before Spark does. */
    private static final int ATTEMPTS = 5;

    /** A fit on several workers takes all the slots that it can, so a second one would only run out the tracker's time. */
    private static final Object ONE_TRACKER = new Object();

    private XgboostFitting() {}

    static Fit fit(FitData data) {
        // One NaN makes XGBoost search every row for its cells, which about doubles the time.
        boolean learnsMissing = data.settings().flag("learn_missing");
        IndexedLayout layout =
                new IndexedLayout(data, learnsMissing ? IndexedLayout.StandIn.NAN : IndexedLayout.StandIn.LOWEST);
        SparkContext spark = data.spark().sparkContext();
        int workers = XgboostCluster.workers(
                spark, data.settings().whole("workers"), data.sample().trips());
        XgboostWorker worker = new XgboostWorker(
                data,
                layout,
                XgboostCluster.threads(spark, workers, data.sample().trips()));
        JavaRDD<byte[]> examples = data.packedWithValidation();
        Parcel answer = workers == 1 ? alone(worker, examples) : together(worker, examples, workers, spark);
        XgboostWorker.Boosted boosted = answer.open(XgboostWorker.Boosted.class);

        XgboostModel model = new XgboostModel(boosted.json());
        model.keepRounds(boosted.bestRounds());
        if (!learnsMissing) {
            model.routeMissingValues(layout);
        }
        boolean probabilities = data.task() == Task.TIPPED;
        return new LibraryFit(
                new FittedModel(
                        data.task(),
                        model.ensemble(layout, probabilities),
                        probabilities ? Link.LOGISTIC : Link.IDENTITY,
                        null),
                boosted.training().isEmpty()
                        ? TrainingLog.of(model.rounds())
                        : new TrainingLog(
                                model.rounds(),
                                probabilities ? "log loss" : "RMSE",
                                boosted.training(),
                                boosted.validation()),
                LibraryFit.NEVER_NARROWS,
                folder -> model.save(folder, spark.hadoopConfiguration()));
    }

    private static Parcel alone(XgboostWorker worker, JavaRDD<byte[]> examples) {
        return examples.coalesce(1)
                .mapPartitions(all -> List.of(worker.boost(all)).iterator())
                .collect()
                .get(0);
    }

    /** Spark never repeats a barrier stage that gives a result, so after a lost executor the fit begins again here. */
    private static Parcel together(XgboostWorker worker, JavaRDD<byte[]> examples, int wanted, SparkContext spark) {
        synchronized (ONE_TRACKER) {
            // The fit before this one may have lost an executor.
            int workers = Math.min(wanted, XgboostCluster.slots(spark));
            for (int attempt = 1; workers > 1; attempt++) {
                try {
                    return withNewTracker(worker, examples.repartition(workers), spark);
                } catch (XGBoostError e) {
                    throw new EnvironmentFault(
                            "XGBoost's tracker failed: " + Causes.reason(e)
                                    + ". Check spark.driver.host, or set workers: 1.",
                            e);
                } catch (BarrierJob.WorkerLost lost) {
                    if (attempt == ATTEMPTS) {
                        throw lost;
                    }
                    workers = XgboostCluster.workersAfterLoss(spark, workers);
                }
            }
            return alone(worker, examples);
        }
    }

    private static Parcel withNewTracker(XgboostWorker worker, JavaRDD<byte[]> shares, SparkContext spark)
            throws XGBoostError {
        // Writes the shuffle, so that the tracker waits only for the workers to start.
        shares.foreachPartition(unread -> {});
        int patience = XgboostCluster.patienceSeconds(spark);
        RabitTracker tracker = startTracker(shares.getNumPartitions(), spark, patience);
        try {
            Map<String, Object> arguments = new HashMap<>(tracker.getWorkerArgs());
            arguments.put("dmlc_timeout", patience);
            JavaRDD<Parcel> answers = shares.rdd()
                    .barrier()
                    .mapPartitions(new Member(worker, arguments), false, ClassTag.<Parcel>apply(Parcel.class))
                    .toJavaRDD();
            return BarrierJob.collect(answers, () -> XgboostCluster.slots(spark))
                    .get(0);
        } finally {
            stop(tracker);
        }
    }

    static RabitTracker startTracker(int workers, SparkContext spark, int patienceSeconds) throws XGBoostError {
        RabitTracker tracker = new RabitTracker(workers, XgboostCluster.trackerAddress(spark), 0, patienceSeconds);
        tracker.start();
        return tracker;
    }

    /** A tracker that has lost a worker fails when it is stopped, which must not hide why the worker was lost. */
    static void stop(RabitTracker tracker) {
        try {
            tracker.stop();
        } catch (XGBoostError e) {
            System.getLogger(XgboostFitting.class.getName())
                    .log(System.Logger.Level.DEBUG, "XGBoost's tracker ended badly", e);
        }
    }

    /** One worker of several. They all end with the same model, so only the first sends it. */
    private record Member(XgboostWorker worker, Map<String, Object> tracker)
            implements scala.Function1<scala.collection.Iterator<byte[]>, scala.collection.Iterator<Parcel>>,
                    Serializable {
        @Override
        public scala.collection.Iterator<Parcel> apply(scala.collection.Iterator<byte[]> share) {
            int rank = org.apache.spark.TaskContext.getPartitionId();
            Parcel boosted = worker.boostWithOthers(CollectionConverters.asJava(share), tracker, rank);
            return CollectionConverters.asScala((rank == 0 ? List.of(boosted) : List.<Parcel>of()).iterator());
        }
    }
}
