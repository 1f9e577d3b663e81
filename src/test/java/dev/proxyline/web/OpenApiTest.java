package dev.proxyline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.openapitools.openapidiff.core.OpenApiCompare;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends ServiceTest {

    private static final Path BASELINE = Path.of("openapi/v1-baseline.json");

    private JsonNode served() {
        return api.get("/v3/api-docs").ok();
    }

    @Test
    void theCommittedDocumentIsCurrent() throws IOException {
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(Api.DOCUMENT, served().toPrettyString() + "\n");
        }
        assertThat(served().equals(Api.JSON.readTree(Api.DOCUMENT)))
                .withFailMessage(
                        "%s is stale. Run ./mvnw test -Dtest=OpenApiTest#theCommitted* -Dopenapi.update", Api.DOCUMENT)
                .isTrue();
    }

    @Test
    void nothingBreaksAClientOfTheBaseline() throws IOException {
        assertThat(breaksBaseline(served())).isFalse();
    }

    @Test
    void theComparisonNoticesEachKindOfBreak() throws IOException {
        assertBreaks("/paths", paths -> paths.remove("/api/v1/decide"));
        assertBreaks("/components/schemas/Quantity/properties/exact", exact -> exact.put("type", "number"));
        assertBreaks("/components/schemas/Arrangement/properties", fields -> fields.remove("feasibilitySets"));
        assertBreaks("/components/schemas/SolveRequest/properties", fields -> fields.remove("sites"));
        assertBreaks(
                "/components/schemas/SolveRequest",
                request -> request.withArray("required").add("theta"));
        assertBreaks(
                "/components/schemas/SolveRequest/properties/tieBreak",
                field -> field.withArray("enum").remove(1));
    }

    private void assertBreaks(String pointer, Consumer<ObjectNode> change) throws IOException {
        JsonNode changed = served();
        change.accept((ObjectNode) changed.at(pointer));
        assertThat(breaksBaseline(changed)).as(pointer).isTrue();
    }

    /** The library lets an optional field disappear; here an unknown field is an error, so that is a break too. */
    private static boolean breaksBaseline(JsonNode document) throws IOException {
        for (Map.Entry<String, JsonNode> schema :
                Api.JSON.readTree(BASELINE).at("/components/schemas").properties()) {
            JsonNode now = document.at("/components/schemas/" + schema.getKey() + "/properties");
            if (!now.propertyNames()
                    .containsAll(schema.getValue().get("properties").propertyNames())) {
                return true;
            }
        }
        return OpenApiCompare.fromContents(Files.readString(BASELINE), document.toString())
                .isIncompatible();
    }

    @Test
    void everyFieldAndParameterIsDescribed() {
        JsonNode document = served();
        assertThat(document.at("/components/schemas").findValues("properties").stream()
                        .flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(field -> field.hasNonNull("description"));
        assertThat(document.findValues("parameters").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(parameter -> parameter.hasNonNull("description"));
    }

    /** Sends what Swagger UI sends when Execute is pressed. */
    @Test
    void everyOperationHasAnExampleThatWorks() {
        JsonNode paths = served().get("paths");
        assertThat(paths).hasSize(13);
        for (Map.Entry<String, JsonNode> route : paths.properties()) {
            JsonNode operation = route.getValue().iterator().next();
            String path = route.getKey();
            StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
            for (JsonNode parameter : operation.path("parameters")) {
                String name = parameter.get("name").asString();
                if (parameter.get("in").asString().equals("path")) {
                    path = path.replace(
                            "{" + name + "}", parameter.get("example").asString());
                } else if (parameter.has("example")) {
                    query.add(name + "=" + parameter.get("example").asString());
                }
            }
            if (operation.has("requestBody")) {
                Map.Entry<String, JsonNode> content = operation
                        .at("/requestBody/content")
                        .properties()
                        .iterator()
                        .next();
                JsonNode example = content.getValue().get("example");
                String body = example.isString() ? example.asString() : example.toString();
                api.post(path + query, content.getKey(), body.getBytes(StandardCharsets.UTF_8))
                        .ok();
            } else {
                api.get(path + query).ok();
            }
        }
    }
}
