package dev.tipcast.domain.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureTest {
    private static Trip.Builder fullTrip() {
        Trip.Builder trip = Trip.builder();
        for (Field field : Field.values()) {
            trip.value(field, field.kind() == Field.Kind.CODE ? "1" : 2);
        }
        return trip;
    }

    @Property(seed = "7")
    void noFeatureChangesWithTheTipOrTheTotal(
            @ForAll @DoubleRange(max = 500) double tip, @ForAll @DoubleRange(max = 900) double total) {
        Trip before = fullTrip().build();
        Trip after = fullTrip()
                .number(Field.TIP_AMOUNT, tip)
                .number(Field.TOTAL_AMOUNT, total)
                .build();
        for (Feature feature : Feature.values()) {
            assertThat(feature.category(after)).as(feature.id()).isEqualTo(feature.category(before));
            assertThat(feature.category(after) == null).as(feature.id()).isEqualTo(feature.learned());
            assertThat(feature.needs()).noneMatch(Field::revealsTip);
        }
    }

    @Test
    void aFeatureThatReadsTheTipFails() {
        assertThatThrownBy(() -> new Ride(fullTrip().build(), ZoneNames.NONE).number(Field.TOTAL_AMOUNT))
                .hasMessage("A feature may not read total_amount");
    }

    @ParameterizedTest
    @CsvSource({
        "0,Night",
        "6,Night",
        "7,AMRush",
        "10,AMRush",
        "11,Afternoon",
        "15,Afternoon",
        "16,PMRush",
        "19,PMRush",
        "20,Night"
    })
    void binsTheHour(int hour, String bin) {
        assertThat(Feature.TRAFFIC_TIME_BIN.category(
                        Trip.builder().number(Field.PICKUP_HOUR, hour).build()))
                .isEqualTo(bin);
    }

    @Test
    void worksOutTheBillTheSpeedAndTheFarePerMile() {
        Trip trip = Trip.builder()
                .number(Field.FARE_AMOUNT, 12)
                .number(Field.MTA_TAX, 0.5)
                .number(Field.TOLLS_AMOUNT, 6)
                .number(Field.TOTAL_AMOUNT, 99)
                .number(Field.TRIP_DISTANCE, 3)
                .number(Field.TRIP_TIME_IN_SECS, 900)
                .build();
        assertThat(Feature.BILL_BEFORE_TIP.number(trip)).isEqualTo(18.5);
        assertThat(Feature.SPEED.number(trip)).isEqualTo(12, within(1e-12));
        assertThat(Feature.FARE_PER_MILE.number(trip)).isEqualTo(4);
    }

    @Test
    void aRatioOverZeroIsMissing() {
        Trip trip = Trip.builder()
                .number(Field.FARE_AMOUNT, 12)
                .number(Field.TRIP_DISTANCE, 0)
                .build();
        assertThat(Feature.FARE_PER_MILE.number(trip)).isNaN();
    }
}
