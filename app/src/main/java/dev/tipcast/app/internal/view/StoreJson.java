package dev.tipcast.app.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.modeling.store.RecordJson;
import java.util.List;

/** Stored runs and models as the JSON of {@code models list} and {@code models show}. */
public final class StoreJson {
    private StoreJson() {}

    public static ObjectNode summary(StoredRun run) {
        ObjectNode json = places(run);
        json.set("provenance", RecordJson.of(run.record().provenance()));
        ObjectNode best = json.putObject("best");
        for (Task task : Task.values()) {
            run.record()
                    .best(task)
                    .ifPresent(card -> best.putObject(task.id())
                            .put("name", card.name())
                            .set("metrics", RecordJson.of(card.test().all())));
        }
        return json;
    }

    public static ObjectNode run(StoredRun run, List<TipModel> models, boolean trees) {
        ObjectNode json = places(run).setAll(RecordJson.of(run.record()));
        FindingsJson.putSentences(json, "verdict", run.record().verdict());
        FindingsJson.putWarnings(json, run.record().notices());
        // As in the manifest, and as released, the warnings hold the notes too.
        FindingsJson.putSentences(json, "warnings", run.record().warnings());
        json.putArray("models")
                .addAll(models.stream().map(model -> model(model, trees)).toList());
        return json;
    }

    public static ObjectNode alone(TipModel model, boolean trees) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", model.provenance().run());
        json.set("provenance", RecordJson.of(model.provenance()));
        json.putArray("models").add(model(model, trees));
        return json;
    }

    private static ObjectNode places(StoredRun run) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", run.id())
                .put("run", run.location())
                .put("report", run.report())
                .put("promoted", run.promoted());
    }

    private static ObjectNode model(TipModel model, boolean trees) {
        ObjectNode json = RecordJson.of(model.card());
        Hurdle hurdle = model.fitted().hurdle();
        if (hurdle != null && hurdle.ownPredictor()) {
            json.put("hurdle", hurdle.name());
        }
        Predictor predictor = model.fitted().predictor();
        if (predictor instanceof Linear linear) {
            json.put("intercept", linear.intercept());
            linear.coefficients(model.encoding()).forEach(json.putObject("coefficients")::put);
        } else if (predictor instanceof PaymentRule rule) {
            ModelText.rates(rule, model.encoding()).forEach(json.putObject("rates")::put);
            if (rule.intercepts().length > 0) {
                ObjectNode intercepts = json.putObject("intercepts");
                ModelText.rates(rule, model.encoding())
                        .keySet()
                        .forEach(type -> intercepts.put(type, rule.intercepts()[intercepts.size()]));
            }
        } else if (predictor instanceof TreeEnsemble ensemble) {
            ObjectNode importances = json.putObject("importances");
            ensemble.gainShares(model.encoding()).forEach((feature, share) -> importances.put(feature.id(), share));
            ensemble.start()
                    .ifPresent(line -> json.putObject("line")
                            .put("intercept", line.intercept())
                            .put("slope", line.slope()));
            if (trees) {
                ArrayNode written = json.put("base", ensemble.base()).putArray("trees");
                ensemble.trees().forEach(tree -> written.add(new TreeView(tree, model.encoding()).json(0)));
            }
        }
        return json;
    }
}
