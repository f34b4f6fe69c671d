package dev.tipcast.app.internal.python;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.app.internal.cli.ReadingFlags;
import dev.tipcast.app.internal.view.AnswerPrinter;
import dev.tipcast.app.internal.view.EvaluationView;
import dev.tipcast.app.internal.view.InspectionView;
import dev.tipcast.app.spark.EvaluateAction;
import dev.tipcast.app.spark.SparkTipcast;
import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Ingestion;
import dev.tipcast.domain.internal.run.TrainingRules;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Threshold;
import dev.tipcast.domain.monitoring.Evaluation;
import dev.tipcast.domain.query.Answer;
import dev.tipcast.domain.recipe.Recipe;
import dev.tipcast.domain.run.QueryRun;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.ingestion.cleaning.RuleFile;
import dev.tipcast.ingestion.storage.HadoopStorage;
import dev.tipcast.modeling.recipe.Recipes;
import dev.tipcast.modeling.store.RecordJson;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * What the Python package calls beside the front door: it turns plain values into the front door's arguments, and results
 * into the JSON that the command line prints. Nothing in Java uses it.
 */
public final class Bridge {
    private final Storage storage;
    private final RuleSet rules;
    private final SparkTipcast jobs;

    /**
     * The front door with the choices of one call.
     *
     * @param reading the command line's flags for reading trips
     * @param rules the cleaning rules, or null for each job's own default
     */
    public Bridge(
            SparkSession spark,
            List<String> reading,
            @Nullable String rules,
            boolean cardOnly,
            @Nullable Double maxMalformed) {
        SparkTipcast plain = SparkTipcast.on(spark).withReadOptions(ReadingFlags.parse(reading));
        storage = new HadoopStorage(spark.sessionState().newHadoopConf());
        RuleSet named = rules == null ? RuleSet.standard() : RuleFile.resolve(rules, storage);
        RuleSet tolerant = maxMalformed == null ? named : named.toleratingMalformed(maxMalformed);
        this.rules = cardOnly ? tolerant.cardOnly() : tolerant;
        jobs = rules == null && maxMalformed == null && !cardOnly ? plain : plain.withRules(this.rules);
    }

    /** The name of the built-in rules that these models are measured under. */
    public static String rulesOf(List<TipModel> models) {
        return TrainingRules.builtIn(models.get(0).provenance()).name();
    }

    public static String rulesOf(StoredRun run) {
        return TrainingRules.builtIn(run.record().provenance()).name();
    }

    public SparkTipcast jobs() {
        return jobs;
    }

    public Recipe recipe(String nameOrFile, List<String> only) {
        Recipe whole = Recipes.load(nameOrFile, storage);
        return only.isEmpty() ? whole : whole.only(only);
    }

    public SplitMethod split(String name) {
        return Stream.of(SplitMethod.values())
                .filter(method -> method.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputFault("split cannot be '" + name + "'. Give random or time."));
    }

    public String json(RunRecord run) {
        return RecordJson.of(run).toString();
    }

    public String json(CleanTrips<?> clean) {
        return new InspectionView(clean.inspection(), rules, clean.trips().simulated())
                .json()
                .toString();
    }

    public String json(Ingestion ingested) {
        return new InspectionView(ingested.inspection(), rules, ingested.simulated())
                .json()
                .toString();
    }

    /** The columns and rows of a query. */
    public String json(QueryRun.Session<?> query, int limit) {
        Answer answer = query.ask(OptionalInt.of(limit));
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        answer.columns().forEach(json.putArray("columns")::add);
        ArrayNode rows = json.putArray("rows");
        while (rows.size() < limit && answer.rows().hasNext()) {
            ArrayNode row = rows.addArray();
            answer.rows().next().forEach(cell -> row.addPOJO(AnswerPrinter.forJson(cell)));
        }
        return json.toString();
    }

    public String json(Metrics metrics) {
        return RecordJson.of(metrics).toString();
    }

    /** Runs the action, and gives its JSON with the report's page under {@code html}. */
    public String evaluate(EvaluateAction action, List<String> thresholds, boolean withReport) {
        thresholds.stream().map(Threshold::parse).forEach(action::require);
        StringBuilder html = new StringBuilder();
        if (withReport) {
            action.report(html::append);
        }
        Evaluation evaluation = action.execute();
        return new EvaluationView(evaluation, Optional.empty())
                .json()
                .put("html", html.toString())
                .toString();
    }
}
