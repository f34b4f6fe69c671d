package dev.tipcast.modeling.training;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.recipe.Settings;
import java.util.Map;
import org.apache.spark.ml.param.Params;

/** Gives MLlib's four tree estimators the settings that they have in common, but no common type for. */
final class MllibSettings {
    private MllibSettings() {}

    static <E extends Params> E apply(E estimator, FitData data, IndexedLayout layout) {
        Settings settings = data.settings();
        Map.<String, Object>of(
                        "maxDepth", settings.whole("max_depth"),
                        "minInstancesPerNode", settings.whole("min_rows_per_node"),
                        "maxBins", bins(data, layout),
                        "subsamplingRate", settings.number("row_share"),
                        // Else every trip walks down every tree from its root, once for each level.
                        "cacheNodeIds", settings.whole("max_depth") > 5,
                        "seed", data.request().seed())
                .forEach((name, value) -> estimator.set(estimator.getParam(name), value));
        return estimator;
    }

    /** MLlib needs a bin for each category, and makes no more bins than there are trips. */
    private static int bins(FitData data, IndexedLayout layout) {
        int categories = layout.mostCategories();
        int trips = data.examples().map(trip -> true).take(categories).size();
        if (trips < categories) {
            throw new InputFault("it needs at least " + categories + " trips to fit on, one for each category of a"
                    + " feature, and has " + trips + ". Give more trips.");
        }
        return Math.max(data.settings().whole("max_bins"), categories);
    }
}
