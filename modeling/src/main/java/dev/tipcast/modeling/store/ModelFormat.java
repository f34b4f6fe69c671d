package dev.tipcast.modeling.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** A whole model in format 1, which docs/model-format.md describes. Its names never change. */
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
        ObjectNode baselines = json.putObject("baselines");
        model.baselines().forEach((name, baseline) -> baselines.set(name, writeFitted(baseline)));
        json.set("model", writeFitted(model.fitted()));
        return json;
    }

    static TipModel read(Entry json) {
        ModelCard card = RecordReader.card(json.get("card"));
        return TipModel.builder()
                .card(card)
                .provenance(RecordReader.provenance(json.get("provenance")))
                .encoding(new Encoding(json.get("encoding").list(ModelFormat::readColumn)))
                .baselines(json.get("baselines").map(baseline -> readFitted(baseline, card.task())))
                .fitted(readFitted(json.get("model"), card.task()))
                .build();
    }

    private static ObjectNode writeColumn(EncodedColumn column) {
        ObjectNode json = Nodes.object()
                .put("feature", column.feature().id())
                .put("fill", (double) column.fill())
                .put("keeps_missing", column.keepsMissing());
        json.set("categories", Nodes.texts(column.categories()));
        ObjectNode spread = json.putObject("training")
                .put("mean", column.training().mean())
                .put("deviation", column.training().deviation())
                .put("missing_share", column.training().missingShare());
        spread.set("edges", Nodes.numbers(column.training().edges()));
        spread.set("shares", Nodes.numbers(column.training().shares()));
        return json;
    }

    private static EncodedColumn readColumn(Entry json) {
        Entry spread = json.get("training");
        return new EncodedColumn(
                json.get("feature").named(Feature::named),
                json.get("categories").list(Entry::text),
                (float) json.get("fill").number(),
                json.get("keeps_missing").flag(),
                new Spread(
                        spread.get("mean").number(),
                        spread.get("deviation").number(),
                        spread.get("edges").list(Entry::number),
                        spread.get("shares").list(Entry::number),
                        spread.get("missing_share").number()));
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

    private static FittedModel readFitted(Entry json, Task task) {
        return new FittedModel(
                task,
                PredictorFormat.read(json.get("predictor")),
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
