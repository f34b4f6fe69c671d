package dev.tipcast.modeling.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.feature.Encoding;
import dev.tipcast.domain.feature.Feature;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.metric.Assessment;
import dev.tipcast.domain.metric.Confusion;
import dev.tipcast.domain.metric.Gain;
import dev.tipcast.domain.metric.Importance;
import dev.tipcast.domain.metric.Metric;
import dev.tipcast.domain.metric.Metrics;
import dev.tipcast.domain.metric.Residuals;
import dev.tipcast.domain.model.Tree;
import dev.tipcast.domain.model.TreeEnsemble;
import dev.tipcast.domain.recipe.Settings;
import dev.tipcast.domain.store.ModelCard;
import dev.tipcast.domain.store.TipModel;
import dev.tipcast.domain.training.TrainingLog;
import dev.tipcast.domain.training.TuningResult;
import dev.tipcast.domain.trip.TripParser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatOneTest {
    static List<String> names() {
        return Fixtures.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void predictsWhatItDidWhenItWasSaved(String name) throws IOException {
        JsonNode saved = new ObjectMapper()
                .readTree(Fixtures.STORE.resolve("predictions.json").toFile());
        Forecaster forecaster = Forecaster.of(List.of(Fixtures.model(name)));

        assertThat(saved.get("trips")).isNotEmpty();
        for (int i = 0; i < saved.get("trips").size(); i++) {
            Map<String, String> fields = new Entry(saved.get("trips").get(i), "")
                    .map(value -> value.node().asText());
            Prediction prediction = forecaster.predict(TripParser.parse(fields));
            double[] answers = Stream.of(
                            prediction.tipProbability(),
                            prediction.predictedTip(),
                            prediction.tipLow(),
                            prediction.tipHigh())
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            assertThat(answers).containsExactly(new Entry(saved.get(name).get(i), "").numbers(), within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void losesNothingOnTheWayInAndOut(String name) throws IOException {
        ObjectMapper json = new ObjectMapper();
        ObjectNode saved = (ObjectNode) json.readTree(Fixtures.bytes(name));
        ObjectNode again = (ObjectNode) json.readTree(Document.MODEL.write(ModelFormat.write(Fixtures.model(name))));

        assertThat(again.<JsonNode>without(List.of("sha256", "format")))
                .isEqualTo(saved.without(List.of("sha256", "format")));
    }

    @Test
    void keepsEveryPartOfACard() {
        Settings settings = Settings.NONE
                .with("whole", 3)
                .with("decimal", 3.0)
                .with("flag", true)
                .with("text", "3 \"é\"\n");
        Metrics metrics = new Metrics(9, Map.of(Metric.AUC, 0.1 + 0.2), Optional.of(new Confusion(1, 2, 3, 4)));
        List<TuningResult.Candidate> candidates = List.of(
                new TuningResult.Candidate(settings, List.of(), Optional.of("diverged")),
                new TuningResult.Candidate(settings, List.of(0.5, Double.NaN), Optional.empty()));
        TipModel plain = Fixtures.model("linear-tipped");
        ModelCard card = ModelCard.builder()
                .from(plain.card())
                .settings(settings)
                .test(new Assessment(metrics, Optional.empty(), Optional.empty()))
                .log(new TrainingLog(2, "loss", List.of(1.0, Double.POSITIVE_INFINITY), List.of(-0.0)))
                .tuning(new TuningResult(Metric.AUC, 2, candidates, 1))
                .residuals(new Residuals(1, 2, 3, 4, 5))
                .gains(List.of(new Gain(true, 2, 1, 3)))
                .importances(List.of(
                        new Importance(Feature.SPEED, 1, OptionalDouble.of(2)),
                        new Importance(Feature.WEEKDAY, 3, OptionalDouble.empty())))
                .build();

        TipModel model = TipModel.builder().from(plain).card(card).build();

        assertThat(Fixtures.read(Document.MODEL.write(ModelFormat.write(model))).card())
                .isEqualTo(card);
    }

    @Test
    void keepsEveryBitOfEveryNumber() {
        Random random = new Random(1);
        List<Tree> trees = Stream.generate(() -> stump(
                        Float.intBitsToFloat(random.nextInt() & ~(1 << 23)),
                        Double.longBitsToDouble(random.nextLong() & ~(1L << 52))))
                .limit(5_000)
                .toList();

        byte[] bytes = Document.MODEL.write(PredictorFormat.write(new TreeEnsemble(-0.0, trees, true)));
        TreeEnsemble read = (TreeEnsemble)
                Document.MODEL.read("model.json", bytes, json -> PredictorFormat.read(json, new Encoding(List.of())));

        assertThat(read.singlePrecision()).isTrue();
        assertThat(Double.doubleToRawLongBits(read.base())).isEqualTo(Long.MIN_VALUE);
        for (int i = 0; i < trees.size(); i++) {
            assertThat(read.trees().get(i).threshold()).isEqualTo(trees.get(i).threshold());
            assertThat(read.trees().get(i).value()).isEqualTo(trees.get(i).value());
        }
    }

    private static Tree stump(float threshold, double value) {
        return new Tree(
                new int[] {0, -1, -1},
                new int[] {1, 0, 0},
                new float[] {threshold, 0, 0},
                new int[3][0],
                new boolean[3],
                new double[] {0, value, -value},
                new double[3]);
    }
}
