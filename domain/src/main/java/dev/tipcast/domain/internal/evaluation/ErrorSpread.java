package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.forecast.CachedExample;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.TipRange;
import dev.tipcast.domain.stats.ValueCounts;
import dev.tipcast.domain.trip.PaymentGroup;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** How a model's errors spread, for each payment group: as its residuals, and as the range that they call for. */
public final class ErrorSpread {
    /** Below this many trips, a group's 5% tails are a handful of trips. */
    private static final int MIN_GROUP_TRIPS = 100;

    private ErrorSpread() {}

    private record Miss(PaymentGroup payment, double size) {}

    public static Supplier<Residuals> residuals(Pass<CachedExample> pass, Slice slice, FittedModel model) {
        return pass.include(errors(slice, model, example -> 1.0), groups -> {
            double[] at = groups.total().quantiles(0, 0.25, 0.5, 0.75, 1);
            return new Residuals(at[0], at[1], at[2], at[3], at[4]);
        });
    }

    /** The slice must hold no trip that the model was fitted on. */
    public static Supplier<TipRange> range(
            Pass<CachedExample> pass, Slice slice, FittedModel model, Encoding encoding) {
        int fareColumn = encoding.columnOf(Feature.FARE_AMOUNT);
        double typicalFare =
                fareColumn < 0 ? 0 : encoding.columns().get(fareColumn).fill();
        return pass.include(
                errors(slice, model, example -> TipRange.scale(example.fare(), typicalFare)),
                groups -> range(groups, typicalFare));
    }

    private static Summary<CachedExample, Breakdown<PaymentGroup, ValueCounts>> errors(
            Slice slice, FittedModel model, Summary.Getter<Example, Double> scale) {
        return Summary.<Miss, ValueCounts>of(
                        ValueCounts.class, ValueCounts::new, (sizes, miss) -> sizes.add(miss.size(), false))
                .groupBy(PaymentGroup.class, Miss::payment)
                .<Example>from(example -> new Miss(
                        example.payment(),
                        (model.task().label(example.tip()) - model.predict(example.input())) / scale.of(example)))
                .from(CachedExample::example)
                .where(CachedExample.in(slice));
    }

    /** A group with too few trips gets the widest reach that was seen, since little is known about it. */
    private static TipRange range(Breakdown<PaymentGroup, ValueCounts> groups, double typicalFare) {
        Map<PaymentGroup, TipRange.Band> bands = new EnumMap<>(PaymentGroup.class);
        TipRange.Band widest = band(groups.total());
        for (PaymentGroup group : PaymentGroup.values()) {
            if (groups.get(group).total() >= MIN_GROUP_TRIPS) {
                TipRange.Band band = band(groups.get(group));
                bands.put(group, band);
                widest = new TipRange.Band(
                        Math.max(widest.below(), band.below()), Math.max(widest.above(), band.above()));
            }
        }
        for (PaymentGroup group : PaymentGroup.values()) {
            bands.putIfAbsent(group, widest);
        }
        return new TipRange(bands, typicalFare);
    }

    /** Conformal ranks are counted among n + 1 trips: those seen, and the one to come. */
    private static TipRange.Band band(ValueCounts errors) {
        double trips = (double) errors.total();
        double outside = Math.max(1, Math.floor((trips + 1) * (1 - TipRange.COVERAGE) / 2 + 1e-9));
        double[] ends = errors.quantiles(outside / trips, (trips + 1 - outside) / trips);
        return new TipRange.Band(Math.max(0, -ends[0]), Math.max(0, ends[1]));
    }
}
