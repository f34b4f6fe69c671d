package dev.tipcast.evaluation.internal.profile;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.forecast.Explanation;
import dev.tipcast.domain.internal.evaluation.Segment;
import dev.tipcast.domain.internal.evaluation.Segments;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.stats.ValueCounts;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a model of the tip's amount errs on some trips, and what moves its predictions, in bounded memory. Errors on cash
 * trips are nearly all zero and would hide the ones that matter, so its charts are mostly of card trips where there are some.
 */
public final class ErrorProfile implements Mergeable<ErrorProfile> {
    /** The names of the fare bands, in dollars. */
    public static final List<String> FARE_BANDS = List.of("0–10", "10–15", "15–20", "20–30", "30–50", "50+");

    private static final long serialVersionUID = 1L;
    private static final String NO_PAYMENT = "none";
    private static final int[] FARE_EDGES = {10, 15, 20, 30, 50};

    public final String model;
    public final boolean cardOnly;

    /** Of all trips, as is the next. */
    public final PointSample predictedAndActual = new PointSample();

    public final Breakdown<Integer, Errors> allByFare = new Breakdown<>(Errors::new);

    /** Actual less predicted. Of card trips if {@link #cardOnly}, as are the next four. */
    public final ValueCounts residuals = new ValueCounts();

    public final Breakdown<Integer, Errors> byFare = new Breakdown<>(Errors::new);
    public final Places<Errors> pickups = new Places<>(Places.End.PICKUP, Errors::new);
    public final Places<Errors> dropoffs = new Places<>(Places.End.DROPOFF, Errors::new);
    public final List<Effect> effects;
    /** Of all trips again, so that no kind of trip escapes the segments. */
    private final Breakdown<String, Errors> byPayment = new Breakdown<>(Errors::new);

    private final Places<Errors> allPickups = new Places<>(Places.End.PICKUP, Errors::new);
    private final Breakdown<String, Errors> byVendor = new Breakdown<>(Errors::new);
    private final Breakdown<String, Errors> byRateCode = new Breakdown<>(Errors::new);
    private final Breakdown<Integer, Errors> byHour = new Breakdown<>(Errors::new);
    private double sumSquares;
    private double sumProducts;

    /** The predicted tip, its range, and the prediction of the rule that it is held against: dollars, or NaN for none. */
    record Answer(double tip, double low, double high, double rule) {}

    ErrorProfile(String model, boolean cardOnly, List<EncodedColumn> leading) {
        this.model = model;
        this.cardOnly = cardOnly;
        this.effects = leading.stream().map(Effect::of).toList();
    }

    /** @param explanation asked for only if it would be used; it gives null for a trip outside the explained sample */
    ErrorProfile add(Trip trip, Answer answer, Supplier<@Nullable Explanation> explanation) {
        double tip = trip.number(Field.TIP_AMOUNT);
        double fare = trip.number(Field.FARE_AMOUNT);
        double predicted = answer.tip();
        boolean card = PaymentGroup.of(trip) == PaymentGroup.CARD;
        Errors errors = Errors.of(tip, answer);
        sumSquares += predicted * predicted;
        sumProducts += predicted * tip;
        predictedAndActual.offer(0, trip, new PointSample.Point(predicted, tip, Double.NaN, card));
        allByFare.at(fareBand(fare)).merge(errors);
        byPayment
                .at(Objects.requireNonNullElse(trip.code(Field.PAYMENT_TYPE), NO_PAYMENT))
                .merge(errors);
        byVendor.at(trip.code(Field.VENDOR_ID)).merge(errors);
        byRateCode.at(trip.code(Field.RATE_CODE)).merge(errors);
        byHour.at(TripProfile.wholeIn(trip.number(Field.PICKUP_HOUR), 0, 23)).merge(errors);
        allPickups.add(trip, sums -> sums.merge(errors));
        if (card || !cardOnly) {
            residuals.add(Math.floor(100 * (tip - predicted)) / 100, false);
            byFare.at(fareBand(fare)).merge(errors);
            pickups.add(trip, sums -> sums.merge(errors));
            dropoffs.add(trip, sums -> sums.merge(errors));
            Explanation explained = effects.isEmpty() ? null : explanation.get();
            effects.forEach(effect -> effect.add(trip, errors, explained));
        }
        return this;
    }

    private static @Nullable Integer fareBand(double fare) {
        int band = 0;
        while (band < FARE_EDGES.length && fare >= FARE_EDGES[band]) {
            band++;
        }
        return Double.isNaN(fare) ? null : band;
    }

    @Override
    public ErrorProfile merge(ErrorProfile other) {
        predictedAndActual.merge(other.predictedAndActual);
        allByFare.merge(other.allByFare);
        residuals.merge(other.residuals);
        byFare.merge(other.byFare);
        pickups.merge(other.pickups);
        dropoffs.merge(other.dropoffs);
        IntStream.range(0, effects.size()).forEach(index -> effects.get(index).merge(other.effects.get(index)));
        byPayment.merge(other.byPayment);
        allPickups.merge(other.allPickups);
        byVendor.merge(other.byVendor);
        byRateCode.merge(other.byRateCode);
        byHour.merge(other.byHour);
        sumSquares += other.sumSquares;
        sumProducts += other.sumProducts;
        return this;
    }

    /** The errors on all trips, by payment type, vendor, rate code, fare band, hour and, where the names give it, borough. */
    public Segments segments(ZoneNames names) {
        List<Segment> parts = new ArrayList<>();
        byPayment
                .sorted()
                .forEach((code, errors) -> parts.add(errors.segment(
                        "payment_type",
                        code,
                        code.equals(NO_PAYMENT) ? "trips without a payment type" : CodeLabels.payment(code))));
        byVendor.sorted().forEach((code, errors) -> parts.add(errors.segment("vendor", code, "vendor " + code)));
        byRateCode
                .sorted()
                .forEach((code, errors) -> parts.add(errors.segment("rate_code", code, CodeLabels.rate(code))));
        allPickups
                .boroughs(names)
                .sorted()
                .forEach((name, errors) -> parts.add(errors.segment("borough", name, "pickups in " + name)));
        allByFare
                .sorted()
                .forEach((band, errors) -> parts.add(
                        errors.segment("fare_band", FARE_BANDS.get(band).replace('–', '-'), fares(band))));
        byHour.sorted()
                .forEach((hour, errors) -> parts.add(
                        errors.segment("hour", hour.toString(), String.format(Locale.ROOT, "the %02d:00 hour", hour))));
        return new Segments(model, allByFare.total().segment("", "", "all"), parts);
    }

    private static String fares(int band) {
        if (band == FARE_EDGES.length) {
            return "fares of $" + FARE_EDGES[band - 1] + " or more";
        }
        return (band == 0 ? "fares under $" : "fares of $" + FARE_EDGES[band - 1] + " to $") + FARE_EDGES[band];
    }

    /** Of the least-squares line of actual on predicted, over all trips; NaN when the predictions do not vary. */
    public double slope() {
        Errors all = allByFare.total();
        double predicted = all.meanTip() + all.bias();
        double spread = sumSquares - all.trips() * predicted * predicted;
        return spread > 1e-9 * sumSquares
                ? (sumProducts - all.trips() * predicted * all.meanTip()) / spread
                : Double.NaN;
    }

    public double intercept() {
        Errors all = allByFare.total();
        return all.meanTip() - slope() * (all.meanTip() + all.bias());
    }
}
