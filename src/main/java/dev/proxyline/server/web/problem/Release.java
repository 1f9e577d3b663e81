package dev.proxyline.server.web.problem;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** The version in the pom, by which a caller can tell which build answered. */
@Component
public record Release(
        @Value("${spring.application.version}") String version) {

    public static final String HEADER = "Proxyline-Version";

    public void sign(HttpServletResponse response) {
        response.setHeader(HEADER, version);
    }
}
