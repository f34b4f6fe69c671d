package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.trip.Field;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fields that a bill adds to the fare. */
public final class Charges {
    public static final List<Field> OF_TAXIS = List.of(
            Field.SURCHARGE,
            Field.MTA_TAX,
            Field.TOLLS_AMOUNT,
            Field.IMPROVEMENT_SURCHARGE,
            Field.CONGESTION_SURCHARGE,
            Field.AIRPORT_FEE,
            Field.CBD_CONGESTION_FEE);

    /** With the taxes of for-hire trips. */
    public static final List<Field> ALL = Stream.concat(OF_TAXIS.stream(), Stream.of(Field.BCF, Field.SALES_TAX))
            .toList();

    private static final Set<Field> SIGNED = EnumSet.copyOf(
            ALL.stream().filter(charge -> charge != Field.TOLLS_AMOUNT).toList());

    private Charges() {}

    /** Real records give a discount as a negative charge, such as an extra of -2.75. A toll is never one. */
    public static boolean mayBeNegative(Field field) {
        return SIGNED.contains(field);
    }
}
