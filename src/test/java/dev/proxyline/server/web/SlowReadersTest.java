package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.service.Admission;
import java.io.IOException;
import java.net.Socket;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

/** A client who stops reading an answer must not keep a processor or memory from other requests. */
class SlowReadersTest extends ServiceTest {

    private static final String CANDIDATES = IntStream.range(0, 150_000)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(",", "{\"candidates\":[", "]"));

    @Autowired
    private Admission admission;

    /** Each answer is many megabytes, far more than the sockets' buffers take. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cells       | }
            solve       | ,"theta":0}
            approximate | ,"theta":"1/100000"}
            """)
    void holdNoProcessorAndNoMemory(String route, String rest) throws IOException {
        int processors = Runtime.getRuntime().availableProcessors();
        String body = CANDIDATES + rest;
        try (Socket stalled = api.raw(api.head(route, body.length()) + body)) {
            assertThat(stalled.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
            assertThat(admission.freeProcessors()).isEqualTo(processors);
            assertThat(admission.reservedBytes()).isZero();
        }
    }
}
