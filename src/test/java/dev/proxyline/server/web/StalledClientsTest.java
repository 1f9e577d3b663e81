package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proxyline.server.service.Admission;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.TestPropertySource;

/** Short of max-connections, clients who stall hinder nobody, wherever they do so. One that only pauses is served too. */
@TestPropertySource(
        properties = {
            "server.http2.enabled=true",
            "server.tomcat.max-connections=250",
            "server.tomcat.keep-alive-timeout=1s",
            "proxyline.limits.transfer-timeout=10m",
            "proxyline.limits.admission-wait=1m",
            "proxyline.limits.spool-size=65MB"
        })
class StalledClientsTest extends ServiceTest {

    private static final String SMALL = Api.json("{'candidates':[0,1],'theta':0}");

    /** Its answer has 7 MB, which is more than the sockets' buffers take. */
    private static final String LONG_ANSWER = "name,x\n"
            + IntStream.range(0, 7000)
                    .mapToObj(row -> "n".repeat(995) + row + "," + row + "\n")
                    .collect(Collectors.joining());

    private final List<Socket> stalled = new ArrayList<>();

    @Autowired
    private Admission admission;

    @LocalServerPort
    private int port;

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    private Socket stall(String text) throws IOException {
        Socket socket = new Socket();
        stalled.add(socket);
        socket.setReceiveBufferSize(64 << 10);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress("127.0.0.1", port));
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private void assertOthersAreServed() throws IOException {
        assertThat(api.exchange("GET /actuator/health/liveness HTTP/1.0\r\n\r\n"))
                .contains("200", "UP");
        assertThat(api.exchange(api.head("solve", SMALL.length(), "Connection: close") + SMALL))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void readersWhoStallHinderNobodyAndCanGoOn() throws IOException {
        String unchunked =
                api.head("import?nameColumn=name", LONG_ANSWER.length()).replace("HTTP/1.1", "HTTP/1.0");
        // The spool has no room for the last of these answers, which is sent as it is written.
        for (int i = 0; i < 9; i++) {
            Socket reader = stall(unchunked + LONG_ANSWER);
            assertThat(reader.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
        }
        assertOthersAreServed();
        assertThat(admission.freeProcessors()).isEqualTo(Runtime.getRuntime().availableProcessors());
        for (Socket reader : stalled) {
            String rest = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(Api.JSON
                            .readTree(rest.substring(rest.indexOf("\r\n\r\n")))
                            .get("positions")
                            .size())
                    .isEqualTo(7000);
        }
    }

    @Test
    void norDoThoseWhoAskForFilesAndReadNone() throws IOException {
        for (int i = 0; i < 4; i++) {
            Socket reader = stall("GET /swagger-ui/swagger-ui-bundle.js HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(8));
            assertThat(reader.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
        }
        assertOthersAreServed();
    }

    /** These are more than Tomcat has threads for by default. */
    @Test
    void everyStalledUploadHasAThreadOfItsOwn() throws IOException {
        for (int i = 0; i < 230; i++) {
            Socket uploader = stall(api.head("solve", 1000, "Expect: 100-continue"));
            assertThat(uploader.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
        }
        assertOthersAreServed();
    }

    @Test
    void aFullSpoolTurnsAwayLargeBodiesOnlyAndUntilThereIsRoom() throws IOException {
        String body = SMALL + " ".repeat(40 << 20);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.post("solve", body).status() == 200);
        // No socket buffers a third of this, so the rest is in the spool when the call returns.
        Socket hoarder = stall(api.head("solve", 50 << 20) + " ".repeat(45 << 20));
        api.post("solve", body).problem(503, "busy");
        assertOthersAreServed();
        hoarder.close();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.post("solve", body).status() == 200);
    }

    @Test
    void anUploadMayPauseForLongerThanAnIdleConnection() throws IOException {
        Socket uploader = stall(api.head("solve", SMALL.length(), "Connection: close"));
        Socket idle = stall("GET /favicon.svg HTTP/1.1\r\nHost: localhost\r\n\r\n");
        idle.getInputStream().readAllBytes();
        uploader.getOutputStream().write(SMALL.getBytes(StandardCharsets.UTF_8));
        assertThat(uploader.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aTableMayBeStreamedInTinyFramesOverHttp2(int bytesInAFrame) throws Exception {
        InputStream rows = new InputStream() {
            private int sent;

            @Override
            public int read() {
                return sent == 600 ? -1 : "7\n".charAt(sent++ % 2);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                LockSupport.parkNanos(200_000);
                return super.read(buffer, offset, Math.min(length, bytesInAFrame));
            }
        };
        Api http2 = api.overHttp2();
        Api.Reply reply = http2.send(http2.request("import").POST(BodyPublishers.ofInputStream(() -> rows)));
        assertThat(reply.ok().get("positions").size()).isEqualTo(300);
    }
}
