package dev.tipcast.modeling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** The time-out only keeps a hung test from hanging the build. */
@Timeout(value = 100, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BarrierJobTest {
    private static final JavaSparkContext SPARK =
            JavaSparkContext.fromSparkContext(InventedExamples.SPARK.sparkContext());
    private static final CountDownLatch SLOT_TAKEN = new CountDownLatch(1);
    private static final CountDownLatch SLOT_FREED = new CountDownLatch(1);
    private static final AtomicInteger ABANDONED_TASKS_RUN = new AtomicInteger();

    private interface Work extends Function1<Iterator<Integer>, Iterator<Integer>>, Serializable {}

    private static JavaRDD<Integer> twoTogether(Work work) {
        return SPARK.parallelize(List.of(1, 2), 2)
                .rdd()
                .barrier()
                .mapPartitions(work, false, ClassTag.<Integer>apply(Integer.class))
                .toJavaRDD();
    }

    @Test
    void aJobThatWaitsForASlotIsGivenUpWhenThatSlotGoes() throws InterruptedException {
        // As a frozen executor does, this task holds a slot that Spark still counts.
        SPARK.parallelize(List.of(0), 1).foreachAsync(unused -> {
            SLOT_TAKEN.countDown();
            SLOT_FREED.await();
        });
        SLOT_TAKEN.await();
        AtomicInteger looks = new AtomicInteger();
        JavaRDD<Integer> waiting = twoTogether(numbers -> {
            ABANDONED_TASKS_RUN.incrementAndGet();
            return numbers;
        });
        try {
            assertThatThrownBy(() -> BarrierJob.collect(waiting, () -> looks.incrementAndGet() < 5 ? 2 : 1))
                    .isInstanceOf(BarrierJob.WorkerLost.class)
                    .hasMessageContaining("room for 1 of 2");
            // The scheduler takes events in order, so after this job it has seen the cancellation.
            SPARK.parallelize(List.of(0), 1).count();
        } finally {
            SLOT_FREED.countDown();
        }

        assertThat(BarrierJob.collect(twoTogether(numbers -> numbers), () -> 2)).containsExactly(1, 2);
        assertThat(ABANDONED_TASKS_RUN).hasValue(0);
    }

    @Test
    void aFailedTaskIsALostWorker() {
        JavaRDD<Integer> failing = twoTogether(numbers -> {
            throw new IllegalStateException("the peer is gone");
        });

        assertThatThrownBy(() -> BarrierJob.collect(failing, () -> 2))
                .isInstanceOf(BarrierJob.WorkerLost.class)
                .hasMessageContaining("the peer is gone");
    }
}
