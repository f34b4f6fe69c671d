package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.training.Fit;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;

/** XGBoost as recipes know it. It names none of the library's classes, so that it loads without them. */
record Xgboost() implements Learner {
    @Override
    public String id() {
        return "xgboost";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.whole("rounds", 200, 1, 5000),
                Parameter.whole("early_stopping_rounds", 15, 0, 5000),
                Parameter.whole("max_depth", 6, 1, Tree.MAX_DEPTH),
                Parameter.number("learning_rate", 0.1, 1e-6, 1),
                Parameter.number("min_child_weight", 1, 0, 1e9),
                Parameter.number("row_share", 1, 0.001, 1),
                Parameter.number("feature_share", 1, 0.001, 1),
                Parameter.number("l1", 0, 0, 1e9),
                Parameter.number("l2", 1, 0, 1e9),
                Parameter.whole("max_bins", 256, 2, 4096),
                Parameter.whole("max_split_categories", 64, 1, 4096),
                Parameter.whole("workers", 0, 0, 10_000));
    }

    @Override
    public Optional<String> obstacle(SparkSession spark) {
        if (spark.sparkContext().getConf().getBoolean("spark.dynamicAllocation.enabled", false)
                && !spark.sparkContext().isLocal()) {
            return Optional.of("XGBoost is left out: its workers must start together, which dynamic allocation forbids."
                    + " Pass --conf spark.dynamicAllocation.enabled=false to use it.");
        }
        try {
            Class.forName("ml.dmlc.xgboost4j.java.XGBoostJNI");
            return Optional.empty();
        } catch (ClassNotFoundException absent) {
            return Optional.of("XGBoost is left out: add ml.dmlc:xgboost4j-spark_2.13 to the class path to use it.");
        } catch (LinkageError unloadable) {
            return Optional.of(
                    "XGBoost is left out: its native library could not load. It needs OpenMP: install libgomp on"
                            + " Linux (apt install libgomp1), or libomp on macOS (brew install libomp).");
        }
    }

    @Override
    public Fit fit(FitData data) {
        return XgboostFitting.fit(data);
    }
}
