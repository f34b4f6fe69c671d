package dev.tipcast.domain;

import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.internal.forecast.SimpleRule;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.training.TrainingLog;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Small invented values for the domain's tests. */
public final class Invented {
    /** Payment type (CRD, CSH), then a fare whose median is 10 and whose mean is 12. */
    public static final Encoding ENCODING = new Encoding(List.of(
            payment(0.5, 0.5, 0),
            new EncodedColumn(
                    Feature.FARE_AMOUNT, List.of(), 10, false, new Spread(12, 4, List.of(), List.of(1.0), 0))));

    private Invented() {}

    /** A payment type that is CRD or CSH or missing, in these shares. */
    public static EncodedColumn payment(double card, double cash, double missing) {
        return new EncodedColumn(
                Feature.PAYMENT_TYPE,
                List.of("CRD", "CSH"),
                0,
                missing > 0,
                new Spread(0, 0, List.of(), List.of(card, cash), missing));
    }

    /** A number with this median, a mean of 10 and a deviation of 5. */
    public static EncodedColumn number(Feature feature, float median) {
        return new EncodedColumn(feature, List.of(), median, false, new Spread(10, 5, List.of(), List.of(1.0), 0));
    }

    /** With the marks for what is not known, and without zones or a history. */
    public static Encoding marked(EncodedColumn... columns) {
        return new Encoding(List.of(columns), true, ZoneNames.NONE, TipHistory.NONE);
    }

    public static Metrics metrics(Map<Metric, Double> values) {
        return new Metrics(5000, values, Optional.empty());
    }

    public static ModelCard.Builder card(String name, Task task, Map<Metric, Double> all, Map<Metric, Double> onCard) {
        return ModelCard.builder()
                .name(name)
                .task(task)
                .algorithm("any")
                .baseline(SimpleRule.isBaseline(name))
                .best(false)
                .settings(Settings.NONE)
                .features(ENCODING.features())
                .seconds(0)
                .validation(metrics(all))
                .test(new Assessment(metrics(all), Optional.of(metrics(onCard)), Optional.empty()))
                .log(TrainingLog.of(0));
    }

    public static Provenance provenance() {
        return Provenance.builder()
                .run("run")
                .started(Instant.EPOCH)
                .simulated(false)
                .recipe("default")
                .rules("standard")
                .split("random")
                .sample(1)
                .seed(1)
                .rows(new PartCounts(80, 40, 10, 30))
                .command("")
                .build();
    }
}
