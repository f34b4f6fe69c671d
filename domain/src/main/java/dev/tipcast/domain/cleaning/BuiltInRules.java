package dev.tipcast.domain.cleaning;

import static dev.tipcast.domain.cleaning.Check.Kind.ABOVE;
import static dev.tipcast.domain.cleaning.Check.Kind.AT_LEAST;
import static dev.tipcast.domain.cleaning.Check.Kind.AT_MOST;
import static dev.tipcast.domain.cleaning.Check.Kind.BELOW;
import static dev.tipcast.domain.cleaning.Check.bound;

import dev.tipcast.domain.internal.trip.Charges;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.List;

/** The tables behind the named rule sets. */
final class BuiltInRules {
    static final List<Rule> STANDARD = List.of(
            rule(
                    "reversal",
                    bound(Field.FARE_AMOUNT, AT_LEAST, 0),
                    bound(Field.TIP_AMOUNT, AT_LEAST, 0),
                    bound(Field.TOTAL_AMOUNT, AT_LEAST, 0)),
            rule("missing_tip", Check.present(Field.TIP_AMOUNT)),
            new Rule("impossible_amount", possibleAmounts()),
            rule(
                    "impossible_route",
                    bound(Field.TRIP_DISTANCE, AT_LEAST, 0),
                    bound(Field.TRIP_DISTANCE, BELOW, 500),
                    bound(Field.DIRECT_DISTANCE, BELOW, 500),
                    bound(Field.PICKUP_LATITUDE, AT_LEAST, -90),
                    bound(Field.PICKUP_LATITUDE, AT_MOST, 90),
                    bound(Field.PICKUP_LONGITUDE, AT_LEAST, -180),
                    bound(Field.PICKUP_LONGITUDE, AT_MOST, 180),
                    bound(Field.DROPOFF_LATITUDE, AT_LEAST, -90),
                    bound(Field.DROPOFF_LATITUDE, AT_MOST, 90),
                    bound(Field.DROPOFF_LONGITUDE, AT_LEAST, -180),
                    bound(Field.DROPOFF_LONGITUDE, AT_MOST, 180)),
            rule(
                    "impossible_time",
                    bound(Field.TRIP_TIME_IN_SECS, AT_LEAST, 0),
                    bound(Field.TRIP_TIME_IN_SECS, BELOW, 43_200),
                    bound(Field.PICKUP_HOUR, AT_LEAST, 0),
                    bound(Field.PICKUP_HOUR, AT_MOST, 23),
                    bound(Field.WEEKDAY, AT_LEAST, 1),
                    bound(Field.WEEKDAY, AT_MOST, 7)),
            rule(
                    "impossible_passengers",
                    bound(Field.PASSENGER_COUNT, AT_LEAST, 0),
                    bound(Field.PASSENGER_COUNT, AT_MOST, 9)));

    static final List<Rule> WALKTHROUGH = List.of(
            range(Field.PASSENGER_COUNT, ABOVE, 0, 8),
            payment("payment_type", "CRD", "CSH"),
            range(Field.TIP_AMOUNT, AT_LEAST, 0, 30),
            range(Field.FARE_AMOUNT, AT_LEAST, 1, 150),
            range(Field.TRIP_DISTANCE, ABOVE, 0, 100),
            range(Field.TRIP_TIME_IN_SECS, ABOVE, 30, 7200));

    static final Rule CARD_ONLY = payment("not_card", "CRD");

    private BuiltInRules() {}

    /** One tax of $500,000 would bend every line on the bill. */
    private static List<Check> possibleAmounts() {
        List<Check> checks = new ArrayList<>(List.of(
                bound(Field.FARE_AMOUNT, ABOVE, 0),
                bound(Field.FARE_AMOUNT, BELOW, 1000),
                bound(Field.TIP_AMOUNT, BELOW, 500)));
        for (Field charge : Charges.ALL) {
            checks.add(Charges.mayBeNegative(charge) ? bound(charge, ABOVE, -500) : bound(charge, AT_LEAST, 0));
            checks.add(bound(charge, BELOW, 500));
        }
        return checks;
    }

    private static Rule rule(String name, Check... checks) {
        return new Rule(name, List.of(checks));
    }

    private static Rule range(Field field, Check.Kind lower, double from, double below) {
        return rule(field.id(), Check.present(field), bound(field, lower, from), bound(field, BELOW, below));
    }

    private static Rule payment(String name, String... codes) {
        return rule(name, Check.present(Field.PAYMENT_TYPE), Check.oneOf(Field.PAYMENT_TYPE, List.of(codes)));
    }
}
