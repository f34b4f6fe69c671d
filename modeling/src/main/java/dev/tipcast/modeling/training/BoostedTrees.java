package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.classification.GBTClassificationModel;
import org.apache.spark.ml.classification.GBTClassifier;
import org.apache.spark.ml.regression.GBTRegressionModel;
import org.apache.spark.ml.regression.GBTRegressor;
import org.apache.spark.ml.tree.Node;

/** MLlib's gradient-boosted trees. A long fit holds every shorter one exactly. */
final class BoostedTrees {
    private BoostedTrees() {}

    static Fit fit(FitData data) {
        IndexedLayout layout = new IndexedLayout(data, IndexedLayout.StandIn.MEDIAN);
        int iterations = data.settings().whole("iterations");
        double rate = data.settings().number("learning_rate");
        if (data.task() == Task.TIPPED) {
            GBTClassificationModel model = MllibSettings.apply(new GBTClassifier(), data, layout)
                    .setMaxIter(iterations)
                    .setStepSize(rate)
                    .fit(data.frame(layout));
            // MLlib's margin is half the log odds.
            return fit(Task.TIPPED, convert(layout, Forest.roots(model.trees()), model.treeWeights(), 2), model::save);
        }
        GBTRegressionModel model = MllibSettings.apply(new GBTRegressor(), data, layout)
                .setMaxIter(iterations)
                .setStepSize(rate)
                .fit(data.frame(layout));
        return fit(Task.TIP_AMOUNT, convert(layout, Forest.roots(model.trees()), model.treeWeights(), 1), model::save);
    }

    private static List<Tree> convert(IndexedLayout layout, List<Node> roots, double[] weights, double factor) {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new MllibTree(layout, false, factor * weights[i]).convert(roots.get(i), Tree.MAX_DEPTH))
                .toList();
    }

    private static Fit fit(Task task, List<Tree> trees, LibraryFit.NativeFiles files) {
        return new LibraryFit(
                new FittedModel(
                        task, new TreeEnsemble(0, trees), task == Task.TIPPED ? Link.LOGISTIC : Link.IDENTITY, null),
                TrainingLog.of(trees.size()),
                shorter -> Optional.of(
                        fit(task, trees.subList(0, shorter.whole("iterations")), LibraryFit.NativeFiles.NONE)),
                files);
    }
}
