package dev.tipcast.modeling.internal.algorithm;

import dev.tipcast.domain.internal.run.FitSample;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.recipe.Algorithm;
import dev.tipcast.domain.recipe.Parameter;
import dev.tipcast.domain.recipe.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The algorithms that recipes can name, with their settings. It names no class of Spark, so recipes load without it. */
public enum BuiltInAlgorithm implements Algorithm {
    LOGISTIC,
    LINEAR,
    LINEAR_SGD,
    FOREST,
    GBT,
    XGBOOST;

    /** The most trips to fit on, beside those of rare kinds; 0 for all. Every one of these algorithms takes it. */
    private static final Parameter MAX_TRIPS = Parameter.whole(FitSample.MAX_TRIPS, 0, 0, Integer.MAX_VALUE);

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Set<Task> tasks() {
        return switch (this) {
            case LOGISTIC -> Set.of(Task.TIPPED);
            case LINEAR, LINEAR_SGD -> Set.of(Task.TIP_AMOUNT);
            case FOREST, GBT, XGBOOST -> EnumSet.allOf(Task.class);
        };
    }

    /** Whether its models are trees, as those for partly known trips must be. */
    public boolean growsTrees() {
        return this == FOREST || this == GBT || this == XGBOOST;
    }

    @Override
    public List<Parameter> parameters() {
        Stream<Parameter> own =
                switch (this) {
                    case LOGISTIC, LINEAR ->
                        Stream.of(
                                new Parameter("iterations", 100, 1, 10_000, this == LOGISTIC),
                                Parameter.number("reg_param", 0, 0, 1e6),
                                Parameter.number("elastic_net", 0, 0, 1),
                                Parameter.number("tolerance", 1e-6, 0, 1).nesting(),
                                Parameter.flag("intercept", true));
                    case LINEAR_SGD ->
                        Stream.of(
                                Parameter.whole("iterations", 100, 1, 10_000),
                                Parameter.number("step", 0.1, 1e-9, 1e6),
                                Parameter.number("reg_param", 0, 0, 1e6),
                                Parameter.number("batch_share", 1, 0.001, 1),
                                Parameter.number("tolerance", 1e-3, 0, 1),
                                Parameter.flag("intercept", true));
                    case FOREST ->
                        mllibTrees(
                                Parameter.whole("trees", 20, 1, 2000).nesting(),
                                Parameter.whole("max_depth", 5, 1, Tree.MAX_DEPTH)
                                        .nesting());
                    case GBT ->
                        mllibTrees(
                                Parameter.whole("iterations", 20, 1, 2000).nesting(),
                                Parameter.whole("max_depth", 5, 1, Tree.MAX_DEPTH),
                                Parameter.number("learning_rate", 0.1, 1e-6, 1));
                    case XGBOOST ->
                        Stream.of(
                                Parameter.whole("rounds", 200, 1, 5000),
                                Parameter.whole("early_stopping_rounds", 15, 0, 5000),
                                Parameter.whole("warm_up_rounds", 0, 0, 5000),
                                Parameter.whole("max_depth", 6, 1, Tree.MAX_DEPTH),
                                Parameter.number("learning_rate", 0.1, 1e-6, 1),
                                Parameter.number("min_child_weight", 1, 0, 1e9),
                                Parameter.number("row_share", 1, 0.001, 1),
                                Parameter.number("feature_share", 1, 0.001, 1),
                                Parameter.number("l1", 0, 0, 1e9),
                                Parameter.number("l2", 1, 0, 1e9),
                                Parameter.whole("max_bins", 256, 2, 4096),
                                Parameter.whole("max_split_categories", 64, 1, 4096),
                                Parameter.whole("workers", 0, 0, 10_000),
                                Parameter.number("cash_share", 1, 0.001, 1),
                                Parameter.flag("learn_missing", true),
                                Parameter.flag("loss_history", true),
                                Parameter.number("max_seconds", 0, 0, 1e9));
                };
        return Stream.concat(own, Stream.of(MAX_TRIPS)).toList();
    }

    private static Stream<Parameter> mllibTrees(Parameter... first) {
        return Stream.concat(
                Stream.of(first),
                Stream.of(
                        Parameter.whole("min_rows_per_node", 1, 1, 1_000_000_000),
                        Parameter.whole("max_bins", 32, 2, 4096),
                        Parameter.number("row_share", 1, 0.001, 1)));
    }

    /** MLlib shows a lone tree every feature at each node, and a forest's trees only some. */
    @Override
    public Settings family(Settings settings) {
        Settings fixed = Algorithm.super.family(settings);
        return this == FOREST ? fixed.with("lone", settings.whole("trees") == 1) : fixed;
    }
}
