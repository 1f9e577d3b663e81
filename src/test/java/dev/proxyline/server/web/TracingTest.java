package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The service with a stand-in for a collector of spans. */
@ExtendWith(OutputCaptureExtension.class)
@DirtiesContext
class TracingTest extends ServiceTest {

    private static final List<String> EXPORTS_IN_HEX = new CopyOnWriteArrayList<>();
    private static HttpServer collector;

    @DynamicPropertySource
    static void startCollector(DynamicPropertyRegistry settings) throws IOException {
        collector = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        collector.createContext("/v1/traces", exchange -> {
            EXPORTS_IN_HEX.add(
                    HexFormat.of().formatHex(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        String endpoint = "http://127.0.0.1:" + collector.getAddress().getPort() + "/v1/traces";
        settings.add("management.opentelemetry.tracing.export.otlp.endpoint", () -> endpoint);
        settings.add("management.opentelemetry.tracing.export.schedule-delay", () -> "20ms");
        settings.add("management.tracing.sampling.probability", () -> "0");
    }

    @AfterAll
    static void stopCollector() {
        collector.stop(0);
    }

    /** The last never reaches Spring. */
    @ParameterizedTest
    @CsvSource({"bounds, 1", "nowhere, 2", "a%2Fb, 3"})
    void aCallersTraceReachesTheProblemTheLogAndTheCollector(String path, int digit, CapturedOutput log) {
        String trace = "4bf92f3577b34da6a3ce929d0e0e473" + digit;
        Api.Reply reply = api.send(api.request(path).header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01"));
        assertThat(reply.json().get("traceId").asString()).isEqualTo(trace);
        assertThat(log).contains(trace);
        await().until(() -> EXPORTS_IN_HEX.stream().anyMatch(export -> export.contains(trace)));
    }

    @Test
    void anyOtherRequestGetsATraceOfItsOwn() {
        String first = api.get("nowhere").json().get("traceId").asString();
        String second = api.send(api.request("nowhere").header("traceparent", "<b>"))
                .json()
                .get("traceId")
                .asString();
        assertThat(List.of(first, second)).doesNotHaveDuplicates().allMatch(id -> id.matches("(?!0+$)[0-9a-f]{32}"));
    }
}
