package dev.tipcast.domain.trip;

/** Payment types, grouped by how their tips are recorded. */
public enum PaymentGroup {
    /** Tips are recorded. */
    CARD,
    /** Tips are not recorded. */
    CASH,
    /** Any other payment type, or none. */
    OTHER;

    /** The group of this trip. */
    public static PaymentGroup of(Trip trip) {
        String code = trip.code(Field.PAYMENT_TYPE);
        return "CRD".equals(code) ? CARD : "CSH".equals(code) ? CASH : OTHER;
    }
}
