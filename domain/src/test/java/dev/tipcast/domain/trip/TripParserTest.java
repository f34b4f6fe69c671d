package dev.tipcast.domain.trip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.fault.InputFault;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TripParserTest {
    @ParameterizedTest
    @CsvSource({
        "payment_type, 1, CRD",
        "payment_type, 1.0, CRD",
        "payment_type, Credit Card, CRD",
        "payment_type, cas, CSH",
        "payment_type, No, NOC",
        "payment_type, 0, FLEX",
        "payment_type, Prcard, CRD",
        "payment_type, Mobile, CRD",
        "payment_type, Voucher, VOUCHER",
        "vendor_id, 2, VTS",
        "vendor_id, dds, DDS",
        "vendor_id, HV0005, LYFT",
        "rate_code, 2.0, 2",
        "rate_code, JFK, 2",
        "rate_code, 99,",
        "pickup_zone, 264,",
        "pickup_zone, 074, 74",
        "pickup_zone, Old Harbour, Old Harbour",
        "trip_type, NA,"
    })
    void givesOneCodeForEachSpelling(String field, String written, String code) {
        assertThat(TripParser.parse(Map.of(field, written))
                        .code(Field.named(field).orElseThrow()))
                .isEqualTo(code);
    }

    @Test
    void takesNumbersAndTextAlike() {
        assertThat(TripParser.parse(Map.of("fare_amount", 8.9f, "payment_type", 1L, "pickup_zone", 74.0)))
                .isEqualTo(
                        TripParser.parse(Map.of("fare_amount", "$8.90", "payment_type", "CRD", "pickup_zone", "74")));
    }

    @Test
    void knowsTheNamesAndUnitsOfFiles() {
        Trip trip = TripParser.parse(Map.of(
                "extra",
                1,
                "Trip Distance (km)",
                16.09344,
                "Pickup Community Area",
                8,
                "duration_min",
                2,
                "colour",
                "red"));

        assertThat(trip.number(Field.SURCHARGE)).isEqualTo(1);
        assertThat(trip.number(Field.TRIP_DISTANCE)).isCloseTo(10, within(1e-9));
        assertThat(trip.code(Field.PICKUP_ZONE)).isEqualTo("CHI-8");
        assertThat(trip.number(Field.TRIP_TIME_IN_SECS)).isEqualTo(120);
    }

    @Test
    void trustsThePickupTimeOverAWeekdayCountedAnotherWay() {
        Trip monday = TripParser.parse(Map.of("pickup_datetime", "2024-01-01 09:00:00", "weekday", 0));

        assertThat(monday.value(Field.WEEKDAY)).isEqualTo(1);
        assertThat(TripParser.parse(Map.of("weekday", "Sun")).value(Field.WEEKDAY))
                .isEqualTo(7);
    }

    @Test
    void putsADateAndATimeOfDayTogether() {
        Trip whole = TripParser.parse(Map.of("pickup_datetime", "2024-01-31 18:30:00"));

        assertThat(TripParser.parse(Map.of("pickup_date", "31 Jan 2024", "pickup_time", "6:30 PM")))
                .isEqualTo(whole);
        assertThat(TripParser.parse(Map.of("pickup_date", "2024-01-31", "pickup_time", "2024-01-31T18:30")))
                .isEqualTo(whole);
        assertThat(TripParser.parse(Map.of("pickup_time", "18:30")))
                .isEqualTo(TripParser.parse(Map.of("pickup_hour", 18)));
    }

    @Test
    void takesACoordinateOfZeroAsUnknownAlongWithTheDistanceFromIt() {
        Trip trip = TripParser.parse(Map.of("pickup_latitude", 0, "direct_distance", 5389.1));

        assertThat(trip).isEqualTo(Trip.builder().build());
    }

    @ParameterizedTest
    @CsvSource({
        "fare_amount, lots",
        "fare_amount, 5 miles",
        "trip_distance_km, 5 mi",
        "pickup_time, 0",
        "fare_amount, -5",
        "tolls_amount, -5",
        "mta_tax, -1e300",
        "trip_distance, 1e300",
        "passenger_count, 1.5",
        "pickup_hour, 24",
        "weekday, 0",
        "pickup_latitude, 400",
        "pickup_datetime, 01/02/2024 10:00",
        "rate_code, 1.5"
    })
    void namesTheFieldOfAValueThatCannotBe(String field, String value) {
        assertThatThrownBy(() -> TripParser.parse(Map.of(field, value)))
                .isInstanceOf(InputFault.class)
                .hasMessageStartingWith(field + ": ");
    }

    /** The standard rules keep such trips, so a caller may send them. */
    @ParameterizedTest
    @EnumSource(
            names = {
                "SURCHARGE",
                "MTA_TAX",
                "IMPROVEMENT_SURCHARGE",
                "CONGESTION_SURCHARGE",
                "AIRPORT_FEE",
                "CBD_CONGESTION_FEE",
                "BCF",
                "SALES_TAX"
            })
    void takesANegativeChargeAsADiscount(Field charge) {
        assertThat(TripParser.parse(Map.of("fare_amount", 30, charge.id(), -2.75))
                        .number(charge))
                .isEqualTo(-2.75);
    }

    @Test
    void refusesAListAndADropOffBeforeThePickup() {
        assertThatThrownBy(() -> TripParser.parse(Map.of("payment_type", List.of(1))))
                .hasMessage("payment_type: '[1]' is not a single value.");
        assertThatThrownBy(() ->
                        TripParser.parse(Map.of("pickup_datetime", "2024-01-02", "dropoff_datetime", "2024-01-01")))
                .hasMessage("dropoff_datetime: it is before pickup_datetime.");
    }
}
