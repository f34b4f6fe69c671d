package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.CustomFeature;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.feature.Marks;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.forecast.Features;
import dev.tipcast.domain.internal.forecast.Hurdle;
import dev.tipcast.domain.internal.forecast.PartialEncoding;
import dev.tipcast.domain.internal.forecast.TipCells;
import dev.tipcast.domain.internal.forecast.TipCounts;
import dev.tipcast.domain.internal.forecast.TipDistribution;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PartialModel;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A whole model, as docs/model-format.md describes it. Its names never change, and all that later formats add is optional. */
final class ModelFormat {
    private static final Map<String, Link> LINKS =
            Map.of("identity", Link.IDENTITY, "non_negative", Link.NON_NEGATIVE, "logistic", Link.LOGISTIC);
    private static final Map<String, PaymentGroup> GROUPS =
            Map.of("card", PaymentGroup.CARD, "cash", PaymentGroup.CASH, "other", PaymentGroup.OTHER);

    private ModelFormat() {}

    static ObjectNode write(TipModel model) {
        ObjectNode json = Nodes.object();
        json.set("card", RecordJson.of(model.card()));
        json.set("provenance", RecordJson.of(model.provenance()));
        json.set("encoding", Nodes.array(model.encoding().columns(), ModelFormat::writeColumn));
        if (model.encoding().marksUnknown()) {
            json.put("marks_unknown", true);
        }
        if (model.encoding().assumesCharges()) {
            json.put("assumes_charges", true);
        }
        if (!model.encoding().zones().isEmpty()) {
            json.set(
                    "zones",
                    Nodes.array(
                            model.encoding().zones().zones(),
                            zone -> Nodes.texts(List.of(zone.id(), zone.name(), zone.borough()))));
        }
        TipHistory history = model.encoding().history();
        if (!history.equals(TipHistory.NONE)) {
            json.putObject("tip_history")
                    .<ObjectNode>set("groups", Nodes.wholes(history.groups()))
                    .<ObjectNode>set("values", Nodes.wholes(history.values()))
                    .set("overall", Nodes.wholes(history.overall()));
        }
        ObjectNode baselines = json.putObject("baselines");
        model.baselines().forEach((name, baseline) -> baselines.set(name, writeFitted(baseline)));
        writeModel(json, model.fitted());
        Hurdle hurdle = model.fitted().hurdle();
        if (hurdle != null) {
            ObjectNode written =
                    json.putObject("hurdle").put("name", hurdle.name()).put("own_predictor", hurdle.ownPredictor());
            written.set("features", writeFeatures(hurdle.features()));
            writeModel(written, hurdle.probability());
        }
        TipDistribution distribution = model.fitted().distribution();
        if (distribution != null) {
            json.set("distribution", writeCounts(distribution.counts()));
        }
        return json;
    }

    private static void writeModel(ObjectNode json, FittedModel fitted) {
        json.set("model", writeFitted(fitted));
        PartialModel partial = fitted.partial();
        if (partial != null) {
            json.set("partial_model", writeFitted(partial.fitted()).set("features", writeFeatures(partial.features())));
        }
    }

    private static JsonNode writeFeatures(List<FeatureDefinition> features) {
        return Nodes.texts(features.stream().map(FeatureDefinition::id).toList());
    }

    static TipModel read(Entry json) {
        ModelCard card = RecordReader.card(json.get("card"));
        Encoding encoding = new Encoding(
                        json.get("encoding").list(ModelFormat::readColumn),
                        json.find("marks_unknown").map(Entry::flag).orElse(false),
                        json.find("zones")
                                .map(zones -> ZoneNames.of(zones.list(ModelFormat::readZone)))
                                .orElse(ZoneNames.NONE),
                        json.find("tip_history")
                                .map(history -> new TipHistory(
                                        history.get("groups").wholes(),
                                        history.get("values").wholes(),
                                        history.get("overall").wholes()))
                                .orElse(TipHistory.NONE))
                .assumingCharges(json.find("assumes_charges").map(Entry::flag).orElse(false));
        List<FeatureDefinition> features = encoding.definitions().stream()
                .filter(card.allFeatures()::contains)
                .toList();
        Optional<Hurdle> hurdle = json.find("hurdle").map(written -> readHurdle(written, encoding));
        FittedModel fitted = readModel(json, card.task(), features, encoding)
                .withHurdle(hurdle.orElse(null))
                .withDistribution(json.find("distribution")
                        .map(cells -> new TipDistribution(
                                new TipCells(encoding, features, hurdle.isPresent()), readCounts(cells)))
                        .orElse(null));
        return TipModel.builder()
                .card(card)
                .provenance(RecordReader.provenance(json.get("provenance")))
                .encoding(encoding)
                .baselines(json.get("baselines").map(baseline -> readFitted(baseline, card.task(), encoding)))
                .fitted(fitted)
                .build();
    }

    private static Zone readZone(Entry json) {
        json.require(json.length() == 3, "an id, a name and a borough");
        List<String> texts = json.list(Entry::text);
        return new Zone(texts.get(0), texts.get(1), texts.get(2));
    }

    private static Hurdle readHurdle(Entry json, Encoding encoding) {
        List<FeatureDefinition> features = readFeatures(json, encoding);
        return new Hurdle(
                json.get("name").text(),
                readModel(json, Task.TIPPED, features, encoding),
                features,
                json.get("own_predictor").flag());
    }

