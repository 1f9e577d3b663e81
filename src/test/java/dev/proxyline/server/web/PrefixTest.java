package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;

class PrefixTest extends DeployedTest {

    private HttpRequest.Builder proxied(String path) {
        return api.request(path)
                .headers(
                        "X-Forwarded-Prefix",
                        "/tools/voting",
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-Host",
                        "example.org");
    }

    @Test
    void theDocumentNamesThePathThatEachClientUsed() {
        for (int cached = 0; cached < 2; cached++) {
            assertThat(api.get("/v3/api-docs").ok().at("/servers/0/url").asString())
                    .isEqualTo("/voting");
            assertThat(api.send(proxied("/v3/api-docs"))
                            .ok()
                            .at("/servers/0/url")
                            .asString())
                    .isEqualTo("/tools/voting");
        }
    }

    @Test
    void swaggerFindsItsWay() {
        assertThat(api.send(proxied("/swagger-ui.html")).header("Location"))
                .endsWith("/tools/voting/swagger-ui/index.html");
        assertThat(api.send(proxied("/v3/api-docs/swagger-config"))
                        .ok()
                        .get("url")
                        .asString())
                .isEqualTo("/tools/voting/v3/api-docs");
        assertThat(api.get("/swagger-ui/index.html").header("Content-Security-Policy"))
                .contains("style-src");
    }

    @Test
    void routesAndProblemsWorkAsEver() {
        api.send(proxied("solve")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofString(SMALL + " ".repeat(100_000))))
                .ok();
        assertThat(api.send(proxied("bounds?theta=0.1&typo=1")).pointers()).containsExactly("/typo");
        api.under("").get("examples").problem(404, "not-found");
        api.send(api.request("examples").header("X-Forwarded-Port", "many")).problem(400, "bad-request");
    }
}
