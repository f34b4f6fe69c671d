package dev.tipcast.domain.trip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TripTest {
    @ParameterizedTest
    @CsvSource({"2021-01-03T23:59:59,23,7,53", "2024-12-30T00:00:00,0,1,1", "2013-12-18T08:30:00,8,3,51"})
    void derivesHourWeekdayAndIsoWeek(LocalDateTime pickup, int hour, int weekday, int week) {
        Trip trip = Trip.builder()
                .value(Field.PICKUP_DATETIME, pickup)
                .value(Field.DROPOFF_DATETIME, pickup.plusMinutes(2))
                .build();
        assertThat(Stream.of(Field.PICKUP_HOUR, Field.WEEKDAY, Field.PICKUP_WEEK, Field.TRIP_TIME_IN_SECS)
                        .map(trip::value))
                .containsExactly(hour, weekday, week, 120);
    }

    @Test
    void everyWeekOfFiveCenturiesHasItsIsoNumber() {
        for (LocalDateTime pickup = LocalDateTime.of(1700, 1, 1, 12, 0);
                pickup.getYear() < 2200;
                pickup = pickup.plusDays(5)) {
            assertThat(Trip.builder()
                            .value(Field.PICKUP_DATETIME, pickup)
                            .build()
                            .value(Field.PICKUP_WEEK))
                    .isEqualTo(pickup.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        }
    }

    @Test
    void oneDegreeNorthIsAnArcOfTheGreatCircle() {
        Trip trip = Trip.builder()
                .number(Field.PICKUP_LATITUDE, 40)
                .number(Field.DROPOFF_LATITUDE, 41)
                .number(Field.PICKUP_LONGITUDE, -74)
                .number(Field.DROPOFF_LONGITUDE, -74)
                .build();
        assertThat(trip.number(Field.DIRECT_DISTANCE)).isEqualTo(3959 * Math.PI / 180, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "0.01,1,1", "5,1,1", "5.01,1,2", "10,1,2", "20,1,3", "20.5,1,4"})
    void labelsTheTip(double tip, int tipped, int tipClass) {
        Trip trip = Trip.builder().number(Field.TIP_AMOUNT, tip).build();
        assertThat(List.of(trip.value(Field.TIPPED), trip.value(Field.TIP_CLASS)))
                .containsExactly(tipped, tipClass);
    }
}
