package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.trip.Charges;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trip as features see it: without the tip, and without anything that contains it.
 *
 * @param zones tell the id of a zone that came by its name
 */
record Ride(Trip trip, ZoneNames zones) {
    private static final Field[] CHARGES = Charges.OF_TAXIS.toArray(Field[]::new);

    /** Vendor 1 adds these to its extra, and lists them again in columns of their own. */
    private static final Field[] INSIDE_EXTRA = {Field.CONGESTION_SURCHARGE, Field.AIRPORT_FEE, Field.CBD_CONGESTION_FEE
    };

    /** The MTA's tax is 50 cents, so this much also holds the improvement surcharge. */
    private static final double TAX_WITH_IMPROVEMENT = 1.5;

    /** A yellow cab's. A green cab's is 25 cents more, but a record that lacks it does not say which it was either. */
    private static final double CONGESTION_SURCHARGE = 2.5;

    /** The TLC's zones in Manhattan south of 96th Street, where it is charged. */
    private static final Set<String> CONGESTION_ZONES =
            Set.of(("4 12 13 45 48 50 68 79 87 88 90 100 107 113 114 125 137 140 141 142 143 144 148 158 161 162"
                            + " 163 164 170 186 209 211 224 229 230 231 232 233 234 236 237 238 239 246 249 261 262 263")
                    .split(" "));

    static final List<Field> TAXI_BILL_FIELDS =
            Stream.concat(Stream.of(Field.FARE_AMOUNT), Stream.of(CHARGES)).toList();

    static final List<Field> BILL_FIELDS = Stream.of(List.of(Field.FARE_AMOUNT), Charges.ALL, List.of(Field.VENDOR_ID))
            .flatMap(List::stream)
            .toList();

    double number(Field field) {
        if (field.revealsTip()) {
            throw new IllegalArgumentException("A feature may not read " + field.id());
        }
        return trip.number(field);
    }

    double billBeforeTip() {
        double bill = number(Field.FARE_AMOUNT);
        for (Field charge : CHARGES) {
            bill += dollars(charge);
        }
        return bill;
    }

    double bill() {
        double bill = billBeforeTip() + dollars(Field.BCF) + dollars(Field.SALES_TAX);
        if ("CMT".equals(trip.code(Field.VENDOR_ID))) {
            double extra = dollars(Field.SURCHARGE);
            for (Field fee : INSIDE_EXTRA) {
                double repeated = dollars(fee) > 0 && extra > dollars(fee) - 0.005 ? dollars(fee) : 0;
                extra -= repeated;
                bill -= repeated;
            }
        }
        if (dollars(Field.MTA_TAX) == TAX_WITH_IMPROVEMENT) {
            bill -= dollars(Field.IMPROVEMENT_SURCHARGE);
        }
        return Math.rint(bill * 100) / 100;
    }

    double impliedCongestion() {
        if (!Feature.IMPLIED_CONGESTION.isKnownTo(trip)) {
            return Double.NaN;
        }
        String payment = trip.code(Field.PAYMENT_TYPE);
        boolean unlisted = (payment == null || payment.equals("FLEX")) && !trip.has(Field.CONGESTION_SURCHARGE);
        return unlisted && (isCongested(Field.PICKUP_ZONE) || isCongested(Field.DROPOFF_ZONE))
                ? CONGESTION_SURCHARGE
                : 0;
    }

    private boolean isCongested(Field end) {
        String zone = trip.code(end);
        return zone != null && CONGESTION_ZONES.contains(zones.idOf(zone));
    }

    private double dollars(Field charge) {
        double dollars = number(charge);
        return Double.isNaN(dollars) ? 0 : dollars;
    }

    double ratio(Field numerator, Field denominator) {
        double divisor = number(denominator);
        return divisor > 0 ? number(numerator) / divisor : Double.NaN;
    }

    @Nullable
    String trafficTimeBin() {
        double hour = number(Field.PICKUP_HOUR);
        if (Double.isNaN(hour)) {
            return null;
        }
        return hour < 7 || hour > 19 ? "Night" : hour <= 10 ? "AMRush" : hour <= 15 ? "Afternoon" : "PMRush";
    }
}
