package dev.tipcast.modeling.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.domain.store.StoredRun;
import dev.tipcast.domain.trip.TripParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stores that releases 1.1.0 and 1.2.0 wrote, from invented trips. Their files never change: every release must open them. */
class LaterFormatsTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @ValueSource(strings = {"src/test/resources/format-2", "src/test/resources/format-3"})
    void answersAsItDidWhenItWasSaved(Path store) throws IOException {
        Forecaster forecaster = Forecaster.of(FileModelStore.local().load(store.toString()));

        assertThat(JSON.readTree(store.resolve("predictions.json").toFile()))
                .isNotEmpty()
                .allSatisfy(saved -> {
                    Map<String, Object> fields = new HashMap<>();
                    saved.get("trip")
                            .properties()
                            .forEach(field ->
                                    fields.put(field.getKey(), field.getValue().textValue()));
                    Prediction now = forecaster.predict(TripParser.parse(fields));
                    double[] answers = Stream.of(
                                    now.tipProbability(),
                                    now.predictedTip(),
                                    now.tipLow(),
                                    now.tipMedian(),
                                    now.tipHigh())
                            .flatMapToDouble(OptionalDouble::stream)
                            .toArray();

                    assertThat(answers).containsExactly(new Entry(saved.get("answer"), "").numbers(), within(1e-12));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/test/resources/format-2", "src/test/resources/format-3"})
    void losesNothingOnTheWayInAndOut(Path store) throws IOException {
        StoredRun run = FileModelStore.local().run(store.toString());

        assertThat(run.record().models()).hasSizeGreaterThan(6).allSatisfy(card -> {
            ObjectNode saved = (ObjectNode) JSON.readTree(
                    Storage.local().read(run.location() + "/" + Manifest.modelFile(card.name()), 1 << 20));
            ObjectNode again = (ObjectNode) JSON.readTree(Document.MODEL.write(
                    ModelFormat.write(FileModelStore.local().model(run, card.name()))));

            assertThat(again.<JsonNode>without(List.of("sha256", "format")))
                    .isEqualTo(saved.without(List.of("sha256", "format")));
        });
    }
}
