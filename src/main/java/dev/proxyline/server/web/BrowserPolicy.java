package dev.proxyline.server.web;

import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.problem.Problems;
import dev.proxyline.server.web.problem.Release;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsProcessor;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * The headers that browsers act on: CORS and the Content-Security-Policy, and with them the version. This filter runs before any that can refuse a
 * request, so errors carry them too.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
final class BrowserPolicy extends OncePerRequestFilter {

    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Swagger UI styles its elements inline. Its scripts are files, like ours. */
    private static final String SWAGGER_POLICY = POLICY + "; style-src 'self' 'unsafe-inline'";

    private final CorsConfiguration cors = new CorsConfiguration();
    private final Problems problems;
    private final Release release;
    private final CorsProcessor processor = new DefaultCorsProcessor() {
        /** Refuses with a problem document, where Spring's own refusal would be plain text. */
        @Override
        protected void rejectRequest(ServerHttpResponse response) {}
    };

    BrowserPolicy(CorsSettings settings, Problems problems, Release release) {
        this.release = release;
        this.problems = problems;
        cors.setAllowedOriginPatterns(settings.allowedOrigins());
        cors.setAllowedMethods(List.of("GET", "HEAD", "POST"));
        cors.setAllowedHeaders(List.of(CorsConfiguration.ALL));
        cors.setExposedHeaders(List.of(HttpHeaders.RETRY_AFTER, Release.HEADER));
        cors.setMaxAge(3600L);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean swagger = request.getServletPath().startsWith("/swagger-ui");
        response.setHeader("Content-Security-Policy", swagger ? SWAGGER_POLICY : POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        release.sign(response);

        // A request from another origin is served without the headers, and the browser withholds the answer.
        // Refusing it would lock out the explorer too, behind a proxy that changes the host.
        boolean allowed = processor.processRequest(cors, request, response);
        if (!CorsUtils.isPreFlightRequest(request)) {
            chain.doFilter(request, response);
        } else if (!allowed) {
            problems.send(
                    ProblemType.ORIGIN_NOT_ALLOWED.because(
                            "Browsers may use GET and POST, from the origins in the setting proxyline.cors.allowed-origins."),
                    response);
        }
    }
}
