package dev.tipcast.domain.internal.trip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.ListRows;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FingerprintsTest {

    private static final Set<Field> ALL = EnumSet.allOf(Field.class);
    private static final Set<Field> UNTIMED = EnumSet.of(Field.TRIP_DISTANCE, Field.FARE_AMOUNT, Field.TIP_AMOUNT);

    private record Row(Trip trip, boolean learned) {}

    /** With so many different distances, and as many minutes as trips. */
    private static List<Trip> trips(int seed, int count, int distances) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> Trip.builder()
                        .number(Field.PICKUP_DATETIME, 1.7e9 + 60.0 * (seed * 1_000_000 + i) + random.nextInt(40))
                        .number(Field.TRIP_DISTANCE, random.nextInt(distances) / 100.0)
                        .number(Field.FARE_AMOUNT, 5 + random.nextInt(20) / 10.0)
                        .number(Field.TIP_AMOUNT, random.nextInt(5))
                        .build())
                .toList();
    }

    private static Fingerprints of(List<Trip> learned, List<Trip> heldOut, Set<Field> fields, long expected) {
        List<Row> rows = Stream.concat(
                        learned.stream().map(trip -> new Row(trip, true)),
                        heldOut.stream().map(trip -> new Row(trip, false)))
                .toList();
        Pass<Row> pass = new Pass<>();
        Supplier<Fingerprints> made = Fingerprints.include(
                pass,
                fields,
                Row::trip,
                new Fingerprints.Subset<>(Row::learned, expected),
                new Fingerprints.Subset<>(row -> !row.learned(), heldOut.size()));
        pass.run(ListRows.of(rows, 3));
        return made.get();
    }

    private static Overlap overlap(Fingerprints fingerprints, List<Trip> trips) {
        return Pass.forEach(ListRows.of(trips, 2), List.of(fingerprints), Overlap::include)
                .get(0);
    }

    private static List<Trip> only(Set<Field> fields, List<Trip> trips) {
        return trips.stream()
                .map(trip -> trip.knowingOnly(fields, column -> false))
                .toList();
    }

    private final List<Trip> learned = trips(1, 10_000, 2000);
    private final List<Trip> heldOut = trips(2, 3000, 2000);
    private final List<Trip> later = trips(3, 30_000, 2000);
    private final Fingerprints fingerprints = of(learned, heldOut, ALL, learned.size());

    @Test
    void findsAFewTrainingTripsAmongManyAndKeepsTheOthers() {
        Overlap overlap = overlap(
                fingerprints,
                Stream.concat(later.stream(), learned.stream().limit(300)).toList());

        assertThat(overlap.trained()).isBetween(300L, 330L);
        assertThat(overlap.sampled()).isFalse();
        assertThat(learned).noneMatch(overlap::isNew);
        assertThat(later.stream().filter(overlap::isNew).count()).isGreaterThan(29_960);
    }

    @Test
    void findsByChanceLeaveNothingOut() {
        for (int size : List.of(20, 300, 3000, 30_000)) {
            for (int from = 0; from < Math.min(later.size(), 100 * size); from += size) {
                assertThat(overlap(fingerprints, later.subList(from, from + size))
                                .trained())
                        .isZero();
            }
        }
        assertThat(later).allMatch(overlap(fingerprints, later)::isNew);
    }

    @Test
    void knowsATripWithoutItsSecondsAndInSinglePrecision() {
        List<Trip> resaved = learned.stream()
                .map(trip -> Trip.builder()
                        .number(Field.PICKUP_DATETIME, 60 * Math.floor(trip.number(Field.PICKUP_DATETIME) / 60))
                        .number(Field.TRIP_DISTANCE, (float) trip.number(Field.TRIP_DISTANCE))
                        .number(Field.FARE_AMOUNT, (float) trip.number(Field.FARE_AMOUNT))
                        .number(Field.TIP_AMOUNT, trip.number(Field.TIP_AMOUNT))
                        .build())
                .toList();

        assertThat(overlap(fingerprints, resaved).trained()).isEqualTo(10_000);
    }

    @Test
    void knowsTripsWithFewerColumnsOrSaysThatItCannot() {
        Set<Field> noDistance = EnumSet.complementOf(EnumSet.of(Field.TRIP_DISTANCE));

        for (Set<Field> fields : List.of(noDistance, UNTIMED)) {
            assertThat(overlap(fingerprints, only(fields, learned)).trained()).isEqualTo(10_000);
            assertThat(overlap(fingerprints, only(fields, later)).trained()).isZero();
        }
        assertThat(overlap(fingerprints, only(EnumSet.of(Field.FARE_AMOUNT, Field.TIP_AMOUNT), learned))
                        .checked())
                .isFalse();
    }

    @Test
    void differentTripsWithEqualFieldsAreNotTakenForTrainingTrips() {
        List<Trip> alike = only(UNTIMED, trips(1, 10_000, 400));
        Fingerprints crowded = of(alike, only(UNTIMED, trips(2, 3000, 400)), UNTIMED, 10_000);

        assertThat(crowded.sketches().get(0).chance()).isBetween(0.18, 0.26);
        assertThat(overlap(crowded, only(UNTIMED, trips(3, 30_000, 400))).trained())
                .isZero();
        assertThat(overlap(crowded, alike).trained()).isEqualTo(10_000);
        assertThat(overlap(crowded, alike).mistaken())
                .isEqualTo(crowded.sketches().get(0).chance());
        assertThat(of(trips(1, 10_000, 5), trips(2, 3000, 5), UNTIMED, 10_000).sketches())
                .isEmpty();
    }

    @Test
    void ofVeryManyTripsItKeepsASampleAndVouchesOnlyForTripsInIt() {
        List<Trip> some = trips(4, 100_000, 2000);
        Fingerprints sampled = of(some, heldOut, ALL, 173_000_000);
        Overlap overlap =
                overlap(sampled, Stream.concat(some.stream(), later.stream()).toList());

        assertThat(sampled.sketches().stream()
                        .mapToDouble(sketch -> sketch.positions().length * 1730.0)
                        .sum())
                .isBetween(0.9e6, 1.3e6);
        assertThat(overlap.sampled()).isTrue();
        assertThat(overlap.trained()).isBetween(90_000L, 110_000L);
        assertThat(some).noneMatch(overlap::isNew);
        assertThat(later.stream().filter(overlap::isNew).count()).isBetween(130L, 220L);
        assertThat(later).allMatch(overlap(sampled, later)::isNew);
    }

    /** The value was worked out from docs/model-format.md. Stored runs depend on it. */
    @Test
    void theHashNeverChanges() {
        Trip trip = Trip.builder()
                .value(Field.PICKUP_DATETIME, LocalDateTime.of(2025, 3, 4, 18, 30, 12))
                .number(Field.TRIP_DISTANCE, 2.1)
                .number(Field.FARE_AMOUNT, 12.5)
                .number(Field.TIP_AMOUNT, 3)
                .build();

        assertThat(fingerprints.sketches().get(0).hashing().hash(trip)).isEqualTo(0xC2A7EEC15A136518L);
    }
}
