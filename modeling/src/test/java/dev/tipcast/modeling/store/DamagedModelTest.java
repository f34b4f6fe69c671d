package dev.tipcast.modeling.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.forecast.Forecaster;
import dev.tipcast.domain.trip.TripParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DamagedModelTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> STRANGERS = List.of(
            "null",
            "-1",
            "0",
            "1",
            "7",
            "4095",
            "2147483647",
            "1e400",
            "0.5",
            "\"NaN\"",
            "\"x\"",
            "true",
            "[]",
            "[9]",
            "{}");

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(Fixtures.names());
    }

    @Property(seed = "1", tries = 1000)
    void anyChangedByteIsRefusedByName(@ForAll("names") String name, @ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = Fixtures.bytes(name);
        bytes[random.nextInt(random.nextInt(10) == 0 ? 130 : bytes.length)] ^= (byte) (1 << random.nextInt(8));

        assertRefused(bytes, "some/model.json");
    }

    @Property(seed = "2", tries = 300)
    void anyCutIsRefusedByName(@ForAll("names") String name, @ForAll long seed) {
        byte[] bytes = Fixtures.bytes(name);

        assertRefused(Arrays.copyOf(bytes, new Random(seed).nextInt(bytes.length)), "some/model.json is damaged");
    }

    /** With the checksum made right again, only the reader's own checks stand between the file and a crash. */
    @Property(seed = "3", tries = 3000)
    void anyChangedValueIsRefusedOrLeavesAModelThatWorks(@ForAll("names") String name, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        ObjectNode content = ModelFormat.write(Fixtures.read(Fixtures.bytes(name)));
        replaceSomething(content, JSON.readTree(STRANGERS.get(random.nextInt(STRANGERS.size()))), random);
        try {
            Forecaster forecaster = Forecaster.of(List.of(Fixtures.read(Document.MODEL.write(content))));
            for (Map<String, ?> fields :
                    List.<Map<String, ?>>of(Map.of(), Map.of("payment_type", "CSH", "fare_amount", 9))) {
                assertThat(forecaster
                                .predict(TripParser.parse(fields))
                                .tipProbability()
                                .orElse(0))
                        .isBetween(0.0, 1.0);
                assertThat(forecaster.explain(TripParser.parse(fields))).hasSize(1);
            }
        } catch (InputFault refused) {
            assertThat(refused)
                    .hasMessageMatching("(?s)some/model.json (is damaged|needs what this Tipcast lacks): .*");
        }
    }

    private static void replaceSomething(JsonNode container, JsonNode stranger, Random random) {
        int place = random.nextInt(container.size());
        String name = container.isArray()
                ? null
                : List.copyOf(container.properties()).get(place).getKey();
        JsonNode child = name == null ? container.get(place) : container.get(name);
        if (child instanceof ContainerNode<?> && !child.isEmpty() && random.nextInt(10) > 0) {
            replaceSomething(child, stranger, random);
        } else if (name == null) {
            ((ArrayNode) container).set(place, stranger);
        } else {
            ((ObjectNode) container).set(name, stranger);
        }
    }

    @Test
    void aTreeThatLoopsIsRefused() {
        ObjectNode content = ModelFormat.write(Fixtures.model("forest-tipped"));
        ((ArrayNode) content.at("/model/predictor/trees/0/left")).set(0, 0);

        assertRefused(Document.MODEL.write(content), "some/model.json is damaged: a tree loops");
    }

    @Test
    void aNewerFormatAsksForAnUpgrade() {
        assertRefused("{\"format\": 4}".getBytes(StandardCharsets.UTF_8), "has format version 4, which is newer");
    }

    @Test
    void aFeatureFromANewerReleaseAsksForAnUpgradeUnlessTheFileIsDamaged() {
        ObjectNode content = ModelFormat.write(Fixtures.model("forest-tipped"));
        ((ObjectNode) content.at("/encoding/0")).put("feature", "moon_phase");
        ((ArrayNode) content.at("/card/features")).set(0, "moon_phase");
        byte[] intact = Document.MODEL.write(content);

        assertRefused(intact, "'moon_phase', which is not known. Upgrade Tipcast");
        assertRefused(
                new String(intact, StandardCharsets.UTF_8)
                        .replace("moon", "noon")
                        .getBytes(StandardCharsets.UTF_8),
                "is damaged");
    }

    @Test
    void otherJsonIsNoModel() {
        assertRefused(Document.RUN.write(RecordJson.of(Fixtures.RUN.record())), "kind should hold 'tipcast-model'");
        assertRefused("[".repeat(100_000).getBytes(StandardCharsets.UTF_8), "not valid JSON");
    }

    private static void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> Fixtures.read(bytes))
                .isInstanceOf(InputFault.class)
                .hasMessageContaining(message);
    }
}
