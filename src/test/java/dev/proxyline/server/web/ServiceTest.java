package dev.proxyline.server.web;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** A test against the whole service on a real port. Those with equal settings share one instance. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
abstract class ServiceTest {

    Api api;

    @BeforeEach
    void connect(@LocalServerPort int port) {
        api = new Api(port);
    }
}
