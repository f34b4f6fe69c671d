package dev.tipcast.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.modeling.recipe.Recipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What callers get from a run of {@code quick} with a column of its own. */
class ForecastsTest {
    @TempDir
    static Path folder;

    private static Path trips;
    private static Path store;
    private static JsonNode run;

    /** Two thirds pay by card, and most of those tip 20% of the bill, or 30% in the rain. Zone 1 has the long trips. */
    @BeforeAll
    static void train() throws IOException {
        Random random = new Random(11);
        StringBuilder text = new StringBuilder(
                "pickup_hour,pickup_zone,dropoff_zone,payment_type,fare_amount,tolls_amount,rain,paid,tip_amount\n");
        for (int row = 0; row < 6000; row++) {
            int zone = 1 + random.nextInt(4);
            int fare = (zone == 1 ? 40 : 8) + random.nextInt(10);
            int tolls = random.nextInt(4) == 0 ? 5 : 0;
            boolean rain = random.nextInt(4) == 0;
            boolean card = row % 3 > 0;
            double tip = !card || random.nextInt(10) == 0
                    ? 0
                    : (fare + tolls) * (random.nextInt(8) == 0 ? 0.1 : rain ? 0.3 : 0.2);
            text.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%d,%s,%d,%d,%d,%.2f,%.2f\n",
                    random.nextInt(24),
                    zone,
                    1 + random.nextInt(4),
                    card ? "CRD" : "CSH",
                    fare,
                    tolls,
                    rain ? 1 : 0,
                    fare + tolls + tip,
                    tip));
        }
        trips = Files.writeString(folder.resolve("trips.csv"), text);
        store = folder.resolve("store");
        run = Cli.run("run", trips, "--recipe", recipe("rain"), "--out", store, "--json")
                .json();
    }

    private static Path recipe(String column) throws IOException {
        return Files.writeString(
                folder.resolve(column + ".yaml"), Recipes.text("quick") + "columns: {" + column + ": number}\n");
    }

    private static JsonNode predict(String trip, String... options) {
        return Cli.runWith(
                        trip.replace('\'', '"'),
                        Map.of(),
                        Stream.concat(Stream.of("predict", "--model", store), Stream.of(options))
                                .toArray())
                .json();
    }

    private static double mean(List<JsonNode> answers, String name) {
        return answers.stream()
                .mapToDouble(answer -> answer.get(name).asDouble())
                .average()
                .orElseThrow();
    }

    private static String whole(int rain) {
        return "{'pickup_hour': 9, 'pickup_zone': 2, 'dropoff_zone': 3, 'payment_type': 'CRD', 'fare_amount': 12, 'tolls_amount': 5, 'rain': "
                + rain + "}";
    }

    @Test
    void aWholeTripGetsItsHabitToTheCentAndAnswersThatAgree() {
        JsonNode dry = predict(whole(0), "--quantiles", "0.15");

        assertThat(dry.get("tip_median").asDouble()).isEqualTo(3.4);
        assertThat(predict(whole(1)).get("tip_median").asDouble()).isEqualTo(5.1);
        assertThat(Stream.of("tip_low", "tip_q15", "tip_median", "tip_high")
                        .map(name -> dry.get(name).asDouble())
                        .toList())
                .isSorted();
        assertThat(dry.get("tip_class_0_probability").asDouble())
                .isEqualTo(1 - dry.get("tip_probability").asDouble());
        assertThat(dry.get("note").isNull()).isTrue();
    }

    @Test
    void aShortRequestGetsTheMeanOfTheTripsThatItCouldBe() {
        double share = 0.9 * (0.1 / 8 + 7 / 8.0 * (0.25 * 0.3 + 0.75 * 0.2));
        // One hour of one route has about ten trips, so a single answer carries their noise.
        List<JsonNode> atPickup = IntStream.range(0, 96)
                .mapToObj(i -> predict(
                        "{'pickup_hour': " + i / 4 + ", 'pickup_zone': 1, 'dropoff_zone': " + (1 + i % 4) + "}"))
                .toList();

        assertThat(mean(atPickup, "tip_probability")).isEqualTo(0.6, within(0.06));
        assertThat(mean(atPickup, "predicted_tip")).isEqualTo(2 / 3.0 * share * 45.75, within(0.6));
        assertThat(atPickup.get(0).get("note").asText())
                .contains("missing: payment_type")
                .doesNotContain("far off");
        assertThat(predict("{'fare_amount': 45, 'payment_type': 'CRD'}")
                        .get("predicted_tip")
                        .asDouble())
                .isEqualTo(share * 46.25, within(0.8));
    }

    @Test
    void theRunMeasuresEachViewAndNamesTheStrongestRule() {
        JsonNode best = Models.best(run, "tip_amount");

        assertThat(best.at("/strongest_rule/name").asText())
                .isIn("bill-line-reg", "payment-rule-reg", "route-table-reg");
        assertThat(Models.named(run, "bill-share-reg")
                        .at("/card_metrics/within_5_cents")
                        .asDouble())
                .isBetween(0.5, 0.7);
        assertThat(best.at("/card_metrics/within_5_cents").asDouble()).isGreaterThan(0.7);
        assertThat(best.get("views").fieldNames())
                .toIterable()
                .containsExactly("at_pickup", "before_paying", "everything");
        assertThat(best.get("views")).allSatisfy(view -> {
            assertThat(view.get("mean_predicted").asDouble()
                            / view.get("mean_actual").asDouble())
                    .isBetween(0.88, 1.12);
            assertThat(view.get("range_coverage").asDouble()).isGreaterThan(0.88);
        });
    }

    @Test
    void theViewsAreOfTheLeaderboardsTripsAndRules() {
        JsonNode best = Models.best(run, "tip_amount");

        assertThat(best.at("/views/everything/r2")).isEqualTo(best.at("/metrics/r2"));
        assertThat(best.at("/views/at_pickup/rule_name").asText()).isEqualTo("pickup-table-reg");
        assertThat(best.at("/views/at_pickup/rule").asDouble()).isGreaterThan(0.15);
        assertThat(best.get("views")).allSatisfy(view -> {
            assertThat(view.get("rows")).isEqualTo(run.at("/rows/test"));
            assertThat(view.get("rule"))
                    .isEqualTo(Models.named(run, view.get("rule_name").asText()).at("/metrics/r2"));
            assertThat(view.get("r2").asDouble() - view.get("rule").asDouble())
                    .isStrictlyBetween(
                            view.at("/gains/0/low").asDouble(),
                            view.at("/gains/0/high").asDouble());
        });
    }

    @Test
    void theMeanFollowsTheBillFarBeyondTheTrainingFaresAndIsNothingForCash() {
        JsonNode large = predict(whole(0).replace("12", "395"));

        assertThat(large.get("predicted_tip").asDouble()).isBetween(65.0, 85.0);
        assertThat(large.get("tip_median").asDouble()).isEqualTo(80);
        assertThat(predict(whole(1).replace("CRD", "CSH")).get("predicted_tip").asDouble())
                .isLessThan(0.05);
    }

    @Test
    void aSavedAmountGivesTheSameMeanWithoutItsProbabilitysModel() {
        JsonNode alone = Cli.runWith(
                        whole(0).replace('\'', '"'),
                        Map.of(),
                        "predict",
                        "--model",
                        run.get("run").asText() + "/models/xgboost-reg")
                .json();

        assertThat(List.of("predicted_tip", "tip_median", "tip_high", "tip_class_0_probability"))
                .allSatisfy(name ->
                        assertThat(alone.get(name)).isEqualTo(predict(whole(0)).get(name)));
    }

    private static Path first(int rows) throws IOException {
        return Files.write(
                folder.resolve(rows + ".csv"), Files.readAllLines(trips).subList(0, 1 + rows));
    }

    private static JsonNode predictWith(Path model, String trip) {
        return Cli.runWith(trip.replace('\'', '"'), Map.of(), "predict", "--model", model)
                .json();
    }

    @Test
    void onTwoHundredTripsTheServedModelsAndXgboostTellCashFromCard() throws IOException {
        Path small = folder.resolve("small");
        JsonNode result = Cli.run("run", first(200), "--recipe", "quick", "--out", small, "--json")
                .json();

        assertThat(Models.named(result, "xgboost").at("/metrics/auc").asDouble())
                .isGreaterThan(0.8);
        for (String trip : List.of(whole(0), "{'payment_type': 'CRD', 'fare_amount': 12}")) {
            assertThat(predictWith(small, trip).get("tip_probability").asDouble())
                    .isGreaterThan(0.65);
            assertThat(predictWith(small, trip.replace("CRD", "CSH"))
                            .get("tip_probability")
                            .asDouble())
                    .isLessThan(0.1);
        }
    }

    @Test
    void aRuleThatClearlyWinsIsWhatTheStoreServes() throws IOException {
        Path weak = Files.writeString(folder.resolve("weak.yaml"), """
                features: [payment_type, bill]
                hurdle: true
                models:
                  - {name: slow, task: tipped, algorithm: xgboost, settings: {rounds: 1, min_child_weight: 1000000}}
                  - {name: flat, task: tip_amount, algorithm: xgboost, features: [payment_type, fare_amount, tolls_amount],
                     settings: {rounds: 1, learning_rate: 0.001}}
                """);
        Path served = folder.resolve("served");
        JsonNode result = Cli.run("run", first(1500), "--recipe", weak, "--out", served, "--json")
                .json();

        assertThat(Models.best(result, "tipped").get("name").asText()).isEqualTo("payment-rule");
        assertThat(Models.best(result, "tip_amount").get("baseline").asBoolean())
                .isTrue();
        assertThat(result.get("warnings").toString()).contains("clearly beats slow", "clearly beats flat");
        assertThat(predictWith(served, whole(0).replace("CRD", "CSH"))
                        .get("predicted_tip")
                        .asDouble())
                .isZero();
        assertThat(Cli.runWith(whole(0).replace('\'', '"'), Map.of(), "predict", "--model", served, "--explain")
                        .json()
                        .at("/explanation/tip_amount/contributions/tolls_amount")
                        .toString())
                .isEqualTo("0.0");
        assertThat(predictWith(served, whole(0)).get("tip_median").asDouble()).isEqualTo(3.4);
    }

    @Test
    void aModelOfCardTripsSaysSoWhenAskedAboutOthers() throws IOException {
        Path cards = folder.resolve("cards");
        JsonNode result = Cli.run(
                        "run",
                        first(600),
                        "--recipe",
                        "quick",
                        "--only",
                        "xgboost-reg",
                        "--payment",
                        "card",
                        "--out",
                        cards,
                        "--json")
                .json();

        assertThat(Models.named(result, "xgboost").get("task").asText()).isEqualTo("tipped");
        assertThat(predictWith(cards, whole(0)).get("note").asText()).doesNotContain("card trips only");
        assertThat(List.of(whole(0).replace("CRD", "CSH"), "{'fare_amount': 12}"))
                .allSatisfy(
                        trip -> assertThat(predictWith(cards, trip).get("note").asText())
                                .contains("trained on card trips only"));
    }

    @Test
    void sqlHasTheBillAndAnswersAsPredictDoes() {
        JsonNode row = Cli.run(
                        "sql",
                        trips,
                        "--model",
                        store,
                        "--quantiles",
                        "0.9",
                        "--json",
                        "--query",
                        "SELECT * FROM trips WHERE payment_type = 'CRD' AND tolls_amount > 0 AND rain = 1 LIMIT 1")
                .json()
                .get(0);
        JsonNode alone = predict(
                ((ObjectNode) row.deepCopy())
                        .retain(
                                "pickup_hour",
                                "pickup_zone",
                                "dropoff_zone",
                                "payment_type",
                                "fare_amount",
                                "tolls_amount",
                                "rain")
                        .toString(),
                "--quantiles",
                "0.9");

        assertThat(row.get("bill").asDouble()).isEqualTo(row.get("fare_amount").asDouble() + 5);
        assertThat(List.of("predicted_tip", "tip_median", "tip_q90", "tip_class_2_probability"))
                .allSatisfy(name -> assertThat(row.get(name)).isEqualTo(alone.get(name)));
    }

    @Test
    void aRenamedTotalOrAnAbsentColumnIsRefusedByName() throws IOException {
        Cli leak = Cli.run("run", trips, "--recipe", recipe("paid"), "--out", folder.resolve("leak"));
        Cli absent = Cli.run("run", trips, "--recipe", recipe("rian"), "--out", folder.resolve("absent"));

        assertThat(List.of(leak.exitCode(), absent.exitCode())).containsOnly(2);
        assertThat(leak.err()).contains("The column paid gives the tip away");
        assertThat(absent.err()).contains("Did you mean 'rain'?");
    }

    @Test
    void theReportIsMadeAgainFromTheSameTrips() throws IOException {
        Path report = Path.of(run.get("report").asText());
        assertThat(Cli.run("report", store).err()).contains("add --out FILE");

        Files.delete(report);
        Cli.run("report", store).succeeded();

        assertThat(report).content().contains("xgboost-reg", "rain");
        assertThat(Cli.run("models", "promote", store).exitCode()).isZero();
    }
}
