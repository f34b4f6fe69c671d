package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.Internal;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The built-in features. Each is defined here once, and none can see the tip or the total. One that has the name of a
 * {@link Field} is that field's value, in its unit.
 */
public enum Feature implements FeatureDefinition {
    PAYMENT_TYPE(Field.PAYMENT_TYPE),
    VENDOR_ID(Field.VENDOR_ID),
    RATE_CODE(Field.RATE_CODE),
    /** AMRush (7 to 10), Afternoon (11 to 15), PMRush (16 to 19) or Night, from the pickup hour. */
    TRAFFIC_TIME_BIN(Ride::trafficTimeBin, null, Field.PICKUP_HOUR),
    PICKUP_ZONE(Field.PICKUP_ZONE),
    DROPOFF_ZONE(Field.DROPOFF_ZONE),
    TRIP_TYPE(Field.TRIP_TYPE),
    PICKUP_HOUR(Field.PICKUP_HOUR),
    PICKUP_WEEK(Field.PICKUP_WEEK),
    WEEKDAY(Field.WEEKDAY),
    PASSENGER_COUNT(Field.PASSENGER_COUNT),
    TRIP_TIME_IN_SECS(Field.TRIP_TIME_IN_SECS),
    TRIP_DISTANCE(Field.TRIP_DISTANCE),
    PICKUP_LONGITUDE(Field.PICKUP_LONGITUDE),
    PICKUP_LATITUDE(Field.PICKUP_LATITUDE),
    DROPOFF_LONGITUDE(Field.DROPOFF_LONGITUDE),
    DROPOFF_LATITUDE(Field.DROPOFF_LATITUDE),
    DIRECT_DISTANCE(Field.DIRECT_DISTANCE),
    FARE_AMOUNT(Field.FARE_AMOUNT),
    SURCHARGE(Field.SURCHARGE),
    MTA_TAX(Field.MTA_TAX),
    TOLLS_AMOUNT(Field.TOLLS_AMOUNT),
    IMPROVEMENT_SURCHARGE(Field.IMPROVEMENT_SURCHARGE),
    CONGESTION_SURCHARGE(Field.CONGESTION_SURCHARGE),
    AIRPORT_FEE(Field.AIRPORT_FEE),
    CBD_CONGESTION_FEE(Field.CBD_CONGESTION_FEE),
    /** The sum of the fare and the taxi's charges as recorded, in dollars. It counts some twice: prefer {@link #BILL}. */
    BILL_BEFORE_TIP(null, Ride::billBeforeTip, Field.FARE_AMOUNT),
    /** Miles an hour. */
    SPEED(
            null,
            ride -> 3600 * ride.ratio(Field.TRIP_DISTANCE, Field.TRIP_TIME_IN_SECS),
            Field.TRIP_DISTANCE,
            Field.TRIP_TIME_IN_SECS),
    /** Dollars a mile. */
    FARE_PER_MILE(
            null, ride -> ride.ratio(Field.FARE_AMOUNT, Field.TRIP_DISTANCE), Field.FARE_AMOUNT, Field.TRIP_DISTANCE),
    /** Dollars for the Black Car Fund, on for-hire trips. */
    BCF(Field.BCF),
    /** Dollars, on for-hire trips. */
    SALES_TAX(Field.SALES_TAX),
    /** What the rider owed before the tip, in dollars: the fare and each known charge once. Never taken from the total. */
    BILL(null, Ride::bill, Field.FARE_AMOUNT),
    /** The tip rate of the card trips between the same two zones. This and the other route features are {@link #learned}. */
    ROUTE_TIP_RATE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE),
    /** Their mean tip, as a share of the bill. */
    ROUTE_TIP_SHARE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE),
    /** Their mean tip, in dollars. */
    ROUTE_TIP(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE),
    /** The tip rate of those of them in the same two hours of the day, which finds regular riders. */
    ROUTE_HOUR_TIP_RATE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE, Field.PICKUP_HOUR),
    /** Their mean tip, as a share of the bill. */
    ROUTE_HOUR_TIP_SHARE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE, Field.PICKUP_HOUR),
    /** The tip rate of those of the route's trips that are as long, to a fifth of a mile. */
    ROUTE_DISTANCE_TIP_RATE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE, Field.TRIP_DISTANCE),
    /** Their mean tip, as a share of the bill. */
    ROUTE_DISTANCE_TIP_SHARE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE, Field.TRIP_DISTANCE),
    /** The tip rate of the route's trips of every payment type, which tells how many pay cash. */
    ROUTE_ALL_TIP_RATE(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE),
    /** Their mean bill, in dollars. */
    ROUTE_BILL(null, null, Field.PICKUP_ZONE, Field.DROPOFF_ZONE),
    /** Dollars that {@link #BILL} lacks: the congestion surcharge of a Flex Fare trip, whose record leaves it out. */
    IMPLIED_CONGESTION(
            null,
            Ride::impliedCongestion,
            Field.PAYMENT_TYPE,
            Field.CONGESTION_SURCHARGE,
            Field.PICKUP_ZONE,
            Field.DROPOFF_ZONE);

    private final String id = name().toLowerCase(Locale.ROOT);
    private final Field field;
    private final boolean categorical;

    @SuppressWarnings("ImmutableEnumChecker") // The functions are stateless and the list is unmodifiable.
    private final Definition definition;

    private record Definition(
            @Nullable Function<Ride, @Nullable String> category,
            @Nullable ToDoubleFunction<Ride> number,
            List<Field> needs) {}

    Feature(Field field) {
        this.definition = new Definition(null, null, List.of(field));
        this.field = field;
        this.categorical = field.kind() == Field.Kind.CODE;
    }

    Feature(
            @Nullable Function<Ride, @Nullable String> category,
            @Nullable ToDoubleFunction<Ride> number,
            Field... needs) {
        this.definition = new Definition(category, number, List.of(needs));
        this.field = needs[0];
        this.categorical = category != null;
    }

    /** The feature with this name in recipes and model files. */
    public static Optional<Feature> named(String id) {
        return Arrays.stream(values()).filter(feature -> feature.id.equals(id)).findFirst();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean categorical() {
        return categorical;
    }

    @Override
    public List<Field> needs() {
        return definition.needs();
    }

    /**
     * Whether its values are learned from the tips of other training trips. Then only a run's {@link Encoding} has them,
     * and {@link #number} gives NaN.
     *
     * @hidden
     */
    @Internal
    public boolean learned() {
        return definition.category() == null && definition.number() == null && needs().size() > 1;
    }

    @Override
    public List<Field> reads() {
        return this == BILL ? Ride.BILL_FIELDS : this == BILL_BEFORE_TIP ? Ride.TAXI_BILL_FIELDS : needs();
    }

    @Override
    public double number(Trip trip) {
        return number(new Ride(trip, ZoneNames.NONE));
    }

    double number(Ride ride) {
        ToDoubleFunction<Ride> formula = definition.number();
        if (formula != null) {
            return formula.applyAsDouble(ride);
        }
        return field.kind() == Field.Kind.CODE || categorical ? Double.NaN : ride.number(field);
    }

    @Override
    public @Nullable String category(Trip trip) {
        Function<Ride, @Nullable String> formula = definition.category();
        if (formula != null) {
            return formula.apply(new Ride(trip, ZoneNames.NONE));
        }
        if (categorical) {
            return trip.code(field);
        }
        float value = (float) number(trip);
        return Float.isFinite(value) ? EncodedColumn.categoryOf(value) : null;
    }
}
