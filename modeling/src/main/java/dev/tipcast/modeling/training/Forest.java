package dev.tipcast.modeling.training;

import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.training.Fit;
import dev.tipcast.domain.training.TrainingLog;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.ml.classification.RandomForestClassificationModel;
import org.apache.spark.ml.classification.RandomForestClassifier;
import org.apache.spark.ml.regression.RandomForestRegressionModel;
import org.apache.spark.ml.regression.RandomForestRegressor;
import org.apache.spark.ml.tree.DecisionTreeModel;
import org.apache.spark.ml.tree.Node;

/** MLlib's random forest. A large, deep forest holds the smaller and shallower ones. */
final class Forest {
    private Forest() {}

    static Fit fit(FitData data) {
        IndexedLayout layout = new IndexedLayout(data, IndexedLayout.StandIn.MEDIAN);
        Settings settings = data.settings();
        if (data.task() == Task.TIPPED) {
            RandomForestClassificationModel model = MllibSettings.apply(new RandomForestClassifier(), data, layout)
                    .setNumTrees(settings.whole("trees"))
                    .fit(data.frame(layout));
            return fit(data.task(), layout, roots(model.trees()), settings, model::save);
        }
        RandomForestRegressionModel model = MllibSettings.apply(new RandomForestRegressor(), data, layout)
                .setNumTrees(settings.whole("trees"))
                .fit(data.frame(layout));
        return fit(data.task(), layout, roots(model.trees()), settings, model::save);
    }

    static List<Node> roots(DecisionTreeModel[] trees) {
        return Arrays.stream(trees).map(DecisionTreeModel::rootNode).toList();
    }

    private static Fit fit(
            Task task, IndexedLayout layout, List<Node> roots, Settings settings, LibraryFit.NativeFiles files) {
        int count = settings.whole("trees");
        MllibTree converter = new MllibTree(layout, task == Task.TIPPED, 1.0 / count);
        List<Tree> trees = roots.stream()
                .limit(count)
                .map(root -> converter.convert(root, settings.whole("max_depth")))
                .toList();
        return new LibraryFit(
                new FittedModel(task, new TreeEnsemble(0, trees), Link.IDENTITY, null),
                TrainingLog.of(count),
                smaller -> Optional.of(fit(task, layout, roots, smaller, LibraryFit.NativeFiles.NONE)),
                files);
    }
}