    private static FittedModel readModel(Entry json, Task task, List<FeatureDefinition> features, Encoding encoding) {
        FittedModel fitted = readFitted(json.get("model"), task, encoding);
        return fitted.withPartial(json.find("partial_model")
                .map(partial -> new PartialModel(
                        readFitted(partial, task, encoding),
                        readFeatures(partial, encoding),
                        new PartialEncoding(encoding),
                        PartialModel.watched(encoding, features, fitted)))
                .orElse(null));
    }

    private static List<FeatureDefinition> readFeatures(Entry json, Encoding encoding) {
        List<String> names = json.get("features").list(Entry::text);
        return encoding.definitions().stream()
                .filter(feature -> names.contains(feature.id()))
                .sorted(Comparator.comparingInt(feature -> names.indexOf(feature.id())))
                .toList();
    }

    private static JsonNode writeCounts(TipCounts counts) {
        return Nodes.array(List.copyOf(counts.byCell().entrySet()), cell -> {
            int[] steps = IntStream.range(0, cell.getValue().length)
                    .filter(step -> cell.getValue()[step] > 0)
                    .toArray();
            ObjectNode json = Nodes.object().put("cell", cell.getKey());
            json.set("steps", Nodes.wholes(steps));
            return json.set(
                    "trips",
                    Nodes.wholes(Arrays.stream(steps)
                            .map(step -> cell.getValue()[step])
                            .toArray()));
        });
    }

    private static TipCounts readCounts(Entry json) {
        TipCounts counts = new TipCounts();
        for (Entry cell : json.list(entry -> entry)) {
            int number = cell.get("cell").whole();
            int[] steps = cell.get("steps").wholes();
            int[] trips = cell.get("trips").wholes();
            cell.require(steps.length == trips.length, "a count for each step");
            IntStream.range(0, steps.length).forEach(i -> counts.add(number, steps[i], trips[i]));
        }
        return counts;
    }

    private static ObjectNode writeColumn(EncodedColumn column) {
        ObjectNode json = Nodes.object()
                .put("feature", column.definition().id())
                .put("fill", (double) column.fill())
                .put("keeps_missing", column.keepsMissing());
        if (!column.definition().columns().isEmpty()) {
            json.put("own_column", column.definition().categorical() ? "category" : "number");
        }
        if (column.definition() instanceof CustomFeature own && !own.marks().equals(Marks.NONE)) {
            own.marks().values().forEach(json.putObject("marks")::put);
        }
        json.set("categories", Nodes.texts(column.categories()));
        ObjectNode spread = json.putObject("training")
                .put("mean", column.training().mean())
                .put("deviation", column.training().deviation())
                .put("missing_share", column.training().missingShare());
        if (!Double.isNaN(column.training().leftOutShare())) {
            spread.put("left_out_share", column.training().leftOutShare());
        }
        spread.set("edges", Nodes.numbers(column.training().edges()));
        spread.set("shares", Nodes.numbers(column.training().shares()));
        return json;
    }

    private static FeatureDefinition readFeature(Entry column) {
        Entry name = column.get("feature");
        Marks marks = column.find("marks")
                .map(given -> new Marks(given.map(Entry::number)))
                .orElse(Marks.NONE);
        return column.find("own_column")
                .<FeatureDefinition>map(kind -> CustomFeature.storedColumn(
                                name.text(), kind.text().equals("category"))
                        .with(marks))
                .orElseGet(() -> name.named(Features::find));
    }

    private static EncodedColumn readColumn(Entry json) {
        Entry spread = json.get("training");
        return new EncodedColumn(
                readFeature(json),
                json.get("categories").list(Entry::text),
                (float) json.get("fill").number(),
                json.get("keeps_missing").flag(),
                new Spread(
                        spread.get("mean").number(),
                        spread.get("deviation").number(),
                        spread.get("edges").list(Entry::number),
                        spread.get("shares").list(Entry::number),
                        spread.get("missing_share").number(),
                        spread.find("left_out_share").map(Entry::number).orElse(Double.NaN)));
    }

    private static ObjectNode writeFitted(FittedModel fitted) {
        ObjectNode json = Nodes.object().put("link", nameIn(LINKS, fitted.link()));
        TipRange range = fitted.range();
        if (range != null) {
            ObjectNode written = json.putObject("range").put("typical_fare", range.typicalFare());
            range.bands()
                    .forEach((group, band) -> written.putObject(nameIn(GROUPS, group))
                            .put("below", band.below())
                            .put("above", band.above()));
        }
        json.set("predictor", PredictorFormat.write(fitted.predictor()));
        return json;
    }

    private static FittedModel readFitted(Entry json, Task task, Encoding encoding) {
        return new FittedModel(
                task,
                PredictorFormat.read(json.get("predictor"), encoding),
                json.get("link").named(name -> Optional.ofNullable(LINKS.get(name))),
                json.find("range").map(ModelFormat::readRange).orElse(null));
    }

    private static TipRange readRange(Entry json) {
        Map<PaymentGroup, TipRange.Band> bands = new EnumMap<>(PaymentGroup.class);
        GROUPS.forEach((name, group) -> {
            Entry band = json.get(name);
            bands.put(
                    group,
                    new TipRange.Band(
                            band.get("below").number(), band.get("above").number()));
        });
        return new TipRange(bands, json.get("typical_fare").number());
    }

    private static <V> String nameIn(Map<String, V> names, V value) {
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().equals(value))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
