package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Slice;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.LineSums;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.model.FittedModel;
import dev.tipcast.domain.model.Linear;
import dev.tipcast.domain.model.Link;
import dev.tipcast.domain.model.PaymentRule;
import dev.tipcast.domain.model.Predictor;
import dev.tipcast.domain.model.Task;
import dev.tipcast.domain.training.FitRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fits any number of {@link SimpleRule}s in one pass, from sums for each payment type and place. */
public final class RuleFits {
    /** Shares of the bill are counted in whole percent, up to this. */
    private static final int MAX_PERCENT = 100;

    /** Bounds the tables that reach the driver, as for the tip history. */
    private static final double MOST_TABLED_TRIPS = 700_000;

    /** How many trips a table's base weighs beside a route's own. */
    private static final double PRIOR_TRIPS = 10;

    /** Routes differ far more in dollars than in habits, so without the fare a route's own trips count for more. */
    private static final double PRIOR_TRIPS_FOR_DOLLARS = 2;

    private RuleFits() {}

    /** The trips of one payment type. */
    private static final class TypeSums implements Mergeable<TypeSums> {
        private static final long serialVersionUID = 1L;

        final LineSums line = new LineSums();
        final long[] percents = new long[MAX_PERCENT + 1];

        void add(double multiplier, double label) {
            line.add(multiplier, label);
            double percent = Math.rint(100 * label / multiplier);
            if (percent >= 0 && percent <= MAX_PERCENT) {
                percents[(int) percent]++;
            }
        }

        @Override
        public TypeSums merge(TypeSums other) {
            line.merge(other.line);
            Arrays.setAll(percents, percent -> percents[percent] + other.percents[percent]);
            return this;
        }
    }

    /** Adds the fit of a rule to a pass. */
    public static Supplier<FittedModel> include(
            Pass<CachedExample> pass, SimpleRule rule, Examples<?> examples, FitRequest request) {
        Task task = request.task();
        Slice slice = request.slice();
        PaymentRule shape = shape(examples.encoding(), request.features());
        PlaceColumns places = PlaceColumns.of(examples.encoding(), rule.isTable() ? request.features() : List.of());
        double tabled = places.columns().length == 0
                ? 0
                : MOST_TABLED_TRIPS / examples.counts().fitted();
        Summary<Example, Breakdown<Integer, TypeSums>> byType = Summary.<Example, TypeSums>of(
                        TypeSums.class,
                        TypeSums::new,
                        (sums, example) -> sums.add(shape.multiplier(example.input()), task.label(example.tip())))
                .groupBy(Integer.class, example -> shape.rateIndex(example.input()))
                .where(example -> rule != SimpleRule.TIPPED_LINE || example.tip() > 0);
        Summary<Example, PlaceSums> byPlace = Summary.<Example, PlaceSums>of(
                        PlaceSums.class,
                        PlaceSums::new,
                        (sums, example) -> sums.add(
                                places.key(example.input(), shape.rateIndex(example.input())),
                                shape.multiplier(example.input()),
                                task.label(example.tip())))
                .where(example -> example.draw() < tabled);
        return pass.include(
                byType.and(byPlace).from(CachedExample::example).where(CachedExample.in(slice)),
                sums -> new FittedModel(task, predictor(rule, task, shape, places, sums), Link.IDENTITY, null));
    }

    private static Predictor predictor(
            SimpleRule rule,
            Task task,
            PaymentRule shape,
            PlaceColumns places,
            Summary.Both<Breakdown<Integer, TypeSums>, PlaceSums> sums) {
        TypeSums all = sums.first().total();
        if (rule == SimpleRule.CONSTANT) {
            return new Linear(rate(rule, shape, all), List.of());
        }
        List<TypeSums> known = IntStream.range(0, shape.rates().length)
                .mapToObj(sums.first()::get)
                .map(type -> type.line.slopeThroughOrigin().isPresent() ? type : all)
                .toList();
        List<LineSums> lines = known.stream().map(type -> type.line).toList();
        double priorTrips = task == Task.TIP_AMOUNT && shape.fareColumn() < 0 ? PRIOR_TRIPS_FOR_DOLLARS : PRIOR_TRIPS;
        return new PaymentRule(
                shape.paymentColumn(),
                shape.fareColumn(),
                known.stream().mapToDouble(type -> rate(rule, shape, type)).toArray(),
                rate(rule, shape, all),
                shape.typicalFare(),
                isLine(rule, shape)
                        ? lines.stream().mapToDouble(LineSums::intercept).toArray()
                        : new double[0],
                places.columns().length == 0 ? null : sums.second().table(places, lines, priorTrips));
    }

    private static boolean isLine(SimpleRule rule, PaymentRule shape) {
        return shape.fareColumn() >= 0 && rule != SimpleRule.PAYMENT_RULE && rule != SimpleRule.BILL_SHARE;
    }

    private static double rate(SimpleRule rule, PaymentRule shape, TypeSums sums) {
        if (rule == SimpleRule.BILL_SHARE) {
            return IntStream.rangeClosed(0, MAX_PERCENT)
                            .reduce(0, (best, next) -> sums.percents[next] > sums.percents[best] ? next : best)
                    / 100.0;
        }
        return isLine(rule, shape)
                ? sums.line.slope()
                : sums.line.slopeThroughOrigin().orElse(0);
    }

    /** The rule with its columns, and with every rate still zero. */
    private static PaymentRule shape(Encoding encoding, List<Feature> features) {
        List<EncodedColumn> columns = encoding.columns();
        int payment = features.contains(Feature.PAYMENT_TYPE) ? encoding.columnOf(Feature.PAYMENT_TYPE) : -1;
        List<Feature> places = Features.places(features);
        int money = features.stream()
                .filter(feature -> !feature.categorical() && !places.contains(feature))
                .mapToInt(encoding::columnOf)
                .findFirst()
                .orElse(-1);
        int types = payment < 0 ? 0 : columns.get(payment).categories().size();
        return new PaymentRule(
                payment,
                money,
                new double[types + 1],
                0,
                money < 0 ? 0 : columns.get(money).fill());
    }
}
