package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.ProblemType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** It starts the service anew, as Swagger keeps one list of converters for the JVM, with the limits of the last service to start. */
@DirtiesContext(classMode = DirtiesContext.ClassMode.BEFORE_CLASS)
class OpenApiTest extends ServiceTest {

    private static final Path BASELINE = Path.of("openapi/v1-baseline.json");
    private static final String REFRESH = "Run ./mvnw test -Dtest=OpenApiTest -Dopenapi.update";

    private static boolean update = Boolean.getBoolean("openapi.update");

    private ExampleRunner examples;

    /** It has the pom's version even where no Maven has filled that in, as in an IDE. */
    private JsonNode served() {
        JsonNode document = api.get("/v3/api-docs").ok();
        document.withObject("/info").put("version", versionOf("proxyline", "pom.xml"));
        return document;
    }

    private static String versionOf(String artifact, String pom) {
        String text = contentOf(Path.of(pom).toFile());
        return text.split("<artifactId>" + artifact + "</artifactId>\\s*<version>")[1]
                .split("<")[0];
    }

    @Test
    void theVersionIsTheRecipesTooAndNotThatOfTheLastRelease() {
        String version = versionOf("proxyline", "pom.xml");
        assertThat(versionOf("proxyline-core", "docs/recipes/java/pom.xml")).isEqualTo(version);
        assertThat(Api.JSON.readTree(BASELINE).at("/info/version").asString()).isNotEqualTo(version);
    }

    @Test
    void theProblemTypesAreListed() {
        assertThat(served().at("/components/schemas/Problem/properties/type/enum")
                        .valueStream()
                        .map(JsonNode::asString))
                .hasSameSizeAs(ProblemType.values())
                .contains("urn:proxyline:problem:busy");
    }

    /** The committed document leaves out the examples' answers, since they are committed in {@code examples/answers}. */
    private static JsonNode withoutAnswers(JsonNode document) {
        document.withObject("/components").remove("examples");
        for (JsonNode responses : document.get("paths").findValues("responses")) {
            responses.findParents("examples").forEach(media -> ((ObjectNode) media).remove("examples"));
        }
        return document;
    }

    /** The answers come first, as the service reads them when it is first asked for the document. */
    @BeforeEach
    void updateIfAsked(
            @Autowired Limits limits,
            @Autowired Admission admission,
            @Autowired RequestMappingHandlerMapping requestMappingHandlerMapping)
            throws Exception {
        examples = new ExampleRunner(api, limits, admission, requestMappingHandlerMapping);
        if (update) {
            update = false;
            examples.record();
            Api.updateDocument(withoutAnswers(served()));
        }
    }

    @Test
    void theCommittedDocumentIsCurrent() {
        assertThat(withoutAnswers(served())
                        .toString()
                        .equals(Api.JSON.readTree(Api.DOCUMENT).toString()))
                .withFailMessage("%s is stale. %s", Api.DOCUMENT, REFRESH)
                .isTrue();
    }

    @Test
    void everyExampleAnswerIsWhatItsRequestGets() throws Exception {
        examples.run(true)
                .forEach((file, answers) ->
                        assertThat(answers).as("%s. %s", file, REFRESH).isEqualTo(Api.JSON.readTree(file)));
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

    /** A generated client checks a request against its schema, so even one that the service refuses must fit. */
    @Test
    void everyExampleRequestFitsItsSchema() {
        JsonNode document = served();
        int checked = 0;
        for (JsonNode item : document.get("paths")) {
            JsonNode media = item.at("/post/requestBody/content/application~1json");
            for (JsonNode example : media.path("examples")) {
                assertThat(Api.strictSchema(document, media.get("schema")).validate(example.get("value")))
                        .as("%s", example)
                        .isEmpty();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(40);
        for (JsonNode schema : document.at("/components/schemas")) {
            if (schema.has("example")) {
                assertThat(Api.strictSchema(document, schema).validate(schema.get("example")))
                        .isEmpty();
            }
        }
        assertThat(Api.strictSchema(document, document.at("/components/schemas/PlanePoint"))
                        .validate(Api.JSON.readTree("{\"x\": 1, \"y\": \"2\"}")))
                .as("a bare number, which generated clients refuse")
                .hasSize(1);
    }

    @Test
    void aFieldsDescriptionNamesItsLimits() {
        JsonNode schemas = served().at("/components/schemas");
        schemas.forEachEntry((name, schema) -> schema.get("properties").forEachEntry((field, property) -> {
            boolean inRequest = schema.has("additionalProperties");
            if (inRequest
                    && !property.has("enum")
                    && property.path("type").asString().matches("array|string")) {
                assertThat(property.get("description").asString())
                        .as("%s.%s", name, field)
                        .contains("(`max-");
            }
        }));
        assertThat(schemas.at("/PlaneSolveRequest/properties/candidates/description")
                        .asString())
                .endsWith("At most 5,000 elements (`max-plane-solve-points`).");
        assertThat(schemas.at("/PlanePoint/description").asString()).contains("`[x, y]`", "not for generated clients");
    }

    @Test
    void solveComesFirst() {
        JsonNode document = served();
        assertThat(document.get("paths").propertyNames()).first().isEqualTo("/api/v1/solve");
        assertThat(document.at("/tags/0/name")).isEqualTo(document.at("/paths/~1api~1v1~1solve/post/tags/0"));
        assertThat(document.at("/servers/0/url").asString()).isEqualTo("/");
    }

    @Test
    void everyStatusOfEveryRouteHasItsOwnExamples() {
        JsonNode document = served();
        document.get("paths").forEachEntry((path, item) -> {
            JsonNode operation = item.iterator().next();
            operation.get("responses").forEachEntry((status, response) -> {
                boolean takesInput = operation.has("requestBody") || operation.has("parameters");
                assertThat(response.findPath("examples"))
                        .as("examples of %s for %s", status, path)
                        .hasSizeGreaterThan(status.equals("200") && takesInput ? 1 : 0)
                        .allSatisfy(example -> {
                            JsonNode shown = example.has("$ref")
                                    ? document.at(example.get("$ref").asString().substring(1))
                                    : example;
                            assertThat(shown.get("summary").asString()).isNotBlank();
                            assertThat(shown.get("value").path("status").asString("200"))
                                    .isEqualTo(status.equals("default") ? "406" : status);
                        });
            });
        });
    }

    @Test
    void everyRouteRefusesAFieldThatItLacksByName() {
        JsonNode document = served();
        Set<String> all = new TreeSet<>(Set.of("noSuchField"));
        Map<String, Collection<String>> fields = new TreeMap<>();
        document.get("paths").forEachEntry((path, item) -> {
            JsonNode reference = item.at("/post/requestBody/content/application~1json/schema/$ref");
            if (reference.isString()) {
                fields.put(
                        path,
                        document.at(reference.asString().substring(1) + "/properties")
                                .propertyNames());
                all.addAll(fields.get(path));
            }
        });
        assertThat(fields).containsKey("/api/v1/solve");
        fields.forEach((path, own) -> all.stream()
                .filter(field -> !own.contains(field))
                .forEach(field -> assertThat(
                                api.post(path, "{'" + field + "':null}").detail(422, "invalid-value"))
                        .startsWith("/" + field + ": There is no field")));
    }
}
