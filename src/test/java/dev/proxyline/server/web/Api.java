package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A client for the service under test. It holds every answer of the API against the committed OpenAPI document. */
record Api(int port, String contextPath, HttpClient http) {

    static final Path DOCUMENT = Path.of("openapi/proxyline.json");
    static final JsonMapper JSON = new JsonMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    Api(int port) {
        this(port, "", HTTP);
    }

    Api under(String path) {
        return new Api(port, path, http);
    }

    /** A client with a connection of its own, which is already upgraded. The service must have HTTP/2 on. */
    Api overHttp2() throws IOException, InterruptedException {
        Api upgraded = new Api(port, contextPath, HttpClient.newHttpClient());
        assertThat(upgraded.http
                        .send(request("bounds?theta=0.5").build(), BodyHandlers.discarding())
                        .version())
                .isEqualTo(HttpClient.Version.HTTP_2);
        return upgraded;
    }

    /** Opens a connection and writes to it as given, for what no client library would send. */
    Socket raw(String text) throws IOException {
        Socket socket = new Socket("127.0.0.1", port);
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** All that comes back until the service hangs up. */
    String exchange(String text) throws IOException {
        try (Socket socket = raw(text)) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The head of a POST of JSON, with its empty line. */
    String head(String route, long length, String... moreHeaders) {
        return "POST " + contextPath + "/api/v1/" + route + " HTTP/1.1\r\nHost: localhost\r\n"
                + Stream.of(moreHeaders).map(header -> header + "\r\n").collect(Collectors.joining())
                + "Content-Type: application/json\r\nContent-Length: " + length + "\r\n\r\n";
    }

    record Reply(int status, HttpHeaders headers, String text) {

        JsonNode json() {
            return JSON.readTree(text);
        }

        JsonNode ok() {
            assertThat(status).as(text).isEqualTo(200);
            return json();
        }

        JsonNode problem(int expectedStatus, String type) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().path("type").asString()).isEqualTo("urn:proxyline:problem:" + type);
            assertThat(json().path("status").asInt()).isEqualTo(status);
            assertThat(text)
                    .hasSizeLessThan(10_000)
                    .doesNotContainPattern("Exception\\b")
                    .doesNotContain("java.", "jackson", "dev.proxyline");
            return json();
        }

        String detail(int expectedStatus, String type) {
            return problem(expectedStatus, type).get("detail").asString();
        }

        List<String> pointers() {
            return problem(422, "invalid-value").findValuesAsString("pointer");
        }

        String header(String name) {
            return headers.firstValue(name).orElse(null);
        }
    }

    /** JSON, with single quotes standing for double ones. */
    static String json(String text) {
        return text.replace('\'', '"');
    }

    static void updateDocument(JsonNode document) throws IOException {
        Files.writeString(DOCUMENT, document.toPrettyString() + "\n");
        SCHEMAS.clear();
    }

    static List<String> positions(JsonNode arrangement) {
        return arrangement
                .path("proxies")
                .valueStream()
                .map(proxy -> proxy.at("/position/exact").asString())
                .toList();
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + port + contextPath + (path.startsWith("/") ? path : "/api/v1/" + path)))
                .timeout(Duration.ofSeconds(60));
    }

    Reply get(String path) {
        return send(request(path));
    }

    Reply post(String path, String singleQuoted) {
        return post(path, "application/json", json(singleQuoted).getBytes(StandardCharsets.UTF_8));
    }

    Reply post(String path, JsonNode body) {
        return post(path, "application/json", JSON.writeValueAsBytes(body));
    }

    Reply post(String path, String contentType, byte[] body) {
        return send(request(path).header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body)));
    }

    Reply send(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        Reply reply = sendUnchecked(builder);
        String path = request.uri().getPath().substring(contextPath.length());
        boolean answer = path.startsWith("/api/") && !request.method().equals("OPTIONS");
        if ((answer || reply.status() >= 400) && reply.header("Content-Encoding") == null) {
            assertThat(schemaFor(path, reply.status()).validate(reply.json()))
                    .as(reply.text())
                    .isEmpty();
        }
        return reply;
    }

    Reply sendUnchecked(HttpRequest.Builder builder) {
        try {
            HttpResponse<String> response = http.send(builder.build(), BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    private static Schema schemaFor(String requested, int status) {
        String path = requested.replaceFirst("/instances/.*", "/instances/{family}");
        return SCHEMAS.computeIfAbsent(status == 200 ? path : "problem", key -> {
            JsonNode document = JSON.readTree(DOCUMENT);
            String reference = status == 200
                    ? document.path("paths")
                            .path(path)
                            .findPath("200")
                            .findPath("$ref")
                            .asString()
                    : "#/components/schemas/Problem";
            return strictSchema(document, JSON.createObjectNode().put("$ref", reference));
        });
    }

    /** A schema that may refer to the document's own. Undocumented fields count as a mismatch too. */
    static Schema strictSchema(JsonNode document, JsonNode schema) {
        JsonNode schemas = document.at("/components/schemas").deepCopy();
        schemas.forEach(each -> ((ObjectNode) each).put("additionalProperties", false));
        // This is how JSON Schema says what OpenAPI 3.0 calls nullable.
        for (JsonNode nullable : schemas.findParents("nullable")) {
            allowNull((ObjectNode) nullable);
        }
        ObjectNode root = (ObjectNode) schema.deepCopy();
        root.putObject("components").set("schemas", schemas);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2019_09)
                .getSchema(root);
    }

    private static void allowNull(ObjectNode schema) {
        if (schema.remove("nullable") != null) {
            schema.set("type", JSON.createArrayNode().add(schema.get("type")).add("null"));
        }
        if (schema.get("items") instanceof ObjectNode items) {
            allowNull(items);
        }
    }
}
