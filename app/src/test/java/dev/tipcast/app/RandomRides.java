package dev.tipcast.app;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Invented rides in files that differ: in their format, in the columns that they lack or leave empty, and in spelling. */
final class RandomRides {
    static final String RECIPE = """
            serve_rules: false
            features: [payment_type, pickup_zone, dropoff_zone, pickup_hour, passenger_count, trip_distance, fare_amount,
                       tolls_amount, bill, route_tip_rate]
            columns: {rain: number, event: category}
            models:
              - {name: trees, task: tipped, algorithm: xgboost, settings: {rounds: 12, learning_rate: 0.3}}
              - {name: trees-reg, task: tip_amount, algorithm: xgboost, settings: {rounds: 12, learning_rate: 0.3}}
            partial_trips:
              tipped: {algorithm: xgboost, settings: {rounds: 8, learning_rate: 0.3}}
              tip_amount: {algorithm: xgboost, settings: {rounds: 8, learning_rate: 0.3}}
            """;

    private static final StructType SCHEMA = StructType.fromDDL("ride long, fare_amount double, tip_amount double,"
            + " pickup_datetime timestamp, payment_type string, pickup_zone string, dropoff_zone string,"
            + " passenger_count int, trip_distance double, tolls_amount double, rain double, event string");

    /** The columns that a file may lack, or leave empty. */
    private static final List<String> OPTIONAL = List.of(SCHEMA.fieldNames()).subList(3, SCHEMA.size());

    private static final List<String> ZONES = List.of("Alder Quay", "Birch Flats", "Caf\u00e9 Row", "Dock End");

    /** Each ride's values by their columns' names. A null is an empty cell, and a column that its file lacks is absent. */
    final List<Map<String, Object>> rides = new ArrayList<>();

    final List<Path> files = new ArrayList<>();
    private final Random random;

    RandomRides(long seed) {
        random = new Random(seed);
    }

    /** One file with every column, in which enough cells are empty for a model to learn what that means. */
    RandomRides training(SparkSession spark, Path file, int count) throws IOException {
        write(spark, file, Stream.generate(() -> ride(false)).limit(count).toList());
        return this;
    }

    /** One file in each format. One column is empty in all of them. */
    RandomRides varied(SparkSession spark, Path folder, String emptyEverywhere) throws IOException {
        for (String name : List.of("a.csv", "b.jsonl", "c.parquet")) {
            Map<String, Integer> fates =
                    OPTIONAL.stream().collect(Collectors.toMap(column -> column, column -> random.nextInt(5)));
            fates.put(emptyEverywhere, 1);
            List<Map<String, Object>> some =
                    Stream.generate(() -> ride(true)).limit(25).toList();
            for (Map<String, Object> ride : some) {
                for (String column : OPTIONAL) {
                    boolean leftOut = name.endsWith("jsonl") && random.nextInt(6) == 0;
                    if (fates.get(column) == 0 || leftOut) {
                        ride.remove(column);
                    } else if (fates.get(column) == 1) {
                        ride.put(column, null);
                    }
                }
            }
            write(spark, folder.resolve(name), some);
        }
        return this;
    }

    static String json(Map<String, Object> ride) {
        Map<String, Object> plain = new LinkedHashMap<>(ride);
        plain.replaceAll((name, value) -> value instanceof Instant ? value.toString() : value);
        return new ObjectMapper().valueToTree(plain).toString();
    }

    private Map<String, Object> ride(boolean respelt) {
        int hour = random.nextInt(24);
        int zone = random.nextInt(ZONES.size());
        double miles = (5 + random.nextInt(80)) / 10.0;
        String payment = oneOf("CRD", "CRD", "CRD", "CSH", null);
        Double rain = oneOf(0.0, 0.0, 4.5, 9.0, null);
        String event = oneOf("match", "concert", "none today", null);
        double fare = 3 + 2.5 * miles;
        double share = 0.1
                + 0.03 * zone
                + (hour < 6 ? 0.15 : 0)
                + (rain == null ? 0.1 : rain / 90)
                + (event == null ? 0.05 : 0);
        boolean tipped = "CRD".equals(payment) ? random.nextInt(8) > 0 : payment == null && random.nextInt(6) == 0;
        Map<String, Object> ride = new LinkedHashMap<>();
        ride.put("ride", (long) rides.size());
        ride.put("fare_amount", fare);
        ride.put("tip_amount", tipped ? Math.rint(100 * fare * share * (0.5 + random.nextDouble())) / 100 : 0.0);
        ride.put(
                "pickup_datetime",
                Instant.parse("2024-02-01T00:10:00Z")
                        .plus(Duration.ofDays(random.nextInt(28)).plusHours(hour)));
        ride.put("payment_type", payment);
        ride.put("pickup_zone", respelt ? respelt(ZONES.get(zone)) : ZONES.get(zone));
        ride.put("dropoff_zone", ZONES.get(random.nextInt(ZONES.size())));
        ride.put("passenger_count", oneOf(1, 1, 2, null));
        ride.put("trip_distance", miles);
        ride.put("tolls_amount", oneOf(0.0, 0.0, 6.5, null));
        ride.put("rain", rain);
        ride.put("event", event);
        rides.add(ride);
        return ride;
    }

    private String respelt(String zone) {
        return oneOf(
                zone,
                zone.toUpperCase(Locale.ROOT),
                zone.replace(" ", "  "),
                Normalizer.normalize(zone, Normalizer.Form.NFD));
    }

    @SafeVarargs
    private <V> V oneOf(V... values) {
        return values[random.nextInt(values.length)];
    }

    /** The rides of a file as a caller's own table, with true instants. They must all have the same columns. */
    static Dataset<Row> table(SparkSession spark, List<Map<String, Object>> rides) {
        List<String> columns = List.copyOf(rides.get(0).keySet());
        return spark.createDataFrame(
                rides.stream()
                        .map(ride -> RowFactory.create(ride.values().toArray()))
                        .toList(),
                new StructType(columns.stream().map(SCHEMA::apply).toArray(StructField[]::new)));
    }

    private void write(SparkSession spark, Path file, List<Map<String, Object>> some) throws IOException {
        files.add(file);
        if (file.toString().endsWith("parquet")) {
            table(spark, some).coalesce(1).write().parquet(file.toString());
        } else if (file.toString().endsWith("jsonl")) {
            Files.write(file, some.stream().map(RandomRides::json).toList());
        } else {
            Stream<Collection<?>> lines =
                    Stream.concat(Stream.of(some.get(0).keySet()), some.stream().map(Map::values));
            Files.write(
                    file,
                    lines.map(cells -> cells.stream()
                                    .map(cell -> Objects.toString(cell, ""))
                                    .collect(Collectors.joining(",")))
                            .toList());
        }
    }
}
