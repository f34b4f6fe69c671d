package dev.tipcast.ingestion.simulation;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.ingestion.simulation.Place.District;
import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.Map;

/**
 * One yellow-taxi trip in the first quarter of 2025, on that year's tariff. Whether and how much its rider tips depends
 * on the places, the hour, the bill, the vendor and the traffic, and mostly on chance. A few trips have the faults of
 * real ones, so that cleaning has work to do.
 */
final class InventedTrip {
    private static final LocalDateTime FIRST_DAY = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final int DAYS = 90;
    private static final double[] WORKDAY_HOURS = {
        16, 8, 4, 3, 4, 8, 18, 36, 46, 46, 46, 48, 52, 54, 59, 62, 63, 72, 76, 64, 60, 62, 52, 34
    };
    private static final double[] WEEKEND_HOURS = {
        52, 42, 30, 20, 11, 5, 8, 12, 20, 33, 44, 51, 57, 59, 60, 61, 64, 66, 67, 61, 50, 50, 52, 46
    };
    private static final String[] PAYMENTS = {"CRD", "CSH", "FLEX", "DIS", "NOC"};

    /** The shares of the bill that the payment screen offers, and what riders type. */
    private static final double[] TIP_SHARES = {0.10, 0.15, 0.20, 0.25, 0.30};

    private final Dice dice;
    private final Place from;
    private final Place to;
    private final LocalDateTime pickup;
    private final boolean workday;
    private final boolean curb;
    private final double miles;
    private final double delay;
    private final long seconds;
    private final boolean negotiated;
    private final String payment;

    private InventedTrip(Dice dice) {
        this.dice = dice;
        Place zone = Place.pick(dice);
        from = zone.nearby(dice);
        to = zone.pickDestination(dice).nearby(dice);
        LocalDateTime day = FIRST_DAY.plusDays(dice.below(DAYS));
        workday = day.getDayOfWeek().getValue() <= 5;
        pickup = day.plusHours(dice.weighted(workday ? WORKDAY_HOURS : WEEKEND_HOURS))
                .plusSeconds(dice.below(3600));
        curb = dice.chance(0.76);
        miles = cents(0.15 + from.milesTo(to) * (1.15 + 0.15 * dice.factor(0.6)));
        double busy = (workday ? WORKDAY_HOURS : WEEKEND_HOURS)[pickup.getHour()] / 76;
        delay = dice.factor(0.25);
        seconds = Math.round(
                45 + 3600 * miles * delay / ((10.5 + 6 * Math.log1p(miles * miles / 12)) * (1.4 - 0.65 * busy)));
        negotiated = dice.chance(from.inManhattan() ? 0.004 : 0.04);
        payment = PAYMENTS[dice.weighted(76, 13 * Math.exp(-0.45 * from.generosity()), 7, 1.2, 0.6)];
    }

    /** The trip of this number, with both zones and coordinates. */
    static Trip of(long seed, long number) {
        return new InventedTrip(new Dice(seed, number)).build();
    }

    private Trip build() {
        Map<Field, Double> charges = charges();
        double bill = charges.values().stream().mapToDouble(amount -> amount).sum();
        boolean reversed = (payment.equals("DIS") || payment.equals("NOC")) && dice.chance(0.45);
        double tip = tip(bill);
        charges.put(Field.TIP_AMOUNT, tip);
        charges.put(Field.TOTAL_AMOUNT, bill + tip);
        LocalDateTime recorded = dice.chance(0.00005) ? pickup.minusYears(16) : pickup;
        Trip.Builder trip = Trip.builder()
                .code(Field.VENDOR_ID, curb ? "VTS" : "CMT")
                .value(Field.PICKUP_DATETIME, recorded)
                .value(Field.DROPOFF_DATETIME, recorded.plusSeconds(dice.chance(0.0005) ? 86_000 : seconds))
                .number(Field.TRIP_DISTANCE, dice.chance(0.012) ? 0 : miles)
                .number(Field.PICKUP_LATITUDE, from.latitude())
                .number(Field.PICKUP_LONGITUDE, from.longitude())
                .number(Field.DROPOFF_LATITUDE, to.latitude())
                .number(Field.DROPOFF_LONGITUDE, to.longitude())
                .code(Field.PICKUP_ZONE, from.zone())
                .code(Field.DROPOFF_ZONE, to.zone())
                .code(Field.PAYMENT_TYPE, payment);
        charges.forEach((field, amount) -> trip.number(field, cents(reversed ? 0 - amount : amount)));
        if (!payment.equals("FLEX")) {
            trip.code(Field.RATE_CODE, negotiated ? "5" : hasFlatFare() ? "2" : "1")
                    .number(Field.PASSENGER_COUNT, dice.weighted(1, workday ? 79 : 70, 14, 3.5, 2.2, 0.7, 0.5));
        }
        return trip.build();
    }

    private Map<Field, Double> charges() {
        int hour = pickup.getHour();
        boolean rush = workday && hour >= 16 && hour < 20;
        double units = Math.rint(5 * miles + Math.max(0, seconds / 60d - 5 * miles) * 0.8 + seconds / 400d);
        double metered = 3 + 0.7 * units;
        boolean crosses = from.inManhattan() != to.inManhattan();
        Map<Field, Double> charges = new EnumMap<>(Field.class);
        charges.put(
                Field.FARE_AMOUNT,
                negotiated ? Math.ceil(metered * dice.factor(0.3) / 5) * 5 : hasFlatFare() ? 70 : metered);
        charges.put(Field.SURCHARGE, rush ? 2.5 : hour >= 20 || hour < 6 ? 1 : 0);
        charges.put(Field.MTA_TAX, 0.5);
        charges.put(Field.IMPROVEMENT_SURCHARGE, 1d);
        charges.put(Field.TOLLS_AMOUNT, crosses && dice.chance(miles > 7 ? 0.7 : 0.1) ? 6.94 : 0);
        charges.put(Field.CONGESTION_SURCHARGE, touches(District.MIDTOWN) || touches(District.MANHATTAN) ? 2.5 : 0);
        charges.put(Field.AIRPORT_FEE, from.isAirport() ? 1.75 : 0);
        charges.put(Field.CBD_CONGESTION_FEE, touches(District.MIDTOWN) && pickup.getDayOfYear() >= 5 ? 0.75 : 0);
        return charges;
    }

    private double tip(double bill) {
        double mood = from.generosity() * 0.8
                + to.generosity() * 0.6
                - (pickup.getHour() < 6 ? 0.9 : 0)
                - (negotiated ? 1.5 : 0)
                - Math.max(0, delay - 1) * 1.5
                + (curb ? 0.2 : -0.4);
        boolean tips = payment.equals("CRD") ? dice.odds(2.7 + mood) : payment.equals("FLEX") && dice.odds(mood - 1.6);
        if (!tips) {
            return 0;
        }
        if (dice.odds(-1.4 - 0.35 * mood)) {
            return Math.max(1, Math.rint(Math.pow(bill, 0.8) * 0.2 * dice.factor(0.45)));
        }
        double warmth = Math.exp(0.3 * mood - bill / 150);
        return cents(bill * TIP_SHARES[dice.weighted(6 / warmth, 9 / warmth, 66, 13 * warmth, 6 * warmth)]);
    }

    private boolean hasFlatFare() {
        return touches(District.JFK) && (from.inManhattan() || to.inManhattan());
    }

    private boolean touches(District district) {
        return from.district() == district || to.district() == district;
    }

    private static double cents(double amount) {
        return Math.rint(amount * 100) / 100;
    }
}
