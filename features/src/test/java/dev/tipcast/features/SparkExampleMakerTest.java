package dev.tipcast.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.ExamplePlan;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.example.PartCounts;
import dev.tipcast.domain.example.SplitMethod;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.feature.Spread;
import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class SparkExampleMakerTest {
    private static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.shuffle.partitions", "2")
            .getOrCreate();
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

    private final SparkExampleMaker maker = new SparkExampleMaker();

    private static Trip trip(int minute, String zone, double fare) {
        return Trip.builder()
                .value(Field.PICKUP_DATETIME, START.plusMinutes(minute))
                .code(Field.PICKUP_ZONE, zone)
                .number(Field.FARE_AMOUNT, fare)
                .number(Field.TIP_AMOUNT, minute)
                .build();
    }

    private static List<Trip> varied(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> trip(i, i % 3 == 0 ? "7" : "41", 5 + i % 4))
                .toList();
    }

    private static CleanTrips<Dataset<Row>> table(List<Trip> trips, int partitions) {
        String schema = Arrays.stream(Field.values())
                .map(field -> field.id() + " "
                        + List.of("string", "timestamp_ntz", "int", "double")
                                .get(field.kind().ordinal()))
                .collect(Collectors.joining(","));
        List<Row> rows = trips.stream()
                .map(trip -> RowFactory.create(
                        Arrays.stream(Field.values()).map(trip::value).toArray()))
                .toList();
        Set<Field> fields =
                Arrays.stream(Field.values()).filter(trips.get(0)::has).collect(Collectors.toSet());
        return new CleanTrips<>(
                new Trips<>(
                        SPARK.createDataFrame(rows, StructType.fromDDL(schema)).repartition(partitions), fields, false),
                Inspection.builder()
                        .rows(trips.size())
                        .malformed(0)
                        .kept(trips.size())
                        .build());
    }

    private static ExamplePlan.Builder plan() {
        return ExamplePlan.builder().seed(1).addFeatures(Feature.PICKUP_ZONE, Feature.FARE_AMOUNT, Feature.SPEED);
    }

    private List<Example> examples(List<Trip> trips, int partitions, ExamplePlan.Builder plan) {
        return unpacked(maker.prepare(table(trips, partitions), Optional.empty(), plan.build()));
    }

    private static List<String> places(List<Example> examples) {
        return examples.stream()
                .map(example -> example.tip() + " " + example.part() + " " + example.draw())
                .toList();
    }

    @Test
    void theSplitFollowsTheSeedAndNotThePartitionsOrTheOrder() {
        List<Trip> trips = new ArrayList<>(varied(500));
        trips.addAll(varied(200));
        List<String> first = places(examples(trips, 1, plan().sample(0.5)));
        Collections.reverse(trips);

        assertThat(places(examples(trips, 7, plan().sample(0.5))))
                .isEqualTo(first)
                .hasSizeBetween(300, 400);
        assertThat(places(examples(trips, 1, plan().sample(0.5).seed(2)))).doesNotContainAnyElementsOf(first);
    }

    @Test
    void copiesOfATripStayInOnePartAndAreCounted() {
        List<Trip> twice = new ArrayList<>(varied(300));
        twice.addAll(varied(300));
        Examples<Dataset<Row>> examples = maker.prepare(table(twice, 3), Optional.empty(), plan().build());

        assertThat(Set.copyOf(places(unpacked(examples)))).hasSize(300);
        assertThat(examples.counts().train() + examples.counts().test()).isEqualTo(600);
        assertThat(examples.warnings()).singleElement().asString().startsWith("300 rows repeat another");
    }

    @Test
    void copiesOfGivenTestTripsAreNotTrainedOn() {
        Examples<Dataset<Row>> examples =
                maker.prepare(table(varied(300), 3), Optional.of(table(varied(100), 2)), plan().build());

        assertThat(unpacked(examples))
                .hasSize(300)
                .allMatch(example -> (example.part() == Part.TEST) == (example.tip() < 100));
        assertThat(examples.warnings()).singleElement().asString().startsWith("100 rows repeat a test trip");
    }

    @Test
    void aSampleOfManyTripsKeepsTheRareKindsForTrainingAlone() {
        List<Trip> trips = IntStream.range(0, 8000)
                .mapToObj(i -> trip(i, i % 200 == 0 ? "rare" : "7", 9))
                .toList();
        List<Example> examples = examples(
                trips,
                3,
                plan().maxTrips(400).codes(new CodeTotals(Map.of(Field.PICKUP_ZONE, Map.of("rare", 40L, "7", 7960L)))));

        assertThat(examples).hasSizeBetween(350, 500);
        assertThat(examples)
                .filteredOn(example -> example.tip() % 200 == 0 && example.part() == Part.TRAIN)
                .hasSizeBetween(16, 32)
                .extracting(example -> (int) (3 * example.draw()))
                .as("the folds of rare trips")
                .contains(0, 1, 2);
        assertThat(examples)
                .filteredOn(example -> example.tip() % 200 == 0 && example.part() != Part.TRAIN)
                .hasSizeLessThan(4);
    }

    @Test
    void maskedExamplesHideFieldsAndHoldNoTestTrip() {
        Examples<Dataset<Row>> whole = maker.prepare(
                table(varied(400), 2),
                Optional.empty(),
                plan().forPartialModels(true).build());
        List<Example> masked = unpacked(maker.masked(whole).orElseThrow());

        assertThat(masked)
                .hasSize((int) (4 * whole.counts().train()))
                .noneMatch(example -> example.part() == Part.TEST);
        assertThat(masked).allMatch(example -> Float.isNaN(example.input()[1]) || example.input()[1] == example.fare());
        assertThat(masked)
                .filteredOn(example -> Float.isNaN(example.input()[1]))
                .hasSizeBetween(masked.size() / 3, 2 * masked.size() / 3);
    }

    @Test
    void releasingFreesTheCache() {
        CleanTrips<Dataset<Row>> trips = table(varied(300), 2);
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(
                trips.trips().table().sparkSession().sparkContext());
        Set<Integer> before = Set.copyOf(spark.getPersistentRDDs().keySet());
        Examples<Dataset<Row>> whole = maker.prepare(
                trips, Optional.empty(), plan().forPartialModels(true).build());
        Examples<Dataset<Row>> masked = maker.masked(whole).orElseThrow();
        assertThat(masked.table().count()).isEqualTo(masked.counts().train());
        assertThat(spark.getPersistentRDDs().keySet())
                .filteredOn(id -> !before.contains(id))
                .hasSize(2);

        maker.release(masked);
        assertThat(spark.getPersistentRDDs().keySet())
                .filteredOn(id -> !before.contains(id))
                .hasSize(1);

        maker.release(whole);
        assertThat(spark.getPersistentRDDs().keySet()).isSubsetOf(before);
    }

    private static List<Example> unpacked(Examples<Dataset<Row>> examples) {
        return examples.table().collectAsList().stream()
                .map(row -> Example.unpack(row.<byte[]>getAs(0)))
                .toList();
    }

    @Test
    void equalRowsWithoutATimeAreDifferentTrips() {
        Trip untimed = Trip.builder()
                .number(Field.FARE_AMOUNT, 9)
                .number(Field.TIP_AMOUNT, 1)
                .build();
        PartCounts counts = maker.prepare(
                        table(Collections.nCopies(4000, untimed), 3), Optional.empty(), plan().build())
                .counts();

        assertThat(counts.train() + counts.test()).isEqualTo(4000);
        assertThat(counts.test()).isBetween(900L, 1100L);
        assertThat(counts.validation()).isBetween(520L, 680L);
    }

    @Test
    void aTimeSplitTestsOnTheLatestQuarterAndValidatesOnTheLatestBeforeIt() {
        assertThat(examples(varied(400), 3, plan().split(SplitMethod.TIME)))
                .hasSize(400)
                .allMatch(example -> example.part()
                        == (example.tip() >= 300 ? Part.TEST : example.tip() >= 240 ? Part.VALIDATION : Part.TRAIN));
    }

    @Test
    void theEncodingLearnsNothingFromTestTrips() {
        Examples<Dataset<Row>> examples = maker.prepare(
                table(varied(400), 2),
                Optional.of(table(Collections.nCopies(900, trip(1, "132", 70)), 2)),
                plan().build());

        Encoding encoding = examples.encoding();
        assertThat(List.of(examples.counts().train(), examples.counts().test())).containsExactly(400L, 900L);
        assertThat(encoding.features()).containsExactly(Feature.PICKUP_ZONE, Feature.FARE_AMOUNT);
        assertThat(encoding.columns().get(0).categories()).containsExactly("41", "7");
        assertThat(encoding.columns().get(1).training().mean()).isEqualTo(6.5, within(0.15));
        assertThat(encoding.encode(trip(1, "132", 70))).startsWith(0, 70);
        assertThat(Encoding.isUnknown(encoding.encode(trip(1, "132", 70)), 2, 0))
                .isTrue();
    }

    @Test
    void keepsMissingValuesOnlyWhereThereAreEnoughToLearnFrom() {
        FeatureSurvey survey = new FeatureSurvey(Feature.FARE_AMOUNT);
        DoubleStream.of(4, 6, 20, Double.NaN).forEach(fare -> survey.add(trip(0, "7", fare)));
        assertThat(new Encoding(survey.columns(0)).encode(trip(0, "7", Double.NaN)))
                .containsExactly(6);
        Spread spread = survey.columns(0).get(0).training();
        assertThat(List.of(spread.mean(), spread.deviation(), spread.missingShare()))
                .containsExactly(10.0, Math.sqrt(76), 0.25);
        assertThat(spread.edges()).hasSize(6).containsSubsequence(4.0, 6.0, 20.0);
        assertThat(spread.shares()).containsExactly(0.0, 0.25, 0.0, 0.25, 0.0, 0.25, 0.0);

        IntStream.range(0, 30).forEach(i -> survey.add(trip(0, "7", Double.NaN)));
        assertThat(new Encoding(survey.columns(0)).encode(trip(0, "7", Double.NaN))[0])
                .isNaN();
    }

    @Test
    void zonesThatDifferOnlyInCaseSpacingOrFormAreOne() {
        FeatureSurvey survey = new FeatureSurvey(Feature.PICKUP_ZONE);
        Stream.of("Caf\u00e9 Row", "Caf\u00e9 Row", "CAF\u00c9  ROW", "Cafe\u0301 Row", "Pier")
                .forEach(zone -> survey.add(trip(0, zone, 1)));

        assertThat(survey.columns(0).get(0).categories()).containsExactly("Caf\u00e9 Row", "Pier");
        assertThat(new Encoding(survey.columns(0)).read(trip(0, "pIER", 1))).containsExactly(1);
    }

    @Test
    void offersANumberWithFewValuesAsACategoryToo() {
        FeatureSurvey survey = new FeatureSurvey(Feature.FARE_AMOUNT);
        DoubleStream.of(4, 6.5, 6.5).forEach(fare -> survey.add(trip(0, "7", fare)));

        assertThat(survey.columns(1)).hasSize(1);
        assertThat(survey.columns(2).get(1).categories()).containsExactly("6.5", "4");
        assertThat(new Encoding(survey.columns(2)).encode(trip(0, "7", 4))).containsExactly(4, 1);
    }
}
