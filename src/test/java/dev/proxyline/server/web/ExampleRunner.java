package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends the example requests of every route, and provokes the errors that all routes share. */
record ExampleRunner(Api api, Limits limits, Admission admission, RequestMappingHandlerMapping routes) {

    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final Path EXAMPLES = RESOURCES.resolve("examples");

    /** Writes the answers to the sources, and to where the running service reads them. */
    void record() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Limits.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        for (Map.Entry<Path, JsonNode> answers : run(false).entrySet()) {
            for (Path file : List.of(answers.getKey(), classes.resolve(RESOURCES.relativize(answers.getKey())))) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, answers.getValue().toPrettyString() + "\n");
            }
        }
    }

    /** What each file of answers should hold. */
    Map<Path, JsonNode> run(boolean checked) throws IOException {
        Map<Path, JsonNode> files = new TreeMap<>(Map.of(EXAMPLES.resolve("answers/any-route.json"), commonErrors()));
        routes.getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream())
                .filter(path -> path.startsWith("/api/v1/"))
                .forEach(path -> {
                    String name = path.substring("/api/v1/".length()).replaceAll("/\\{.*", "") + ".json";
                    Path requests = EXAMPLES.resolve("requests").resolve(name);
                    assertThat(requests).as("the examples of %s", path).exists();
                    ObjectNode answers = Api.JSON.createObjectNode();
                    Api.JSON
                            .readTree(requests)
                            .forEachEntry((key, request) -> answers.set(key, send(path, request, checked)));
                    files.put(EXAMPLES.resolve("answers").resolve(name), answers);
                });
        return files;
    }

    private JsonNode send(String template, JsonNode request, boolean checked) {
        String path = template;
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (Map.Entry<String, JsonNode> parameter : request.path("parameters").properties()) {
            String variable = "{" + parameter.getKey() + "}";
            for (JsonNode value :
                    parameter.getValue().isArray() ? parameter.getValue() : List.of(parameter.getValue())) {
                String text = URLEncoder.encode(value.asString(), StandardCharsets.UTF_8);
                if (path.contains(variable)) {
                    path = path.replace(variable, text);
                } else {
                    query.add(parameter.getKey() + "=" + text);
                }
            }
        }
        JsonNode body = request.path("body");
        var builder = api.request(path + query);
        if (!body.isMissingNode()) {
            builder.header("Content-Type", body.isString() ? "text/csv" : "application/json")
                    .POST(BodyPublishers.ofString(body.isString() ? body.asString() : body.toString()));
        }
        // While the document is brought up to date, the answers cannot be held against it.
        Api.Reply reply = checked ? api.send(builder) : api.sendUnchecked(builder);
        assertThat(reply.status())
                .as("%s: %s", request, reply.text())
                .isEqualTo(request.path("status").asInt(200));
        return withFixedTrace(reply.json());
    }

    /** Each request has a trace of its own, and a recorded answer must repeat. */
    private static JsonNode withFixedTrace(JsonNode answers) {
        answers.findParents("traceId")
                .forEach(problem -> ((ObjectNode) problem).put("traceId", "4bf92f3577b34da6a3ce929d0e0e4736"));
        return answers;
    }

    private JsonNode commonErrors() throws IOException {
        ObjectNode errors = Api.JSON.createObjectNode();
        errors.set(
                "json-malformed",
                api.post("solve", "{'candidates': [0, 1], 'theta': 1/3}").problem(400, "malformed-json"));
        errors.set("body-not-gzip", coded("gzip").problem(400, "bad-request"));
        errors.set(
                "not-acceptable",
                api.send(api.request("examples").header("Accept", "text/html")).problem(406, "not-acceptable"));
        String tooLarge = api.exchange(api.head("solve", limits.maxBodySize().toBytes() + 1, "Expect: 100-continue"));
        errors.set("body-too-large", Api.JSON.readTree(tooLarge.substring(tooLarge.indexOf('{'))));
        errors.set(
                "json-undeclared", api.post("solve", "text/plain", new byte[1]).problem(415, "unsupported-media-type"));
        errors.set("body-coding-unknown", coded("br").problem(415, "unsupported-media-type"));
        try (Job hog = new Job(limits, admission, 0)) {
            hog.expectBody(1L << 40);
            errors.set("busy", api.post("solve", " ".repeat(1 << 20)).problem(503, "busy"));
        }
        return withFixedTrace(errors);
    }

    private Api.Reply coded(String coding) {
        return api.send(api.request("import").header("Content-Encoding", coding).POST(BodyPublishers.ofString("1")));
    }
}
