package dev.tipcast.ingestion.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tipcast.domain.cleaning.RuleSet;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.TripArchiver;
import dev.tipcast.domain.internal.trip.HeldTrips;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.ingestion.TestFiles;
import dev.tipcast.ingestion.TestSpark;
import dev.tipcast.ingestion.reading.SparkTripReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkTripCleanerTest {
    private static final String HEADER =
            "pickup_datetime,passenger_count,payment_type,fare_amount,tip_amount,trip_distance,trip_time_in_secs,ehail_fee,airport_fee";
    private static final String GOOD = "2024-03-05 10:00:00,1,1,10,2,2,600,,";

    private final SparkTripReader reader = new SparkTripReader(TestSpark.session());
    private final SparkTripCleaner cleaner = new SparkTripCleaner();

    @TempDir
    Path folder;

    @Test
    void standardDropsTheImpossibleAndKeepsTheUnknown() {
        CleanTrips<Dataset<Row>> clean = cleaner.clean(dirty(), RuleSet.standard());

        assertThat(clean.inspection().dropped())
                .containsExactly(
                        Map.entry("malformed", 1L),
                        Map.entry("reversal", 1L),
                        Map.entry("missing_tip", 1L),
                        Map.entry("impossible_amount", 1L),
                        Map.entry("impossible_route", 1L),
                        Map.entry("impossible_time", 1L),
                        Map.entry("impossible_passengers", 1L),
                        Map.entry("stray_date", 1L));
        assertThat(clean.inspection().rows()).isEqualTo(109);
        assertThat(clean.trips().table().count())
                .isEqualTo(clean.inspection().kept())
                .isEqualTo(101);
        assertThat(clean.inspection().missing()).containsEntry(Field.PAYMENT_TYPE, 1L);
        assertThat(clean.inspection().firstPickup()).contains(LocalDateTime.parse("2009-01-01T00:03"));
        assertThat(clean.trips().fields()).contains(Field.WEEKDAY).doesNotContain(Field.AIRPORT_FEE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"surcharge", "mta_tax", "congestion_surcharge", "sales_tax"})
    void standardKeepsADiscountAndDropsAnAbsurdCharge(String charge) {
        RawTrips<Dataset<Row>> raw =
                read("fare_amount,tip_amount," + charge, "30,6,0.5", "30,6,-2.75", "30,6,500000.5", "30,6,-500000.5");

        CleanTrips<Dataset<Row>> clean = cleaner.clean(raw, RuleSet.standard());

        assertThat(clean.trips().table().select(charge).collectAsList())
                .containsExactly(RowFactory.create(0.5), RowFactory.create(-2.75));
        assertThat(clean.inspection().dropped()).containsEntry("impossible_amount", 2L);
    }

    @Test
    void walkthroughHasExactlyItsBounds() {
        RawTrips<Dataset<Row>> raw = read(
                "passenger_count,payment_type,tip_amount,fare_amount,trip_distance,trip_time_in_secs",
                "1,CRD,0,1,0.01,31",
                "7,CSH,29.99,149.99,99.99,7199",
                "0,CRD,1,9,1,60",
                "8,CRD,1,9,1,60",
                ",CRD,1,9,1,60",
                "1,NOC,1,9,1,60",
                "1,,1,9,1,60",
                "1,CRD,-0.01,9,1,60",
                "1,CRD,30,9,1,60",
                "1,CRD,1,0.99,1,60",
                "1,CRD,1,150,1,60",
                "1,CRD,1,9,0,60",
                "1,CRD,1,9,100,60",
                "1,CRD,1,9,1,30",
                "1,CRD,1,9,1,7200");

        Inspection inspection =
                cleaner.clean(raw, RuleSet.walkthrough().cardOnly()).inspection();

        assertThat(inspection.dropped().values()).containsExactly(0L, 3L, 2L, 2L, 2L, 2L, 2L, 1L);
        assertThat(inspection.kept()).isEqualTo(1);
    }

    @Test
    void leavesOutARuleWithoutItsFieldAndSaysSo() {
        Inspection inspection =
                cleaner.clean(read("fare,tip", "9,1"), RuleSet.walkthrough()).inspection();

        assertThat(inspection.kept()).isEqualTo(1);
        assertThat(inspection.cardRows()).isEmpty();
        assertThat(inspection.warnings())
                .singleElement()
                .asString()
                .contains("left out", "passenger_count", "payment_type");
    }

    @Test
    void stopsWithExamplesWhenManyRowsAreMalformed() {
        RawTrips<Dataset<Row>> raw = read("fare,tip", "9,1", "x,1", "9", "8,1");

        assertThatThrownBy(() -> cleaner.clean(raw, RuleSet.standard()))
                .isInstanceOf(InputFault.class)
                .hasMessageContainingAll(
                        "2 of 4 rows", "trips.csv, line 3: fare: 'x' is not a number", "toleratingMalformed(0.5)");
        assertThat(cleaner.clean(raw, RuleSet.standard().toleratingMalformed(0.5))
                        .inspection()
                        .kept())
                .isEqualTo(2);
    }

    @Test
    void archivesEveryRowOnceAndReadsTheCleanOnesBackUnchanged() throws IOException {
        String older = TestFiles.write(folder.resolve("older.csv"), HEADER, GOOD.replace("2024", "2011"));
        RawTrips<Dataset<Row>> raw = reader.read(List.of(dirty().files().get(0).location(), older));
        Path out = folder.resolve("new/clean");

        Inspection inspection = cleaner.archive(raw, RuleSet.standard(), out.toString());
        CleanTrips<Dataset<Row>> again = cleaner.clean(reader.read(List.of(out.toString())), RuleSet.standard());

        assertThat(again.trips().table().collectAsList())
                .hasSize(102)
                .isEqualTo(
                        cleaner.clean(raw, RuleSet.standard()).trips().table().collectAsList());
        assertThat(again.inspection().warnings()).isEmpty();
        assertThat(TestSpark.session()
                        .read()
                        .parquet(out.toString())
                        .select("pickup_datetime", "payment_type", "weekday", "fare_amount")
                        .collectAsList())
                .hasSize(102)
                .contains(RowFactory.create(LocalDateTime.parse("2011-03-05T10:00"), "CRD", 6, 10.0));
        assertThat(again.trips().simulated()).isFalse();
        assertThat(Files.readAllLines(out.resolve(TripArchiver.REJECTED)))
                .hasSize((int) (1 + inspection.rows() - inspection.kept()))
                .startsWith("file,line,rule,reason,text")
                .contains(folder.resolve("trips.csv")
                        + ",3,reversal,fare_amount is below 0,\"2024-03-05 10:00:00,1,4,-10,0,2,600,,\"")
                .anyMatch(line -> line.endsWith("\"'=cmd(),1,1,10,2,2,600,,\""));
    }

    @Test
    void archivesTripsOfWhichNoneOrAllAreRejected() throws IOException {
        cleaner.archive(read("fare,tip", "9,1"), RuleSet.standard(), folder + "/all");
        cleaner.archive(read("fare,tip", "-9,1"), RuleSet.standard(), folder + "/none");

        assertThat(Files.readAllLines(folder.resolve("all/_rejected.csv"))).hasSize(1);
        assertThat(Files.readAllLines(folder.resolve("none/_rejected.csv"))).hasSize(2);
    }

    @Test
    void followsTheUsersOwnRules() {
        RuleSet rules = RuleFile.resolve(TestFiles.write(
                folder.resolve("rules.yaml"),
                "fare_amount: {below: 10000}",
                "tip_amount: {missing: keep}",
                "payment_type: {one_of: [credit card], missing: drop}",
                "pickup_datetime: {at_least: 2010-01-01}",
                "stray_dates: keep"));

        assertThat(cleaner.clean(dirty(), rules).inspection().dropped())
                .contains(
                        Map.entry("reversal", 1L),
                        Map.entry("impossible_amount", 0L),
                        Map.entry("payment_type", 1L),
                        Map.entry("pickup_datetime", 1L))
                .doesNotContainKeys("missing_tip", "stray_date");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fare: {below: 1}|'fare' is not known here",
                "fare_amount: {belw: 1}|Did you mean 'below'?",
                "fare_amount: {below: lots}|'lots' is not a number",
                "fare_amount: {above: 9, below: 1}|no trip could pass",
                "payment_type: {below: 1}|'below' is not known here",
                "max_malformed: 5|from 0 to 1",
                "fare_amount: 5|expected entries"
            })
    void refusesAWrongRuleWithItsLine(String rule, String message) {
        String file = TestFiles.write(folder.resolve("rules.yaml"), "base: none", rule);

        assertThatThrownBy(() -> RuleFile.resolve(file))
                .hasMessageStartingWith(file + ", line 2: ")
                .hasMessageContaining(message);
    }

    private RawTrips<Dataset<Row>> dirty() {
        return read(
                HEADER,
                "2024-03-05 10:00:00,,,10,0,0,,,",
                "2024-03-05 10:00:00,1,4,-10,0,2,600,,",
                "2024-03-05 10:00:00,1,1,10,,2,600,,",
                "2024-03-05 10:00:00,1,1,5000,2,2,600,,",
                "2024-03-05 10:00:00,1,1,10,2,9000,600,,",
                "2024-03-05 10:00:00,1,1,10,2,2,-60,,",
                "2024-03-05 10:00:00,208,1,10,2,2,600,,",
                "2009-01-01 00:03:00,1,1,10,2,2,600,,1.75",
                "=cmd(),1,1,10,2,2,600,,",
                (GOOD + "\n").repeat(100));
    }

    private RawTrips<Dataset<Row>> read(String... lines) {
        return reader.read(List.of(TestFiles.write(folder.resolve("trips.csv"), lines)));
    }

    @Test
    void heldTripsAreTheSameAndOutliveTheirFileUntilTheyAreReleased() throws IOException {
        List<String> lines = new ArrayList<>(List.of("fare_amount,tip_amount,payment_type,story"));
        IntStream.range(0, 30_000)
                .forEach(row -> lines.add(
                        (row % 50 - 1) + ",1," + (1 + row % 2) + "," + "x".repeat(row == 20_000 ? 200_000 : row % 40)));
        Path file = Files.write(folder.resolve("held.csv"), lines);
        RawTrips<Dataset<Row>> raw = reader.readWithExtraColumns(List.of(file.toString()));
        CleanTrips<Dataset<Row>> plain = cleaner.clean(raw, RuleSet.standard());
        List<Row> expected = plain.trips().table().collectAsList();
        int cachedBefore =
                TestSpark.session().sparkContext().getPersistentRDDs().size();

        HeldTrips<Dataset<Row>> held = cleaner.cleanAndHold(raw, RuleSet.standard());
        Files.delete(file);

        assertThat(held.clean().inspection()).isEqualTo(plain.inspection());
        assertThat(held.clean().trips().table().collectAsList())
                .isEqualTo(expected)
                .hasSize(28_800);
        assertThat(held.codes().byField().get(Field.PAYMENT_TYPE)).isEqualTo(Map.of("CRD", 14_400L, "CSH", 14_400L));
        held.release().run();
        assertThat(TestSpark.session().sparkContext().getPersistentRDDs().size())
                .isEqualTo(cachedBefore);
    }
}
