package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.domain.training.TuningResult;

/**
 * What is known about runs and models, as the JSON that the store keeps and the command line prints.
 *
 * @hidden
 */
@Internal
public final class RecordJson {
    private RecordJson() {}

    /** {@code rows}, each defined metric by its id, and for probabilities {@code confusion}. */
    public static ObjectNode of(Metrics metrics) {
        ObjectNode json = Nodes.object().put("rows", metrics.rows());
        metrics.values().forEach((metric, value) -> json.put(metric.id(), value));
        metrics.confusion()
                .ifPresent(confusion -> json.putObject("confusion")
                        .put("true_positives", confusion.truePositives())
                        .put("false_positives", confusion.falsePositives())
                        .put("false_negatives", confusion.falseNegatives())
                        .put("true_negatives", confusion.trueNegatives()));
        return json;
    }

    /** The metrics under {@code all} and, when there are card trips, {@code card}. Curves are left out. */
    public static ObjectNode of(Assessment assessment) {
        ObjectNode json = Nodes.object();
        json.set("all", of(assessment.all()));
        assessment.card().ifPresent(card -> json.set("card", of(card)));
        return json;
    }

    /** Each setting by its name. */
    public static ObjectNode of(Settings settings) {
        ObjectNode json = Nodes.object();
        settings.values().forEach((name, value) -> {
            if (value instanceof Integer whole) {
                json.put(name, whole);
            } else if (value instanceof Number number) {
                json.put(name, number.doubleValue());
            } else if (value instanceof Boolean flag) {
                json.put(name, flag);
            } else {
                json.put(name, value.toString());
            }
        });
        return json;
    }

    /** The whole card, as docs/model-format.md describes it. */
    public static ObjectNode of(ModelCard card) {
        ObjectNode json = Nodes.object()
                .put("name", card.name())
                .put("task", card.task().id())
                .put("algorithm", card.algorithm())
                .put("baseline", card.baseline())
                .put("best", card.best())
                .put("seconds", card.seconds());
        json.set("settings", of(card.settings()));
        json.set(
                "features",
                Nodes.texts(
                        card.allFeatures().stream().map(FeatureDefinition::id).toList()));
        json.set("validation", of(card.validation()));
        json.set("test", of(card.test()));
        json.set("training", log(card.log()));
        card.tuning().ifPresent(tuning -> json.set("tuning", tuning(tuning)));
        card.residuals()
                .ifPresent(residuals -> json.putObject("residuals")
                        .put("min", residuals.min())
                        .put("lower_quartile", residuals.lowerQuartile())
                        .put("median", residuals.median())
                        .put("upper_quartile", residuals.upperQuartile())
                        .put("max", residuals.max()));
        json.set("gains", Nodes.array(card.gains(), RecordJson::gain));
        card.strongestRule()
                .ifPresent(rule -> json.putObject("strongest_rule")
                        .put("name", rule)
                        .set("gains", Nodes.array(card.gainsOverStrongestRule(), RecordJson::gain)));
        if (!card.views().isEmpty()) {
            ObjectNode views = json.putObject("views");
            card.views().forEach(view -> views.set(view.view(), view(view)));
        }
        if (!card.learningCurve().isEmpty()) {
            json.set(
                    "learning_curve",
                    Nodes.array(
                            card.learningCurve(),
                            point -> Nodes.object().put("trips", point.trips()).put("value", point.value())));
        }
        json.set("permutation_importances", Nodes.array(card.importances(), RecordJson::importance));
        return json;
    }

    /** The whole provenance, as docs/model-format.md describes it. */
    public static ObjectNode of(Provenance provenance) {
        ObjectNode json = Nodes.object()
                .put("run", provenance.run())
                .put("started", provenance.started().toString())
                .put("simulated", provenance.simulated())
                .put("recipe", provenance.recipe())
                .put("rules", provenance.rules())
                .put("split", provenance.split())
                .put("sample", provenance.sample())
                .put("seed", provenance.seed())
                .put("command", provenance.command());
        json.set("inputs", Nodes.texts(provenance.inputs()));
        json.set("test_inputs", Nodes.texts(provenance.testInputs()));
        json.putObject("rows")
                .put("fitted", provenance.rows().fitted())
                .put("fitted_tipped", provenance.rows().fittedTipped())
                .put("validation", provenance.rows().validation())
                .put("test", provenance.rows().test());
        if (!provenance.tableVersions().isEmpty()) {
            provenance.tableVersions().forEach(json.putObject("table_versions")::put);
        }
        if (provenance.maxTrips() > 0) {
            json.put("max_trips", provenance.maxTrips());
        }
        provenance.versions().forEach(json.putObject("versions")::put);
        return json;
    }

    /** The whole record, as docs/model-format.md describes it. */
    public static ObjectNode of(RunRecord run) {
        ObjectNode json = Nodes.object();
        json.set("provenance", of(run.provenance()));
        json.set("verdict", Nodes.texts(run.verdict()));
        json.set("warnings", Nodes.texts(run.warnings()));
        json.set(
                "notes",
                Nodes.texts(run.notices().stream()
                        .filter(Notice::isNote)
                        .map(Notice::text)
                        .toList()));
        run.stageSeconds().forEach(json.putObject("stage_seconds")::put);
        json.set("models", Nodes.array(run.models(), RecordJson::of));
        return json;
    }

    private static ObjectNode log(TrainingLog log) {
        ObjectNode json = Nodes.object().put("iterations", log.iterations()).put("objective", log.objective());
        json.set("training_history", Nodes.numbers(log.trainingHistory()));
        json.set("validation_history", Nodes.numbers(log.validationHistory()));
        return json;
    }

    private static ObjectNode tuning(TuningResult tuning) {
        ObjectNode json = Nodes.object()
                .put("metric", tuning.metric().id())
                .put("folds", tuning.folds())
                .put("winner", tuning.winner());
        json.set("candidates", Nodes.array(tuning.candidates(), RecordJson::candidate));
        return json;
    }

    private static ObjectNode candidate(TuningResult.Candidate candidate) {
        ObjectNode json = Nodes.object();
        json.set("settings", of(candidate.settings()));
        json.set("scores", Nodes.numbers(candidate.scores()));
        candidate.failure().ifPresent(failure -> json.put("failure", failure));
        return json;
    }

    private static ObjectNode view(ViewFigures view) {
        ObjectNode json =
                of(view.metrics()).put("mean_predicted", view.meanPredicted()).put("mean_actual", view.meanActual());
        view.ruleName()
                .ifPresent(
                        name -> json.put("rule_name", name).set("gains", Nodes.array(view.gains(), RecordJson::gain)));
        return Double.isFinite(view.rule()) ? json.put("rule", view.rule()) : json;
    }

    private static ObjectNode gain(Gain gain) {
        return Nodes.object()
                .put("card_only", gain.cardOnly())
                .put("value", gain.value())
                .put("low", gain.low())
                .put("high", gain.high());
    }

    private static ObjectNode importance(Importance importance) {
        ObjectNode json =
                Nodes.object().put("feature", importance.definition().id()).put("all", importance.all());
        importance.card().ifPresent(card -> json.put("card", card));
        return json;
    }
}
