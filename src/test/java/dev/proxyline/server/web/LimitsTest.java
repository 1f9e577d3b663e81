package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

@TestPropertySource(
        properties = {
            "proxyline.limits.max-body-size=1MB", "proxyline.limits.max-candidates=300",
                    "proxyline.limits.max-voters=3",
            "proxyline.limits.max-sites=3", "proxyline.limits.max-proxies=200", "proxyline.limits.max-work=20000",
            "proxyline.limits.admission-wait=0s", "proxyline.limits.transfer-timeout=3s",
                    "proxyline.cors.allowed-origins=https://app.example"
        })
class LimitsTest extends ServiceTest {

    private static final String SMALL = "{'candidates':[0,1],'theta':0}";
    private static final String ORIGIN = "https://app.example";

    private static String numbers(int count, String pattern) {
        return IntStream.rangeClosed(1, count).mapToObj(pattern::formatted).collect(Collectors.joining(",", "[", "]"));
    }

    static Stream<Arguments> requestsPastALimit() {
        String two = "{'candidates':[0,1],";
        String wide = "'1/" + "7".repeat(400) + "'";
        return Stream.of(
                Arguments.of("max-candidates", "solve", "{'candidates':" + numbers(301, "%d") + "}"),
                Arguments.of("max-sites", "solve", two + "'sites':[1,2,3,4]}"),
                Arguments.of("max-voters", "elect", two + "'voters':[1,2,3,4]}"),
                Arguments.of("max-proxies", "verify", two + "'proxies':" + numbers(201, "%d") + "}"),
                Arguments.of("max-proxies", "solve", two + "'theta':1,'maxVoterDistance':1e-300}"),
                Arguments.of("max-proxies", "solve", "{'theta':0,'candidates':" + numbers(201, "%d") + "}"),
                Arguments.of("max-proxies", "approximate", "{'theta':0,'candidates':" + numbers(201, "%d") + "}"),
                Arguments.of("max-tradeoff-points", "tradeoff", two + "'maxProxies':1001}"),
                Arguments.of("max-violations", "verify", two + "'theta':0,'proxies':[0],'maxViolations':10001}"),
                Arguments.of("max-nesting", "solve", "{'candidates':" + "[".repeat(100_000)),
                Arguments.of("max-number-length", "solve", two + "'theta':0." + "1".repeat(500_000) + "}"),
                Arguments.of("max-number-length", "solve", "{'candidates':['" + "1".repeat(2001) + "']}"),
                Arguments.of("max-number-length", "solve", "{'candidates':['" + "1".repeat(500_000) + "']}"),
                Arguments.of(
                        "max-number-length", "solve", "{'candidates':[0,'" + "9".repeat(1900) + "e400'],'theta':0}"),
                Arguments.of("max-name-length", "solve", two + "'candidateNames':['" + "a".repeat(500_000) + "']}"),
                Arguments.of("max-exponent", "solve", two + "'theta':1e-999999999}"),
                Arguments.of("max-denominator-digits", "solve", "{'candidates':" + numbers(300, "'1/10000%d'") + "}"),
                Arguments.of(
                        "max-denominator-digits",
                        "solve",
                        "{'candidates':[0," + wide + "],'theta':0,'sites':[1e-300]}"),
                Arguments.of("max-work", "tradeoff", "{'maxProxies':150,'candidates':" + numbers(300, "%d") + "}"));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource
    void requestsPastALimit(String limit, String route, String body) {
        JsonNode problem = api.post(route, body).problem(422, "limit-exceeded");
        assertThat(problem.get("limit").asString()).isEqualTo(limit);
        assertThat(problem.get("detail").asString()).contains("proxyline.limits." + limit);
    }

    @Test
    void anInstancePastTheLimitIsNotBuilt() {
        assertThat(api.get("instances/unrestricted-lower-bound?theta=1/300")
                        .ok()
                        .get("candidates"))
                .hasSize(300);
        for (String theta : List.of("1/301", "1e-300")) {
            assertThat(api.get("instances/unrestricted-lower-bound?theta=" + theta)
                            .problem(422, "limit-exceeded")
                            .get("limit")
                            .asString())
                    .isEqualTo("max-candidates");
        }
    }

    @Test
    void answersAtTheEdgeOfTheLimitsAreAcceptedBack() {
        String denominator = "/" + "9".repeat(500) + "'";
        String instance = "{'candidates':[0,'103" + denominator + ",'197" + denominator + ",'300" + denominator
                + "],'theta':'1/3',";
        String proxies = Api.JSON.writeValueAsString(
                Api.positions(api.post("solve", instance + "'explain':true}").ok()));
        assertThat(api.post("verify", instance + "'proxies':" + proxies + "}")
                        .ok()
                        .get("representative")
                        .asBoolean())
                .isTrue();
        api.post("solve", "{'theta':0,'candidates':" + proxies + "}").ok();
    }

    @Test
    void countsTheBytesOfDeclaredAndChunkedBodies() {
        byte[] fitting =
                Api.json(SMALL + " ".repeat((1 << 20) - SMALL.length())).getBytes(StandardCharsets.UTF_8);
        api.post("solve", "application/json", fitting).ok();
        chunked(fitting).ok();
        for (int size : new int[] {(1 << 20) + 1, 20 << 20}) {
            api.post("solve", "application/json", new byte[size]).problem(413, "body-too-large");
            assertThat(chunked(new byte[size]).header("Access-Control-Allow-Origin"))
                    .isEqualTo(ORIGIN);
            chunked(new byte[size]).problem(413, "body-too-large");
        }
    }

    @Test
    void onlyABodyThatFitsIsInvited() throws IOException {
        assertThat(api.exchange(api.head("solve", 2 << 20, "Expect: 100-continue", "Origin: " + ORIGIN)))
                .startsWith("HTTP/1.1 413")
                .contains("body-too-large", "Access-Control-Allow-Origin");
        try (Socket socket = api.raw(api.head("solve", SMALL.length(), "Expect: 100-continue", "Connection: close"))) {
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
            socket.getOutputStream().write(Api.json(SMALL).getBytes(StandardCharsets.UTF_8));
            assertThat(socket.getInputStream().readAllBytes())
                    .asString()
                    .contains("HTTP/1.1 200")
                    .doesNotContain("HTTP/1.1 100");
        }
    }

    private Api.Reply chunked(byte[] body) {
        return api.send(api.request("solve")
                .headers("Content-Type", "application/json", "Origin", ORIGIN)
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
    }

    @Test
    void aFullHeapTurnsAwayLargeRequestsOnly(@Autowired Limits limits, @Autowired Admission admission)
            throws Exception {
        Job huge = new Job(limits, admission, Integer.MAX_VALUE * 100L);
        try {
            Api.Reply busy = api.post("solve", SMALL + " ".repeat(500_000));
            busy.problem(503, "busy");
            assertThat(busy.header("Retry-After")).isEqualTo("2");
            api.post("solve", SMALL).ok();
            api.get("/actuator/health/readiness").ok();
        } finally {
            huge.close();
        }
        api.post("solve", SMALL + " ".repeat(500_000)).ok();
    }

    @Test
    void stalledUploadsReserveNothingAndTimeOut(@Autowired Admission admission) throws IOException {
        List<Socket> stalled = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            stalled.add(api.raw(api.head("solve", 900_000) + " ".repeat(50_000)));
        }
        assertThat(admission.reservedBytes()).isLessThan(1 << 20);
        api.post("solve", SMALL + " ".repeat(500_000)).ok();
        for (Socket socket : stalled) {
            try (socket) {
                assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .contains("408", "upload-timeout", "transfer-timeout", "Content-Security-Policy");
            }
        }
    }

    @Test
    void soDoesAnUploadThatTrickles() throws IOException {
        try (Socket socket = api.raw(api.head("solve", 900_000))) {
            await().pollInSameThread().until(() -> {
                socket.getOutputStream().write(' ');
                return socket.getInputStream().available() > 0;
            });
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 408");
        }
    }

    @Test
    void aBodyThatBreaksOffIsABadRequest() throws IOException {
        assertThat(api.exchange(
                        "POST /api/v1/solve HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\nxyz\r\n"))
                .startsWith("HTTP/1.1 400")
                .contains("bad-request", "chunk");
        try (Socket socket = api.raw(api.head("solve", 100) + "{")) {
            socket.shutdownOutput();
            assertThat(socket.getInputStream().readAllBytes())
                    .asString()
                    .startsWith("HTTP/1.1 400")
                    .contains("broke off");
        }
    }

    @Test
    void corsIsOpenToTheListedOriginOnly() {
        assertThat(preflight(ORIGIN).header("Access-Control-Allow-Origin")).isEqualTo(ORIGIN);
        assertThat(api.send(api.request("examples").header("Origin", ORIGIN)).header("Access-Control-Expose-Headers"))
                .contains("Proxyline-Version");
        preflight("https://other.example").problem(403, "origin-not-allowed");
        for (String path : List.of("examples", "bounds", "nowhere")) {
            assertThat(api.send(api.request(path).header("Origin", ORIGIN)).header("Access-Control-Allow-Origin"))
                    .isEqualTo(ORIGIN);
            assertThat(api.send(api.request(path).header("Origin", "https://other.example"))
                            .header("Access-Control-Allow-Origin"))
                    .isNull();
        }
    }

    private Api.Reply preflight(String origin) {
        return api.send(api.request("solve")
                .method("OPTIONS", BodyPublishers.noBody())
                .headers(
                        "Origin",
                        origin,
                        "Access-Control-Request-Method",
                        "POST",
                        "Access-Control-Request-Headers",
                        "content-type"));
    }
}
