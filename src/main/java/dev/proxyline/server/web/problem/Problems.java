package dev.proxyline.server.web.problem;

import dev.proxyline.server.service.Metrics;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.propagation.Propagator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sends, logs and counts problem documents. Headers set earlier, those of CORS among them, stay on the response. */
@Component
public final class Problems {

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_AFTER_SECONDS = "2";

    private final JsonMapper json;
    private final Metrics metrics;
    private final Release release;
    private final Tracer tracer;
    private final Propagator propagator;

    Problems(JsonMapper json, Metrics metrics, Release release, Tracer tracer, Propagator propagator) {
        this.release = release;
        this.tracer = tracer;
        this.propagator = propagator;
        this.json = json;
        this.metrics = metrics;
    }

    /** Sends nothing once part of an answer is out. Nearly always the client has then gone, and its JSON stays unclosed. */
    public void send(ProblemDetail problem, HttpServletResponse response) {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        byte[] body = prepare(problem, response);
        try {
            // Write the body before setting its length. Otherwise Tomcat would close the request's input at the last
            // byte, while a refused upload is still being read.
            response.getOutputStream().write(body);
            response.setContentLength(body.length);
            response.flushBuffer();
        } catch (IOException clientGone) {
            LOG.debug("The client left before its error was sent");
        }
    }

    /** As {@link #prepare}, for a request that is outside Spring's filters, and so has neither a span nor our headers. */
    byte[] prepareOutsideFilters(ProblemDetail problem, HttpServletRequest request, HttpServletResponse response) {
        release.sign(response);
        Span span = propagator
                .extract(request, HttpServletRequest::getHeader)
                .name("refusal")
                .start();
        try (Tracer.SpanInScope ignored = tracer.withSpan(span)) {
            return prepare(problem, response);
        } finally {
            span.end();
        }
    }

    /** Sets the status and headers, and returns the body. */
    private byte[] prepare(ProblemDetail problem, HttpServletResponse response) {
        String type = String.valueOf(problem.getType()).substring(ProblemType.URN.length());
        Map<String, Object> members = Objects.requireNonNullElse(problem.getProperties(), Map.of());
        metrics.countRefusal(type, String.valueOf(members.getOrDefault("limit", "none")));
        LOG.info("Answered with the problem {}", type);
        Span span = tracer.currentSpan();
        if (span != null) {
            problem.setProperty("traceId", span.context().traceId());
        }
        response.setStatus(problem.getStatus());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (type.equals(ProblemType.BUSY.toString())) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        return json.writeValueAsBytes(problem);
    }
}
