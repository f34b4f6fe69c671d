package dev.tipcast.evaluation.report;

import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.stats.ValueCounts;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that the exploration shows of some trips, in bounded memory. Profiles of partitions merge into the whole's. */
final class TripProfile implements Serializable {
    static final String UNKNOWN = "Unknown";
    /** Larger parties are counted with this one. */
    static final int MOST_PASSENGERS = 9;

    private static final long serialVersionUID = 1L;
    private static final int MAX_CATEGORIES = 5_000;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final Field[] IDENTIFYING = {
        Field.PICKUP_DATETIME, Field.TRIP_TIME_IN_SECS, Field.TRIP_DISTANCE, Field.PASSENGER_COUNT
    };

    final TipTally whole = new TipTally();
    final Map<String, TipTally> byPayment = new HashMap<>();
    final Map<String, TipTally> byZone = new HashMap<>();
    final Map<Integer, TipTally> byHour = new TreeMap<>();
    final Map<Integer, TipTally> byWeekday = new TreeMap<>();
    final Map<Integer, TipTally> byPassengers = new TreeMap<>();
    /** Days since 1970. */
    final ValueCounts days = new ValueCounts();
    /** Of tipped trips, as are the next two. */
    final ValueCounts tips = new ValueCounts();

    final ValueCounts tipPercents = new ValueCounts();
    final Map<Integer, ValueCounts> tipsByPassengers = new TreeMap<>();
    final PointSample fareAndTip = new PointSample();

    /** Whether any bill is more than its fare. */
    boolean surcharged;

    private final long seed;

    TripProfile(long seed) {
        this.seed = seed;
    }

    TripProfile add(Trip trip) {
        double tip = trip.number(Field.TIP_AMOUNT);
        double bill = Feature.BILL_BEFORE_TIP.number(trip);
        double passengers = Math.min(MOST_PASSENGERS, trip.number(Field.PASSENGER_COUNT));
        boolean card = PaymentGroup.of(trip) == PaymentGroup.CARD;
        whole.add(tip, bill, card);
        group(byPayment, trip.code(Field.PAYMENT_TYPE)).add(tip, bill, card);
        group(byZone, trip.code(Field.PICKUP_ZONE)).add(tip, bill, card);
        group(byHour, trip.number(Field.PICKUP_HOUR), 23).add(tip, bill, card);
        group(byWeekday, trip.number(Field.WEEKDAY), 7).add(tip, bill, card);
        group(byPassengers, passengers, MOST_PASSENGERS).add(tip, bill, card);
        if (trip.has(Field.PICKUP_DATETIME)) {
            days.add(Math.floor(trip.number(Field.PICKUP_DATETIME) / SECONDS_PER_DAY), false);
        }
        if (tip > 0) {
            tips.add(tip, false);
            if (bill > 0) {
                tipPercents.add(Math.rint(100 * tip / bill), false);
            }
            if (passengers >= 0) {
                tipsByPassengers
                        .computeIfAbsent((int) passengers, key -> new ValueCounts())
                        .add(tip, false);
            }
        }
        double fare = trip.number(Field.FARE_AMOUNT);
        surcharged |= bill > fare;
        if (!Double.isNaN(tip) && !Double.isNaN(fare)) {
            long hash = PointSample.mix(PointSample.mix(card ? seed : ~seed, fare), tip);
            for (Field field : IDENTIFYING) {
                hash = PointSample.mix(hash, trip.number(field));
            }
            fareAndTip.offer(hash, new PointSample.Point(fare, tip, passengers, card));
        }
        return this;
    }

    TripProfile merge(TripProfile other) {
        whole.merge(other.whole);
        surcharged |= other.surcharged;
        other.byPayment.forEach((key, tally) -> group(byPayment, key).merge(tally));
        other.byZone.forEach((key, tally) -> group(byZone, key).merge(tally));
        other.byHour.forEach((key, tally) -> group(byHour, key).merge(tally));
        other.byWeekday.forEach((key, tally) -> group(byWeekday, key).merge(tally));
        other.byPassengers.forEach((key, tally) -> group(byPassengers, key).merge(tally));
        other.tipsByPassengers.forEach((key, values) -> tipsByPassengers
                .computeIfAbsent(key, absent -> new ValueCounts())
                .merge(values));
        days.merge(other.days);
        tips.merge(other.tips);
        tipPercents.merge(other.tipPercents);
        fareAndTip.merge(other.fareAndTip);
        return this;
    }

    /** Whether card trips are some of the trips, but not all, and so deserve figures of their own. */
    boolean mixesPayments() {
        return whole.card.trips > 0 && whole.card.trips < whole.all.trips;
    }

    private static TipTally group(Map<String, TipTally> groups, @Nullable String value) {
        boolean fits = value != null && (groups.size() < MAX_CATEGORIES || groups.containsKey(value));
        return groups.computeIfAbsent(fits ? value : UNKNOWN, key -> new TipTally());
    }

    /** A missing or impossible value goes to the group -1. */
    private static TipTally group(Map<Integer, TipTally> groups, double value, int most) {
        return group(groups, value >= 0 && value <= most ? (int) value : -1);
    }

    private static TipTally group(Map<Integer, TipTally> groups, int key) {
        return groups.computeIfAbsent(key, absent -> new TipTally());
    }
}
