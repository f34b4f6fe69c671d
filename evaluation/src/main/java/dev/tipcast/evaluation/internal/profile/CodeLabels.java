package dev.tipcast.evaluation.internal.profile;

import dev.tipcast.domain.internal.trip.ZoneNames;
import java.util.Locale;
import java.util.Map;

/** What people call a field's codes. */
public final class CodeLabels {
    private static final Map<String, String> PAYMENTS = Map.of(
            "CRD", "Card", "CSH", "Cash", "NOC", "No charge", "DIS", "Dispute", "FLEX", "Flex fare", "VOID", "Voided");
    private static final Map<String, String> RATES = Map.of(
            "1",
            "standard",
            "2",
            "JFK",
            "3",
            "Newark",
            "4",
            "Nassau or Westchester",
            "5",
            "negotiated",
            "6",
            "group ride");

    private CodeLabels() {}

    /** The label of a code of the field or feature with this id. */
    public static String of(String feature, String code, ZoneNames zones) {
        return switch (feature) {
            case "pickup_zone", "dropoff_zone" -> zones.label(code);
            case "payment_type" -> PAYMENTS.containsKey(code) ? PAYMENTS.get(code) + " (" + code + ")" : code;
            case "rate_code" -> RATES.containsKey(code) ? code + ", " + RATES.get(code) : code;
            default -> code;
        };
    }

    /** Such as "cash trips", to stand in a sentence. */
    static String payment(String code) {
        return PAYMENTS.containsKey(code)
                ? PAYMENTS.get(code).toLowerCase(Locale.ROOT) + " trips"
                : "payment type " + code;
    }

    /** Such as "the JFK rate", to stand in a sentence. */
    static String rate(String code) {
        return RATES.containsKey(code) ? "the " + RATES.get(code) + " rate" : "rate code " + code;
    }
}
