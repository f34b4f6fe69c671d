package dev.tipcast.domain.forecast;

import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.TipCells;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what was odd about a trip, for its prediction. */
final class PredictionNote implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Fares and distances have long tails, so only this many deviations from the mean are surely beyond them. */
    private static final double FAR_DEVIATIONS = 10;

    /** Most trips have no toll or fee, so their deviation says little about the largest. */
    private static final double SLACK_FOR_CHARGES = 50;

    private final Encoding encoding;
    private final int[] used;
    private final double[] reach;
    private final boolean takesPartialTrips;
    private final boolean cardOnly;
    private final @Nullable String standing;

    PredictionNote(
            Encoding encoding, Collection<FeatureDefinition> features, boolean takesPartialTrips, boolean simulated) {
        this.encoding = encoding;
        this.used = encoding.columnsOf(features);
        this.reach = encoding.columns().stream()
                .mapToDouble(column -> reach(column, features))
                .toArray();
        this.takesPartialTrips = takesPartialTrips;
        this.cardOnly = encoding.columns().stream()
                .anyMatch(column -> column.definition() == Feature.PAYMENT_TYPE
                        && column.categories().equals(List.of("CRD"))
                        && column.training().missingShare() == 0);
        this.standing = simulated ? "model trained on simulated trips" : null;
    }

    private static double reach(EncodedColumn column, Collection<FeatureDefinition> features) {
        FeatureDefinition feature = column.definition();
        boolean bill = feature == Feature.BILL || feature == Feature.BILL_BEFORE_TIP;
        // A ratio or a sum is far out only when one of its terms is, and that is the one to name.
        if (column.categorical() || feature.needs().size() > 1 || (bill && features.contains(Feature.FARE_AMOUNT))) {
            return Double.POSITIVE_INFINITY;
        }
        boolean charge = feature != Feature.FARE_AMOUNT && TipCells.charges().contains(feature);
        return FAR_DEVIATIONS
                        * Math.max(
                                column.training().deviation(),
                                Math.abs(column.training().mean()) / 100)
                + (charge ? SLACK_FOR_CHARGES : 0)
                + 1e-6;
    }

    /** For the input as it was read, before anything was filled in. Null when there is nothing to say. */
    @Nullable
    String of(Trip trip, float[] input, List<String> remarks) {
        Findings findings = null;
        for (int column : used) {
            EncodedColumn encoded = encoding.columns().get(column);
            boolean reversal = encoded.definition() == Feature.FARE_AMOUNT && input[column] < 0;
            if (Float.isNaN(input[column])
                    || reversal
                    || Math.abs(input[column] - encoded.training().mean()) > reach[column]) {
                findings = findings == null ? new Findings() : findings;
                findings.add(encoded.definition(), trip, input[column]);
            }
        }
        boolean notByCard = cardOnly && PaymentGroup.of(trip) != PaymentGroup.CARD;
        if (findings == null && remarks.isEmpty() && !notByCard) {
            return standing;
        }
        List<String> parts = new ArrayList<>(remarks);
        if (notByCard) {
            parts.add("this model was trained on card trips only, and answers as if the trip were paid by card");
        }
        if (findings != null) {
            findings.addTo(parts);
            if (findings.unknown && !takesPartialTrips) {
                parts.add("this model was not trained for trips with unknown fields, so its answer may be far off");
            }
        }
        if (standing != null) {
            parts.add(standing);
        }
        return parts.isEmpty() ? null : String.join("; ", parts);
    }

    private static final class Findings {
        private final Set<String> missing = new LinkedHashSet<>();
        private final Set<String> unseen = new LinkedHashSet<>();
        private final Set<String> farOut = new LinkedHashSet<>();
        private boolean unknown;

        void add(FeatureDefinition feature, Trip trip, float value) {
            if (!Float.isNaN(value)) {
                farOut.add(feature.id() + "=" + EncodedColumn.categoryOf(value));
                return;
            }
            for (Field field : feature.needs()) {
                if (!trip.has(field)) {
                    missing.add(field.id());
                    unknown |= !trip.knows(field);
                }
            }
            String category = feature.category(trip);
            if (category != null) {
                unseen.add(feature.id() + "=" + category);
            } else {
                missing.addAll(feature.columns());
                unknown |= !feature.columns().stream().allMatch(trip::knowsColumn);
            }
        }

        void addTo(List<String> parts) {
            addTo(parts, "far outside the training trips: ", farOut);
            addTo(parts, "missing: ", missing);
            addTo(parts, "not seen in training: ", unseen);
        }

        private static void addTo(List<String> parts, String label, Set<String> names) {
            if (!names.isEmpty()) {
                parts.add(label + String.join(", ", names));
            }
        }
    }
}
