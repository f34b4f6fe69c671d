package dev.tipcast.modeling.store;

import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Confusion;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.LearningPoint;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.metric.ViewFigures;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.store.RunRecord;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.domain.training.TuningResult;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what {@link RecordJson} writes. */
final class RecordReader {
    /** How the notes begin among the warnings of runs before 1.2.0, which do not list them apart. */
    private static final Pattern EARLIER_NOTE =
            Pattern.compile("Features left out, because the training trips lack their fields: "
                    + "|payment_type carries \\d+% of the skill |Going on without ");

    private RecordReader() {}

    static RunRecord run(Entry json) {
        List<String> warnings = json.get("warnings").list(Entry::text);
        List<String> notes = json.find("notes")
                .map(listed -> listed.list(Entry::text))
                .orElseGet(() -> warnings.stream()
                        .filter(warning -> EARLIER_NOTE.matcher(warning).lookingAt())
                        .toList());
        return RunRecord.builder()
                .provenance(provenance(json.get("provenance")))
                .verdict(json.get("verdict").list(Entry::text))
                .warnings(warnings)
                .typedWarnings(
                        new Notices(notes.stream().map(NoticeKind.NOTE::of).toList()))
                .stageSeconds(json.get("stage_seconds").map(Entry::number))
                .models(json.get("models").list(RecordReader::card))
                .build();
    }

    static Provenance provenance(Entry json) {
        Entry rows = json.get("rows");
        return Provenance.builder()
                .run(json.get("run").text())
                .started(instant(json.get("started")))
                .simulated(json.get("simulated").flag())
                .recipe(json.get("recipe").text())
                .rules(json.get("rules").text())
                .split(json.get("split").text())
                .sample(json.get("sample").number())
                .seed(json.get("seed").count())
                .command(json.get("command").text())
                .inputs(json.get("inputs").list(Entry::text))
                .testInputs(json.get("test_inputs").list(Entry::text))
                .rows(new PartCounts(
                        rows.get("fitted").count(),
                        rows.get("fitted_tipped").count(),
                        rows.get("validation").count(),
                        rows.get("test").count()))
                .tableVersions(json.find("table_versions")
                        .map(tables -> tables.map(Entry::text))
                        .orElse(Map.of()))
                .maxTrips(json.find("max_trips").map(Entry::count).orElse(0L))
                .versions(json.get("versions").map(Entry::text))
                .build();
    }

    static ModelCard card(Entry json) {
        Entry test = json.get("test");
        List<FeatureDefinition> features = json.get("features").list(feature -> Features.named(feature.text()));
        Optional<Entry> rule = json.find("strongest_rule");
        return ModelCard.builder()
                .name(json.get("name").text())
                .task(json.get("task").named(Task::named))
                .algorithm(json.get("algorithm").text())
                .baseline(json.get("baseline").flag())
                .best(json.get("best").flag())
                .seconds(json.get("seconds").number())
                .settings(settings(json.get("settings")))
                .features(Features.builtIn(features))
                .customFeatures(Features.custom(features))
                .strongestRule(rule.map(found -> found.get("name").text()))
                .gainsOverStrongestRule(rule.map(found -> found.get("gains").list(RecordReader::gain))
                        .orElse(List.of()))
                .views(json.find("views").map(RecordReader::views).orElse(List.of()))
                .learningCurve(json.find("learning_curve")
                        .map(curve -> curve.list(point -> new LearningPoint(
                                point.get("trips").count(), point.get("value").number())))
                        .orElse(List.of()))
                .validation(metrics(json.get("validation")))
                .test(new Assessment(
                        metrics(test.get("all")), test.find("card").map(RecordReader::metrics), Optional.empty()))
                .log(log(json.get("training")))
                .tuning(json.find("tuning").map(RecordReader::tuning))
                .residuals(json.find("residuals").map(RecordReader::residuals))
                .gains(json.get("gains").list(RecordReader::gain))
                .importances(json.get("permutation_importances").list(RecordReader::importance))
                .build();
    }

    private static List<ViewFigures> views(Entry json) {
        return json.map(entry -> entry).entrySet().stream()
                .map(view -> new ViewFigures(
                        view.getKey(),
                        metrics(view.getValue()),
                        view.getValue().get("mean_predicted").number(),
                        view.getValue().get("mean_actual").number(),
                        view.getValue().find("rule").map(Entry::number).orElse(Double.NaN),
                        view.getValue().find("rule_name").map(Entry::text),
                        view.getValue()
                                .find("gains")
                                .map(gains -> gains.list(RecordReader::gain))
                                .orElse(List.of())))
                .toList();
    }

    private static Instant instant(Entry json) {
        try {
            return Instant.parse(json.text());
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(json.path() + " should hold a time", e);
        }
    }

    private static Metrics metrics(Entry json) {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            json.find(metric.id()).ifPresent(value -> values.put(metric, value.number()));
        }
        return new Metrics(
                json.get("rows").count(), values, json.find("confusion").map(RecordReader::confusion));
    }

    private static Confusion confusion(Entry json) {
        return new Confusion(
                json.get("true_positives").count(),
                json.get("false_positives").count(),
                json.get("false_negatives").count(),
                json.get("true_negatives").count());
    }

    private static Settings settings(Entry json) {
        return new Settings(json.map(RecordReader::setting));
    }

    private static Object setting(Entry json) {
        if (json.node().isInt()) {
            return json.whole();
        }
        if (json.node().isNumber()) {
            return json.number();
        }
        return json.node().isBoolean() ? json.flag() : json.text();
    }

    private static TrainingLog log(Entry json) {
        return new TrainingLog(
                json.get("iterations").whole(),
                json.get("objective").text(),
                json.get("training_history").list(Entry::number),
                json.get("validation_history").list(Entry::number));
    }

    private static TuningResult tuning(Entry json) {
        return new TuningResult(
                json.get("metric").named(Metric::named),
                json.get("folds").whole(),
                json.get("candidates").list(RecordReader::candidate),
                json.get("winner").whole());
    }

    private static TuningResult.Candidate candidate(Entry json) {
        return new TuningResult.Candidate(
                settings(json.get("settings")),
                json.get("scores").list(Entry::number),
                json.find("failure").map(Entry::text));
    }

    private static Residuals residuals(Entry json) {
        return new Residuals(
                json.get("min").number(),
                json.get("lower_quartile").number(),
                json.get("median").number(),
                json.get("upper_quartile").number(),
                json.get("max").number());
    }

    private static Gain gain(Entry json) {
        return new Gain(
                json.get("card_only").flag(),
                json.get("value").number(),
                json.get("low").number(),
                json.get("high").number());
    }

    private static Importance importance(Entry json) {
        return new Importance(
                Features.named(json.get("feature").text()),
                json.get("all").number(),
                json.find("card").stream().mapToDouble(Entry::number).findFirst());
    }
}
