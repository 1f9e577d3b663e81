package dev.proxyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.proxyline.testing.Nginx;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** {@code docs/nginx.conf}, in front of stand-in replicas that always answer with one status. */
class NginxTest {

    /** Stands in for nginx's default of 60 s, which is too long for a test to wait out. */
    private static final String SHORT_DEFAULT = "proxy_read_timeout 100ms;\n";

    private final List<HttpServer> replicas = new ArrayList<>();
    private final AtomicInteger served = new AtomicInteger();

    /** A replica's 503 says that it is busy. */
    private URI replica(int status, long millis) throws IOException {
        return replica(status, millis, status == 503);
    }

    private URI replica(int status, long millis, boolean asksToRetry) throws IOException {
        return replica(new InetSocketAddress("127.0.0.1", 0), status, millis, asksToRetry);
    }

    private URI replica(InetSocketAddress address, int status, long millis, boolean asksToRetry) throws IOException {
        HttpServer server = HttpServer.create(address, 0);
        server.createContext("/", exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            served.incrementAndGet();
            LockSupport.parkNanos(millis * 1_000_000);
            if (asksToRetry) {
                exchange.getResponseHeaders().add("Retry-After", "2");
            }
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        replicas.add(server);
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @AfterEach
    void stop() {
        replicas.forEach(server -> server.stop(0));
    }

    private static HttpResponse<String> post(Nginx nginx, String body) throws Exception {
        return post(nginx, "", body);
    }

    private static HttpResponse<String> post(Nginx nginx, String prefix, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(nginx.uri().resolve(prefix + "/api/v1/solve"))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient().send(request, BodyHandlers.ofString());
    }

    private static void assertProblem(HttpResponse<String> response, int status, String type) {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(new JsonMapper().readTree(response.body()).get("type").asString())
                .isEqualTo("urn:proxyline:problem:" + type);
        assertThat(response.body()).containsPattern("\"traceId\":\"[0-9a-f]{32}\"");
    }

    @Test
    void whatOneReplicaIsTooBusyForGoesToTheOther() throws Exception {
        try (Nginx nginx = new Nginx(replica(503, 0), replica(200, 0), site -> site)) {
            for (int i = 0; i < 30; i++) {
                HttpResponse<String> answer = post(nginx, " ".repeat(50_000));
                assertThat(answer.statusCode()).isEqualTo(200);
                assertThat(answer.body()).hasSize(50_000);
            }
            assertThat(served).hasValueBetween(31, 59);
        }
    }

    @Test
    void whenBothAreBusyTheirOwnAnswerComesThrough() throws Exception {
        try (Nginx nginx = new Nginx(replica(503, 0), replica(503, 0), site -> site)) {
            assertThat(post(nginx, "first").body()).isEqualTo("first");
            assertThat(post(nginx, "second").body()).isEqualTo("second");
            assertThat(served).hasValue(4);
        }
    }

    @Test
    void aRequestThatRanOutOfTimeIsNotRunAgain() throws Exception {
        try (Nginx nginx = new Nginx(replica(503, 0, false), replica(503, 0, false), site -> site)) {
            assertProblem(post(nginx, "early"), 503, "out-of-time");
            assertThat(served).hasValue(1);
        }
    }

    @Test
    void aReplicaThatIsOutOfReachIsPassedOver() throws Exception {
        try (Nginx nginx = new Nginx(Nginx.freeAddress(), replica(200, 0), site -> site)) {
            for (int i = 0; i < 20; i++) {
                assertThat(post(nginx, "mine").body()).isEqualTo("mine");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 405, 413, 422, 500})
    void aReplicasOwnRefusalComesThrough(int status) throws Exception {
        try (Nginx nginx = new Nginx(replica(status, 0), replica(status, 0), site -> site)) {
            assertThat(post(nginx, "its own").body()).isEqualTo("its own");
            assertThat(served).hasValue(1);
        }
    }

    static Stream<Arguments> requestsThatNginxRefuses() {
        String post = "POST /api/v1/solve HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n";
        String chunked = post + "Transfer-Encoding: chunked\r\n\r\n";
        return Stream.of(
                Arguments.of(400, "bad-request", "GET /%zz HTTP/1.0\r\n\r\n"),
                Arguments.of(400, "bad-request", "GET / HTTP/1.1\r\n\r\n"),
                Arguments.of(400, "bad-request", post + "Cookie: " + "a".repeat(9000) + "\r\n\r\n"),
                Arguments.of(400, "bad-request", chunked + "zz\r\n"),
                Arguments.of(404, "not-found", "GET /.nginx/other HTTP/1.0\r\n\r\n"),
                Arguments.of(405, "method-not-allowed", "TRACE / HTTP/1.0\r\n\r\n"),
                Arguments.of(413, "body-too-large", chunked + "800\r\n" + "a".repeat(2048) + "\r\n0\r\n\r\n"),
                Arguments.of(414, "bad-request", "GET /" + "a".repeat(9000) + " HTTP/1.0\r\n\r\n"),
                Arguments.of(501, "not-implemented", post + "Transfer-Encoding: gzip\r\n\r\n"),
                Arguments.of(505, "http-version-not-supported", "GET / HTTP/3.0\r\n\r\n"));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("requestsThatNginxRefuses")
    void whatIsNoValidRequestGetsAProblem(int status, String type, String request) throws Exception {
        try (Nginx nginx = new Nginx(replica(200, 0), replica(200, 0), site -> site.replace("128m", "1k"));
                Socket socket = new Socket("127.0.0.1", nginx.uri().getPort())) {
            socket.setSoTimeout(10_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains("Content-Type: application/problem+json", "problem:" + type, "\"status\":" + status);
        }
    }

    @Test
    void aReplicaThatComesBackAtAnotherAddressIsFound() throws Exception {
        int port = replica(200, 0).getPort();
        URI named = URI.create("http://replica.test:" + port);
        try (NameServer names = new NameServer();
                Nginx nginx = new Nginx(named, named, names.uri(), site -> site)) {
            assertThat(post(nginx, "before").body()).isEqualTo("before");
            replicas.get(0).stop(0);
            InetSocketAddress moved = new InetSocketAddress("127.0.0.2", port);
            replica(moved, 200, 0, false);
            names.answerWith(moved.getAddress());
            await().until(() -> post(nginx, "after").body().equals("after"));
        }
    }

    @Test
    void aSlowAnswerIsWaitedFor() throws Exception {
        try (Nginx nginx = new Nginx(replica(200, 400), replica(200, 400), site -> SHORT_DEFAULT + site)) {
            assertThat(post(nginx, "slow").body()).isEqualTo("slow");
            assertThat(served).hasValue(1);
        }
    }

    @Test
    void theManualsSnippetForAPrefixTakesLargeBodiesAndSlowAnswersByItself() throws Exception {
        String snippet = Files.readString(Path.of("docs/running.md")).replaceAll("(?s).*```nginx(.*?)```.*", "$1");
        URI replica = replica(200, 400);
        UnaryOperator<String> snippetAlone =
                site -> SHORT_DEFAULT + site.substring(0, site.indexOf("client_max_body_size"))
                        + snippet.replace("127.0.0.1:8080", replica.getAuthority()) + "}";
        try (Nginx nginx = new Nginx(replica, replica, snippetAlone)) {
            assertThat(post(nginx, "/voting", " ".repeat(2 << 20)).body()).hasSize(2 << 20);
            assertThat(served).hasValue(1);
        }
    }

    @Test
    void itsOwnRefusalsAreProblems() throws Exception {
        try (Nginx nginx = new Nginx(Nginx.freeAddress(), Nginx.freeAddress(), site -> site.replace("128m", "1k"))) {
            assertProblem(post(nginx, " ".repeat(2000)), 413, "body-too-large");
            assertProblem(post(nginx, "{}"), 503, "busy");
        }
    }
}
