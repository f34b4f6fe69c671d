package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.training.Fit;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.SparkSession;

/** An algorithm that can fit on Spark. A new one is one class, and one entry in {@link SparkTrainer}'s list. */
interface Learner extends Algorithm {
    Fit fit(FitData data);

    /** Why it cannot run on this session, and how to mend that. */
    default Optional<String> obstacle(SparkSession spark) {
        return Optional.empty();
    }

    @Override
    default Set<Task> tasks() {
        return EnumSet.allOf(Task.class);
    }
}
