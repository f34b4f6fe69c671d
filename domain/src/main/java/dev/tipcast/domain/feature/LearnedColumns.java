package dev.tipcast.domain.feature;

import dev.tipcast.domain.internal.forecast.RouteGroups;
import dev.tipcast.domain.internal.forecast.TipHistory;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Fills the columns of the {@link Feature#learned} features from a tip history. */
final class LearnedColumns implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Source(int column, int grouping, TipHistory.Figure figure) implements Serializable {}

    private final List<Source> sources = new ArrayList<>();
    private final int pickupColumn;
    private final int dropoffColumn;

    LearnedColumns(List<EncodedColumn> columns) {
        List<FeatureDefinition> features =
                columns.stream().map(EncodedColumn::definition).toList();
        pickupColumn = features.indexOf(Feature.PICKUP_ZONE);
        dropoffColumn = features.indexOf(Feature.DROPOFF_ZONE);
        for (int column = 0; column < features.size(); column++) {
            if (features.get(column) instanceof Feature feature && feature.learned()) {
                sources.add(new Source(column, grouping(feature), figure(feature)));
            }
        }
        if (!sources.isEmpty() && (pickupColumn < 0 || dropoffColumn < 0)) {
            throw new IllegalArgumentException("a feature of the route needs both zones in the encoding");
        }
    }

    static int grouping(Feature feature) {
        return switch (feature) {
            case ROUTE_ALL_TIP_RATE, ROUTE_BILL -> RouteGroups.ALL_PAYMENTS;
            case ROUTE_HOUR_TIP_RATE, ROUTE_HOUR_TIP_SHARE -> RouteGroups.BY_HOUR;
            case ROUTE_DISTANCE_TIP_RATE, ROUTE_DISTANCE_TIP_SHARE -> RouteGroups.BY_LENGTH;
            default -> RouteGroups.CARD_TRIPS;
        };
    }

    static TipHistory.Figure figure(Feature feature) {
        return switch (feature) {
            case ROUTE_TIP, ROUTE_BILL -> TipHistory.Figure.DOLLARS;
            case ROUTE_TIP_SHARE, ROUTE_HOUR_TIP_SHARE, ROUTE_DISTANCE_TIP_SHARE -> TipHistory.Figure.SHARE_OF_BILL;
            default -> TipHistory.Figure.TIP_RATE;
        };
    }

    int pickupColumn() {
        return pickupColumn;
    }

    int dropoffColumn() {
        return dropoffColumn;
    }

    /** The input must hold the zones already. */
    void fill(float[] input, Trip trip, TipHistory history) {
        if (!sources.isEmpty()) {
            int[] groups = RouteGroups.groups(input[pickupColumn], input[dropoffColumn], trip);
            int[] places = new int[groups.length];
            for (int grouping = 0; grouping < groups.length; grouping++) {
                places[grouping] = history.place(groups[grouping]);
            }
            for (Source source : sources) {
                input[source.column()] =
                        history.value(groups[source.grouping()], places[source.grouping()], source.figure());
            }
        }
    }
}
