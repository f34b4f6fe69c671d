package dev.tipcast.domain.internal.trip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TripBytesTest {
    @Test
    void keepsValuesAndTellsNoneFromNotKnown() {
        Trip trip = Trip.builder()
                .code(Field.VENDOR_ID, "CMT")
                .code(Field.PICKUP_ZONE, "Gràcia")
                .number(Field.FARE_AMOUNT, 12.3)
                .number(Field.PICKUP_DATETIME, 1_700_000_001)
                .none(Field.PAYMENT_TYPE)
                .column("rain", 0.5)
                .column("rating", null)
                .column("unasked", 1)
                .build();

        Trip back = TripBytes.unpack(ByteBuffer.wrap(TripBytes.pack(trip, List.of("rain", "rating", "absent"))));

        assertThat(back).isEqualTo(trip);
        assertThat(back.knows(Field.PAYMENT_TYPE)).isTrue();
        assertThat(back.knows(Field.RATE_CODE)).isFalse();
        assertThat(back.column("rain")).isEqualTo("0.5");
        assertThat(List.of("rain", "rating", "absent", "unasked"))
                .filteredOn(back::knowsColumn)
                .containsExactly("rain", "rating");
    }

    @Property(seed = "5", tries = 500)
    void keepsAnyNumberAndAnyText(
            @ForAll double number,
            @ForAll @IntRange(min = -40_000, max = 40_000) int cents,
            @ForAll @StringLength(min = 1, max = 9) String code,
            @ForAll @IntRange(max = 200) int length) {
        Trip trip = Trip.builder()
                .number(Field.TRIP_DISTANCE, number)
                .number(Field.FARE_AMOUNT, cents / 100.0)
                .code(Field.VENDOR_ID, code)
                .code(Field.PICKUP_ZONE, "z".repeat(length))
                .code(Field.DROPOFF_ZONE, "7" + "\0".repeat(length % 8))
                .build();

        assertThat(TripBytes.unpack(ByteBuffer.wrap(TripBytes.pack(trip, List.of()))))
                .isEqualTo(trip);
    }
}
