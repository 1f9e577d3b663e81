package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Timer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Streamed and gzipped bodies, over both versions of HTTP. */
@ParameterizedClass
@EnumSource(HttpClient.Version.class)
class BodiesTest extends DeployedTest {

    @Parameter
    private HttpClient.Version version;

    @BeforeEach
    void speakVersion() throws Exception {
        api = version == HttpClient.Version.HTTP_2 ? api.overHttp2() : api;
    }

    private HttpRequest.Builder streamed(String route, byte[] body) {
        return api.request(route)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
    }

    private Api.Reply coded(String route, String coding, byte[] body) {
        return api.send(streamed(route, body).header("Content-Encoding", coding));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String member : members) {
            try (GZIPOutputStream packer = new GZIPOutputStream(packed)) {
                packer.write(bytes(member));
            }
        }
        return packed.toByteArray();
    }

    @Test
    void aStreamedBodyIsRead() {
        api.send(streamed("solve", bytes(SMALL))).ok();
        api.send(streamed("solve", bytes(" ".repeat(1 << 20) + SMALL))).ok();
        assertThat(api.send(streamed("import", bytes("1\n2\n3\n"))).ok().get("positions"))
                .hasSize(3);
        assertThat(api.send(streamed("solve", new byte[0])).detail(400, "malformed-json"))
                .contains("empty");
    }

    @Test
    void aBodyThatCouldNeverFitTheSpoolIsTooLarge() {
        byte[] body = bytes(SMALL + " ".repeat(1800 << 10));
        for (Api.Reply reply :
                new Api.Reply[] {api.send(streamed("solve", body)), api.post("solve", "application/json", body)}) {
            assertThat(reply.problem(413, "body-too-large").get("setting").asString())
                    .isEqualTo("proxyline.limits.spool-size");
            assertThat(reply.header("Retry-After")).isNull();
        }
        api.send(streamed("import", new byte[5 << 20])).problem(413, "body-too-large");
        api.send(streamed("solve", Arrays.copyOf(body, 1500 << 10))).ok();
    }

    @Test
    void anAnswerThatCouldNeverFitTheSpoolIsSentAllTheSame() {
        JsonNode table =
                api.send(streamed("import", bytes("1e400\n".repeat(6000)))).ok();
        assertThat(table.get("positions").size()).isEqualTo(6000);
    }

    @Test
    void headGivesTheHeadersOfGet() {
        for (String path : List.of("examples", "/", "/v3/api-docs", "/actuator/health")) {
            Api.Reply head = api.sendUnchecked(api.request(path).method("HEAD", BodyPublishers.noBody()));
            assertThat(head.status()).isEqualTo(200);
            assertThat(head.text()).isEmpty();
            assertThat(head.header("Content-Length"))
                    .isEqualTo(String.valueOf(bytes(api.get(path).text()).length));
        }
    }

    @Test
    void goodRequestsAreNotMeteredAsErrors(@Autowired MeterRegistry meters) {
        String candidates = IntStream.range(0, 5000).boxed().toList().toString();
        Supplier<Collection<Timer>> timers = () ->
                meters.find("http.server.requests").tag("uri", "/api/v1/cells").timers();
        long before = timers.get().stream().mapToLong(Timer::count).sum();
        for (int i = 0; i < 10; i++) {
            api.sendUnchecked(streamed("cells", bytes("{\"candidates\":" + (i % 2 == 0 ? candidates : "[0,1]") + "}")))
                    .ok();
        }
        await().until(() -> timers.get().stream().mapToLong(Timer::count).sum() == before + 10);
        assertThat(timers.get())
                .allSatisfy(timer -> assertThat(timer.getId().getTags())
                        .contains(Tag.of("status", "200"), Tag.of("exception", "none"), Tag.of("outcome", "SUCCESS")));
    }

    @Test
    void aClientThatAsksFirstIsInvited() {
        api.send(streamed("solve", bytes(SMALL)).expectContinue(true)).ok();
    }

    @Test
    void aFirstRequestMayOfferAnUpgradeBesideItsBody() {
        Api fresh = new Api(
                api.port(),
                api.contextPath(),
                HttpClient.newBuilder().version(version).build());
        fresh.post("solve", SMALL + " ".repeat(100_000)).ok();
    }

    @Test
    void gzipIsUnpacked() throws IOException {
        JsonNode answer = api.post("solve", SMALL).ok();
        assertThat(coded("solve", "gzip", gzip(SMALL)).ok()).isEqualTo(answer);
        assertThat(coded("solve", "X-GZIP", gzip(SMALL.split(""))).ok()).isEqualTo(answer);
        assertThat(coded("solve", "identity", bytes(SMALL)).ok()).isEqualTo(answer);
        String list = new Random(1).ints(30_000).mapToObj(String::valueOf).collect(Collectors.joining("\n"));
        assertThat(coded("import", "gzip", gzip(list)).ok().get("positions")).hasSize(30_000);
        assertThat(coded("solve", "gzip", gzip("{\"é\" 1}")).detail(400, "malformed-json"))
                .contains("column 6");
    }

    @Test
    void theUnpackedSizeIsLimited() throws IOException {
        String full = SMALL + " ".repeat((2 << 20) - SMALL.length());
        coded("solve", "gzip", gzip(full)).ok();
        assertThat(coded("solve", "gzip", gzip(full + " ")).detail(413, "body-too-large"))
                .contains("Unpacked", "max-body-size");
    }

    @Test
    void faultyCodingsAreNamed() throws IOException {
        byte[] packed = gzip(SMALL);
        byte[] trailing = Arrays.copyOf(packed, packed.length + 3);
        // Zeros after the end are padding. Anything else there is a fault.
        coded("solve", "gzip", trailing).ok();
        trailing[packed.length + 2] = 'x';
        for (byte[] broken : new byte[][] {bytes(SMALL), Arrays.copyOf(packed, packed.length - 3), trailing}) {
            assertThat(coded("solve", "gzip", broken).detail(400, "bad-request"))
                    .contains("gzip");
        }
        assertThat(api.send(streamed("solve", packed)).detail(400, "malformed-json"))
                .contains("Content-Encoding: gzip");
        for (String coding : new String[] {"br", "deflate", "gzip, gzip"}) {
            Api.Reply reply = coded("import", coding, packed);
            assertThat(reply.detail(415, "unsupported-media-type")).contains(coding);
            assertThat(reply.header("Accept-Encoding")).isEqualTo("gzip");
        }
    }
}
