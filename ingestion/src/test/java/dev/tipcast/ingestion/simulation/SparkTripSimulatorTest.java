package dev.tipcast.ingestion.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.PaymentGroup;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import dev.tipcast.ingestion.TestSpark;
import dev.tipcast.ingestion.cleaning.SparkTripCleaner;
import dev.tipcast.ingestion.reading.SparkTripReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkTripSimulatorTest {
    private final SparkTripSimulator simulator = new SparkTripSimulator(TestSpark.session());
    private final SparkTripReader reader = new SparkTripReader(TestSpark.session());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"trips.parquet", "trips.csv"})
    void aFileHoldsTheSameTripsAndIsKnownAsSimulated(String name) {
        simulator.write(500, 7, folder + "/" + name);

        RawTrips<Dataset<Row>> read = reader.read(List.of(folder + "/" + name));
        Trips<Dataset<Row>> invented = simulator.simulate(500, 7).trips();

        assertThat(read.trips().simulated()).isTrue();
        assertThat(read.files().get(0).layout()).isEqualTo("yellow");
        assertThat(read.trips().fields()).isEqualTo(invented.fields());
        assertThat(read.trips().table().selectExpr(invented.table().columns()).collectAsList())
                .isEqualTo(invented.table().collectAsList());
    }

    @Test
    void theWalkthroughsLayoutStaysSimulatedThroughIngest() throws IOException {
        simulator.write(200, 7, folder + "/trips.tsv");
        RawTrips<Dataset<Row>> read = reader.read(List.of(folder + "/trips.tsv"));
        new SparkTripCleaner().archive(read, RuleSet.standard(), folder + "/clean");

        assertThat(Files.readAllLines(folder.resolve("trips.tsv")))
                .hasSize(201)
                .allMatch(line -> line.split("\t", -1).length == 27);
        assertThat(read.files().get(0).layout()).isEqualTo("joined 2013");
        assertThat(reader.read(List.of(folder + "/clean")).trips().simulated()).isTrue();
    }

    @Test
    void theSeedDecidesEveryTrip() {
        assertThat(InventedTrip.of(1, 5))
                .isEqualTo(InventedTrip.of(1, 5))
                .isNotIn(InventedTrip.of(2, 5), InventedTrip.of(2, 4));
    }

    @Test
    void tipsDependOnMoreThanThePayment() {
        List<Trip> trips =
                LongStream.range(0, 30_000).mapToObj(i -> InventedTrip.of(1, i)).toList();
        Function<Predicate<Trip>, Double> tipRate = which -> trips.stream()
                .filter(which)
                .mapToDouble(trip -> trip.number(Field.TIPPED))
                .average()
                .orElseThrow();
        Predicate<Trip> card = trip -> PaymentGroup.of(trip) == PaymentGroup.CARD;

        assertThat(tipRate.apply(trip -> PaymentGroup.of(trip) == PaymentGroup.CASH))
                .isZero();
        assertThat(tipRate.apply(card)).isBetween(0.88, 0.97);
        assertThat(tipRate.apply(card.and(trip -> "42".equals(trip.code(Field.PICKUP_ZONE)))))
                .isLessThan(0.85);
    }
}
