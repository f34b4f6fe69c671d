package dev.tipcast.modeling.training;

import dev.tipcast.domain.internal.notice.EnvironmentFault;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;

/** How a fit is spread over the session's executors. */
final class XgboostCluster {
    /** Below this, workers spend more time agreeing than they save. */
    private static final long ROWS_PER_WORKER = 500_000;

    private static final long ROWS_PER_THREAD = 50_000;

    private static final int LOCAL_PATIENCE_SECONDS = 120;

    private XgboostCluster() {}

    /** The tasks that can run at once now, whatever the default parallelism says. */
    static int slots(SparkContext spark) {
        return Math.max(
                1, spark.maxNumConcurrentTasks(spark.resourceProfileManager().defaultResourceProfile()));
    }

    /**
     * Several workers must start together, which dynamic allocation forbids, and they talk unencrypted. In one process,
     * threads do better than workers.
     */
    static int workers(SparkContext spark, int asked, double trips) {
        SparkConf settings = spark.getConf();
        boolean elastic = settings.getBoolean("spark.dynamicAllocation.enabled", false) && !spark.isLocal();
        boolean encrypted = settings.getBoolean("spark.ssl.enabled", false)
                && !settings.getBoolean("xgboost.spark.ignoreSsl", false);
        int wanted = asked > 0 ? asked : spark.isLocal() ? 1 : (int) (trips / ROWS_PER_WORKER);
        return elastic || encrypted ? 1 : Math.max(1, Math.min(slots(spark), wanted));
    }

    /** On a cluster a task owns its own cores. In one process, a fit shares the machine with that of the other task. */
    static int threads(SparkContext spark, int workers, double trips) {
        int owned = spark.getConf().getInt("spark.task.cpus", 1);
        return spark.isLocal()
                ? (int) Math.max(owned, Math.min(slots(spark) / (2.0 * workers), trips / ROWS_PER_THREAD))
                : owned;
    }

    /**
     * How long the tracker and the workers wait for each other. A worker waits in native code, where Spark cannot stop it.
     * Spark drops a silent executor within twice its time-out, so a new attempt does not count on one that is frozen.
     */
    static int patienceSeconds(SparkContext spark) {
        return spark.isLocal()
                ? LOCAL_PATIENCE_SECONDS
                : (int) Math.min(
                        Integer.MAX_VALUE, 2 * spark.getConf().getTimeAsSeconds("spark.network.timeout", "120s"));
    }

    /** As many as before if what was lost is replaced in time, and otherwise as many as there are slots for. */
    static int workersAfterLoss(SparkContext spark, int before) {
        Instant end = Instant.now().plusSeconds(patienceSeconds(spark));
        while (slots(spark) < before
                && Instant.now().isBefore(end)
                && !spark.isStopped()
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
        return Math.min(before, slots(spark));
    }

    /** The address on which the workers find each other: the one that they reach the driver on. */
    static String trackerAddress(SparkContext spark) {
        String host = spark.getConf().get("spark.driver.host");
        try {
            return InetAddress.getByName(host).getHostAddress();
        } catch (UnknownHostException e) {
            throw new EnvironmentFault(
                    "XGBoost's workers cannot be told where the driver is: spark.driver.host, " + host
                            + ", is not known here.",
                    e);
        }
    }
}
