package dev.tipcast.domain.trip;

import dev.tipcast.domain.fault.InputFault;
import java.util.Map;

/** Makes a trip from named values, as a service receives them. */
public final class TripParser {
    private TripParser() {}

    /**
     * Reads fields given as numbers or text, in the same spellings as files may use. Null values count as missing, and
     * names that are not trip fields are ignored.
     *
     * @throws InputFault naming the field, when a value cannot be read or is impossible
     */
    public static Trip parse(Map<String, ?> values) {
        Trip.Builder trip = Trip.builder();
        values.forEach((name, value) -> Field.named(name).ifPresent(field -> trip.value(field, value)));
        return trip.build();
    }
}
