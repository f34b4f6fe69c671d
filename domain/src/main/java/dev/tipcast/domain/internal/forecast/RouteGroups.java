package dev.tipcast.domain.internal.forecast;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;

/**
 * Groups similar trips: those between two zones, and among them those at one time of day or of one length. Each group has a
 * number, which stored models depend on.
 */
public final class RouteGroups {
    /** The grouping of a route's card trips. */
    public static final int CARD_TRIPS = 0;

    /** The same, for each two hours of the day. */
    public static final int BY_HOUR = 1;

    /** The same, for each fifth of a mile. */
    public static final int BY_LENGTH = 2;

    /** The grouping of a route's trips of every payment type. */
    public static final int ALL_PAYMENTS = 3;

    /** Stands for a group that a trip's fields do not tell. */
    public static final int NO_GROUP = -1;

    private static final int ZONES = 1024;
    private static final int PARTS = 512;

    private RouteGroups() {}

    /** The trip's group in each grouping, from the indexes of its zones in the encoding, which may be NaN. */
    public static int[] groups(float pickup, float dropoff, Trip trip) {
        if (!(pickup < ZONES && dropoff < ZONES)) {
            return new int[] {NO_GROUP, NO_GROUP, NO_GROUP, NO_GROUP};
        }
        int route = ((int) pickup) * ZONES + (int) dropoff;
        return new int[] {
            group(CARD_TRIPS, route, 0),
            group(BY_HOUR, route, trip.number(Field.PICKUP_HOUR) / 2),
            group(BY_LENGTH, route, trip.number(Field.TRIP_DISTANCE) * 5),
            group(ALL_PAYMENTS, route, 0)
        };
    }

    /** Whether the group is of {@link #ALL_PAYMENTS}. */
    public static boolean isOfAllPayments(int group) {
        return group >= group(ALL_PAYMENTS, 0, 0);
    }

    private static int group(int grouping, int route, double part) {
        return part >= 0 ? (grouping * ZONES * ZONES + route) * PARTS + (int) Math.min(part, PARTS - 1) : NO_GROUP;
    }
}
