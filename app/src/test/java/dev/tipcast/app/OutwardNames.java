package dev.tipcast.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every name that a script can depend on: commands, flags, JSON names, output columns and routes. One a line. */
final class OutwardNames {
    private static final String RECIPE = """
            serve_rules: false
            features: [payment_type, pickup_zone, fare_amount, trip_distance]
            models:
              - {name: trees, task: tipped, algorithm: xgboost, settings: {rounds: 5}}
              - {name: forest, task: tipped, algorithm: forest, settings: {trees: 2, max_depth: 2}}
              - {name: line, task: tip_amount, algorithm: linear, tuning: {holdout: 0.25, grid: {reg_param: [0, 0.1]}}}
            """;
    private static final String TRIP = "{\"fare_amount\": 12.5, \"payment_type\": \"CRD\"}";

    private final Set<String> names = new TreeSet<>();

    private OutwardNames() {}

    /** Runs every command once, in this empty folder. */
    static Set<String> collect(Path folder) throws Exception {
        OutwardNames found = new OutwardNames();
        found.addHelp(List.of());
        Path store = folder.resolve("store");
        found.addResults(folder, store);
        found.addRoutes(folder, store);
        return found.names;
    }

    private void addHelp(List<String> command) {
        String help = Cli.run(
                        Stream.concat(command.stream(), Stream.of("--help")).toArray())
                .succeeded()
                .out();
        String name = ("tipcast " + String.join(" ", command)).strip();
        names.add(name);
        // A command without Spark takes this flag, but its help does not offer it.
        if (!Cli.run(Stream.concat(command.stream(), Stream.of("--master")).toArray())
                .err()
                .contains("Unknown option")) {
            names.add(name + " --master");
        }
        Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+)")
                .matcher(help)
                .results()
                .forEach(flag -> Stream.of(flag.group(1), flag.group(2))
                        .filter(Objects::nonNull)
                        .forEach(spelling -> names.add(name + " " + spelling)));
        help.lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches(" {2}\\w.*"))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .forEach(sub ->
                        addHelp(Stream.concat(command.stream(), Stream.of(sub)).toList()));
    }

    private void addResults(Path folder, Path store) throws IOException {
        Path trips = InventedCsv.write(folder.resolve("trips.csv"), 1200, 1, "74");
        Path recipe = Files.writeString(folder.resolve("recipe.yaml"), RECIPE);
        Path scored = folder.resolve("scored.csv");
        addJson("simulate", "--rows", 10, "--out", folder.resolve("simulated.csv"));
        addJson("inspect", trips);
        addJson("ingest", trips, "--out", folder.resolve("clean"));
        addJson("explore", trips, "--out", folder.resolve("trips.html"));
        addJson("recipe", "quick");
        addJson("run", trips, "--recipe", recipe, "--out", store);
        addJson("score", trips, "--model", store, "--explain", "--out", scored);
        addJson("evaluate", trips, "--model", store, "--out", folder.resolve("evaluation.html"));
        addJson("sql", trips, "--model", store, "--query", "SELECT * FROM trips LIMIT 1");
        addJson("sql", trips, "--query", "SELECT 'a', 1", "--chart", "bar", "--out", folder.resolve("chart.html"));
        addJson("models promote", store);
        addJson("models list", store);
        addJson("models show", store, "--trees");
        Stream.of(Files.readAllLines(scored).get(0).split(",")).forEach(column -> names.add("score writes " + column));
        Cli.runWith(TRIP + "\n{", Map.of(), "predict", "--model", store, "--explain")
                .out()
                .lines()
                .forEach(line -> add("predict", line));
    }

    private void addRoutes(Path folder, Path store) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        try (Child server = Child.start(
                folder,
                Map.of(),
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Tipcast.class.getName(),
                "serve",
                "--model",
                store,
                "--port",
                0,
                "--json")) {
            server.await(() -> Files.readString(server.out()).contains("}"));
            add("serve", Files.readString(server.out()));
            Http http = new Http(new ObjectMapper()
                    .readTree(server.out().toFile())
                    .get("url")
                    .asText());
            for (String route : List.of(
                    "GET /health", "GET /model", "POST /predict", "POST /predict?explain=true", "GET /predict")) {
                HttpResponse<String> answer =
                        http.send(route.split(" ")[0], route.split(" ")[1], "", route.startsWith("POST") ? TRIP : "");
                add(route + " " + answer.statusCode(), answer.body());
            }
        }
    }

    private void addJson(String command, Object... arguments) {
        Object[] call = Stream.of(command.split(" "), arguments, new Object[] {"--json"})
                .flatMap(Stream::of)
                .toArray();
        add(command, "", Cli.run(call).json());
    }

    private void add(String source, String json) {
        try {
            add(source, "", new ObjectMapper().readTree(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(String source, String path, JsonNode json) {
        // A tree's branches nest as deep as it happens to grow.
        String flat = path.replaceAll("(\\.then|\\.else)+(?=\\.)", "");
        if (json.isArray()) {
            json.forEach(item -> add(source, flat + "[]", item));
        }
        json.properties().forEach(field -> {
            names.add(source + " gives " + (flat + "." + field.getKey()).substring(1));
            add(source, flat + "." + field.getKey(), field.getValue());
        });
    }
}
