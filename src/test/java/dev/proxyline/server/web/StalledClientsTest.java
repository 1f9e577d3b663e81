package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.TestPropertySource;

/** However many clients stall, and wherever they do, the others are served. One that only pauses is served too. */
@TestPropertySource(
        properties = {
            "server.http2.enabled=true",
            "server.tomcat.threads.max=3",
            "server.tomcat.threads.min-spare=1",
            "server.tomcat.max-connections=12",
            "server.tomcat.connection-timeout=1s",
            "proxyline.limits.transfer-timeout=10m",
            "proxyline.limits.admission-wait=1m",
            "proxyline.limits.spool-size=60MB"
        })
class StalledClientsTest extends ServiceTest {

    private static final String SMALL = Api.json("{'candidates':[0,1],'theta':0}");

    /** Its answer has 7 MB, which is more than the sockets' buffers take. */
    private static final String LONG_ANSWER = "name,x\n" + ("n".repeat(999) + ",1\n").repeat(7000);

    private final List<Socket> stalled = new ArrayList<>();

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
    void readersWhoStallHoldNoThreadAndCanGoOn() throws IOException {
        for (int i = 0; i < 4; i++) {
            Socket reader =
                    stall(api.head("import?nameColumn=name", LONG_ANSWER.length(), "Connection: close") + LONG_ANSWER);
            assertThat(reader.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
        }
        assertOthersAreServed();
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

    @Test
    void theLongestSilentConnectionMakesRoom() throws IOException {
        for (int i = 0; i < 20; i++) {
            stall(api.head("solve", 1000) + "{");
        }
        assertOthersAreServed();
        assertThat(stalled.get(0).getInputStream().readAllBytes()).asString().contains("408", "upload-timeout");
    }

    @Test
    void uploadsThatStallOnDiskMakeRoom() throws IOException {
        Socket hoarder = stall(api.head("solve", 60 << 20) + " ".repeat((60 << 20) - 1));
        String body = SMALL + " ".repeat(100_000);
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(300))
                .until(() -> {
                    boolean isServed = api.post("solve", body).status() == 200;
                    return isServed && hoarder.getInputStream().available() > 0;
                });
        assertThat(hoarder.getInputStream().readAllBytes()).asString().contains("408", "others needed its room");
    }

    @Test
    void anUploadMayPauseForLongerThanAnIdleConnection() throws IOException {
        Socket uploader = stall(api.head("solve", SMALL.length(), "Connection: close"));
        Socket idle = stall("GET / HT");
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
