package dev.proxyline.web.problem;

import dev.proxyline.model.Limit;
import dev.proxyline.service.Metrics;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sends and counts problem documents. Headers set earlier, those of CORS among them, stay on the response. */
@Component
public final class Problems {

    private static final String RETRY_AFTER_SECONDS = "2";

    private final JsonMapper json;
    private final Metrics metrics;

    Problems(JsonMapper json, Metrics metrics) {
        this.json = json;
        this.metrics = metrics;
    }

    public void send(ProblemType type, String detail, HttpServletResponse response) throws IOException {
        send(new Refusal(type, detail), response);
    }

    public void sendBodyTooLarge(long maxBytes, HttpServletResponse response) throws IOException {
        String detail =
                "The body has more than " + maxBytes + " bytes. The setting is " + Limit.MAX_BODY_SIZE.setting() + ".";
        send(new Refusal(ProblemType.BODY_TOO_LARGE, detail).past(Limit.MAX_BODY_SIZE), response);
    }

    void send(Refusal refusal, HttpServletResponse response) throws IOException {
        byte[] body = prepare(refusal, response);
        // In the other order the last byte would close the request's input too, which a refused upload still reads.
        response.getOutputStream().write(body);
        response.setContentLength(body.length);
        response.flushBuffer();
    }

    /** Sets the status and headers, and returns the body. */
    byte[] prepare(Refusal refusal, HttpServletResponse response) {
        Problem problem = refusal.toProblem();
        metrics.countRefusal(refusal.type.toString(), Objects.requireNonNullElse(problem.limit(), "none"));
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        if (refusal.type == ProblemType.BUSY) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        return json.writeValueAsBytes(problem);
    }
}
