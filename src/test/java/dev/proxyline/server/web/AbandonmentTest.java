package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "proxyline.limits.admission-wait=1m")
class AbandonmentTest extends DeployedTest {

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String SLOW = new Random(1)
            .ints(100_000, 0, 1 << 30)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",", "{\"maxProxies\":1000,\"candidates\":[", "]}"));

    @Autowired
    private Admission admission;

    @Autowired
    private MeterRegistry meters;

    private double abandoned() {
        return meters.counter("proxyline.refusals", "type", "abandoned", "limit", "none")
                .count();
    }

    /** Waits until requests have looked for their clients this many more times. */
    private void awaitProbes(int more) {
        Counter probes = meters.counter("proxyline.client.probes");
        double before = probes.count();
        await().atMost(PATIENCE).until(() -> probes.count() >= before + more);
    }

    private void assertLeavingStopsTheWork(AutoCloseable leave) throws Exception {
        double before = abandoned();
        await().atMost(PATIENCE).until(() -> admission.reservedBytes() > SLOW.length());
        leave.close();
        await().atMost(PATIENCE).until(() -> admission.reservedBytes() == 0);
        assertThat(abandoned()).isEqualTo(before + 1);
    }

    @Test
    void closingTheConnectionStopsTheWork() throws Exception {
        assertLeavingStopsTheWork(api.raw(api.head("tradeoff", SLOW.length()) + SLOW));
    }

    @Test
    void aSearchInThePlaneStopsToo() throws Exception {
        String hard = "{" + PlaneRoutesTest.scattered(1000) + ",\"theta\":0.1}";
        assertLeavingStopsTheWork(api.raw(api.head("plane/solve", hard.length()) + hard));
    }

    @Test
    void soDoesResettingAnHttp2Stream() throws Exception {
        Api client = api.overHttp2();
        Future<?> call = client.http()
                .sendAsync(
                        client.request("tradeoff")
                                .header("Content-Type", "application/json")
                                .POST(BodyPublishers.ofString(SLOW))
                                .build(),
                        BodyHandlers.discarding());
        assertLeavingStopsTheWork(() -> call.cancel(true));
        client.post("solve", SMALL).ok();
        assertThat(api.get("/actuator/prometheus").text()).doesNotContain("internal-error");
    }

    @Test
    void aClientThatOnlyStoppedSendingIsToldWhy() throws Exception {
        try (Socket socket = api.raw(api.head("tradeoff", SLOW.length()) + SLOW)) {
            assertLeavingStopsTheWork(socket::shutdownOutput);
            assertThat(socket.getInputStream().readAllBytes())
                    .asString()
                    .startsWith("HTTP/1.1 499")
                    .contains("Keep it open");
        }
    }

    /** The first request waits for room, and so looks for its client several times while the next one trickles in. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 20})
    void aPipelinedRequestIsNotMistakenForLeaving(int earlyBytes, @Autowired Limits limits) throws IOException {
        String first = SMALL + " ".repeat(500_000);
        byte[] next = (api.head("solve", SMALL.length(), "Connection: close") + SMALL).getBytes(StandardCharsets.UTF_8);
        Job hog = new Job(limits, admission, 1L << 40);
        try (Socket socket = api.raw(api.head("solve", first.length()) + first)) {
            try (hog) {
                awaitProbes(1);
                socket.getOutputStream().write(next, 0, earlyBytes);
                awaitProbes(3);
            }
            socket.getOutputStream().write(next, earlyBytes, next.length - earlyBytes);
            String answers = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(answers.split("HTTP/1.1 200", -1)).as(answers).hasSize(3);
        }
    }
}
