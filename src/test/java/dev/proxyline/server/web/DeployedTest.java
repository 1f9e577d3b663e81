package dev.proxyline.server.web;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.test.context.TestPropertySource;

/** A test against the service as others deploy it: with HTTP/2, under a context path, and behind a proxy. */
@TestPropertySource(
        properties = {
            "server.http2.enabled=true",
            "server.servlet.context-path=/voting",
            "server.request.header.forwarded.strategy=framework",
            "server.request.header.forwarded.naming=x-forwarded",
            "server.request.header.forwarded.use-prefix=true",
            "proxyline.limits.max-body-size=2MB",
            "proxyline.limits.spool-size=1500KB",
            "proxyline.limits.max-work=1000000000000"
        })
abstract class DeployedTest extends ServiceTest {

    static final String SMALL = Api.json("{'candidates':[0,1],'theta':0}");

    @BeforeEach
    void enterContext() {
        api = api.under("/voting");
    }
}
