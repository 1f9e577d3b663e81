package dev.proxyline.server.web.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * Puts named examples into the document. A route's requests are in the resource
 * {@code examples/requests/ROUTE.json}. Its answers, in {@code examples/answers}, are recorded by {@code OpenApiTest}.
 */
final class RouteExamples {

    /** The errors that are alike on every route. Some have a name that starts with what they need: "body" or "json". */
    private final JsonNode common = read("answers/any-route");

    void addTo(Operation operation, String path) {
        String route = path.replaceFirst("^/api/v1/", "").replaceAll("/\\{.*", "");
        JsonNode requests = read("requests/" + route);
        Map<String, MediaType> bodies = operation.getRequestBody() == null
                ? Map.of()
                : operation.getRequestBody().getContent();
        requests.forEachEntry((name, request) -> {
            JsonNode body = request.path("body");
            MediaType media = bodies.get(body.isTextual() ? "text/csv" : "application/json");
            if (media != null) {
                media.addExamples(name, example(request, body));
            }
        });
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            addTo(parameter, requests);
        }
        read("answers/" + route)
                .forEachEntry(
                        (name, answer) -> addAnswer(operation, name, answer, example(requests.path(name), answer)));
        common.forEachEntry((name, answer) -> {
            if (name.startsWith("json")
                    ? bodies.containsKey("application/json")
                    : !name.startsWith("body") || !bodies.isEmpty()) {
                addAnswer(operation, name, answer, new Example().$ref(name));
            }
        });
    }

    /** What the common errors refer to. */
    void forEachCommon(BiConsumer<String, Example> action) {
        common.forEachEntry((name, answer) -> action.accept(
                name, new Example().summary(answer.path("title").asText()).value(answer)));
    }

    /** Swagger UI fills in a parameter's first example, so an example that leaves the parameter out must say so. */
    private static void addTo(Parameter parameter, JsonNode requests) {
        parameter.setExample(null);
        if (requests.valueStream()
                .anyMatch(request -> request.path("parameters").has(parameter.getName()))) {
            requests.forEachEntry((name, request) -> parameter.addExample(
                    name, example(request, request.path("parameters").path(parameter.getName()))));
        }
    }

    /** A problem states its status; a status that the route does not list has the default response. */
    private static void addAnswer(Operation operation, String name, JsonNode answer, Example example) {
        ApiResponses responses = operation.getResponses();
        Objects.requireNonNullElse(responses.get(answer.path("status").asText("200")), responses.get("default"))
                .getContent()
                .values()
                .forEach(media -> media.addExamples(name, example));
    }

    private static Example example(JsonNode request, JsonNode value) {
        Example example = new Example().summary(request.path("summary").asText());
        return value.isMissingNode() ? example : example.value(value);
    }

    private static JsonNode read(String name) {
        URL file = RouteExamples.class.getResource("/examples/" + name + ".json");
        return file == null
                ? MissingNode.getInstance()
                : Uncheck.get(() -> Json.mapper().readTree(IOUtils.toByteArray(file)));
    }
}
