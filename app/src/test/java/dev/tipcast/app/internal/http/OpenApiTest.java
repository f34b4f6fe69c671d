package dev.tipcast.app.internal.http;

import static dev.tipcast.app.internal.http.TestServer.TOKEN;
import static dev.tipcast.app.internal.http.TestServer.TRIP;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.tipcast.app.internal.version.Versions;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds {@code /openapi.json} against what the server does. */
class OpenApiTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static TestServer server;
    private static JsonNode document;

    @BeforeAll
    static void start() throws Exception {
        server = new TestServer().start();
        document =
                JSON.readTree(server.http.send("GET", "/openapi.json", "", "").body());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }

    private static JsonNode operation(Route route) {
        return document.path("paths").path(route.path).path(route.method.toLowerCase(Locale.ROOT));
    }

    /** The document leaves objects open, for later releases. Here nothing may be sent that it does not name. */
    private static void assertFits(JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", document.get("components").deepCopy());
        whole.findParents("properties").forEach(OpenApiTest::close);
        whole.at("/components/schemas").forEach(OpenApiTest::close);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole)
                        .validate(value))
                .as(value.toString())
                .isEmpty();
    }

    private static void close(JsonNode schema) {
        if (schema instanceof ObjectNode object && schema.has("properties") && !schema.has("additionalProperties")) {
            object.put("additionalProperties", false);
        }
    }

    private static void assertDescribed(Route route, int status, HttpResponse<String> answer) throws IOException {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        JsonNode described = resolved(operation(route).at("/responses/" + status));
        String type = answer.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
        assertThat(described.path("content").has(type))
                .as("%s of %s as %s", status, route, type)
                .isTrue();
        described
                .path("headers")
                .propertyStream()
                .filter(header -> resolved(header.getValue()).path("required").asBoolean())
                .forEach(header ->
                        assertThat(answer.headers().firstValue(header.getKey())).isPresent());
        assertThat(status == 200 ? answer.headers().map().keySet() : Set.<String>of())
                .filteredOn(name -> name.regionMatches(true, 0, "Tipcast-", 0, 8))
                .allMatch(name -> described
                        .path("headers")
                        .propertyStream()
                        .anyMatch(header -> header.getKey().equalsIgnoreCase(name)));
        if (type.equals("application/json")) {
            assertFits(described.get("content").get(type).get("schema"), JSON.readTree(answer.body()));
        }
    }

    @Test
    void namesEveryRouteAndNoOther() {
        assertThat(document.get("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Route.values())
                        .map(route -> route.method + " " + route.path)
                        .toList());
        assertThat(document.findParents("$ref"))
                .isNotEmpty()
                .noneMatch(ref -> resolved(ref).isMissingNode());
        assertThat(document.at("/info/version").asText())
                .isEqualTo(Versions.all().get("tipcast"));
    }

    @ParameterizedTest
    @EnumSource
    void eachRouteAnswersAndGuardsAsDescribed(Route route) throws Exception {
        String body = route == Route.PREDICT ? TRIP : "";
        boolean open = operation(route).has("security");

        assertDescribed(route, 200, server.http.send(route.method, route.path, TOKEN, body));
        assertDescribed(route, open ? 200 : 401, server.http.send(route.method, route.path, "", body));
    }

    @Test
    void theExampleAndEachParameterWork() throws Exception {
        JsonNode request = operation(Route.PREDICT).at("/requestBody/content/application~1json");
        assertFits(request.get("schema"), request.get("example"));

        for (JsonNode parameter : operation(Route.PREDICT).get("parameters")) {
            String path = "/predict?" + parameter.get("name").asText() + "=";
            String value = parameter.path("example").asText("true");
            assertDescribed(
                    Route.PREDICT,
                    200,
                    server.post(path + value, "[" + request.get("example") + ", {\"fare_amount\": 9}]"));
            assertDescribed(Route.PREDICT, 400, server.post(path + "nonsense", TRIP));
        }
    }

    @Test
    void describesTheHeaderForIgnoredParameters() throws Exception {
        HttpResponse<String> answer = server.post("/predict?utm_source=app", TRIP);

        assertThat(answer.headers().firstValue("Tipcast-Ignored")).hasValue("utm_source");
        assertDescribed(Route.PREDICT, 200, answer);
    }

    @Test
    void describesItsRefusals() throws Exception {
        assertDescribed(Route.PREDICT, 413, server.post("/predict", " ".repeat(2 << 20)));
        TestServer full = new TestServer();
        full.workload = new Workload(0);
        try (full) {
            assertDescribed(Route.PREDICT, 503, full.start().post("/predict", TRIP));
        }
    }
}
