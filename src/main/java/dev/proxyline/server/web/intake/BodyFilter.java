package dev.proxyline.server.web.intake;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.problem.Problems;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Receives a request's body whole before its work starts, and sends its answer only when the work has let go of all that it held. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
public final class BodyFilter extends OncePerRequestFilter {

    /** The paths whose answers are built in memory. Any other is a file, which is copied at its reader's pace. */
    private static final Pattern COMPUTED = Pattern.compile("/(api|v3|actuator)/");

    private final Limits limits;
    private final Problems problems;
    private final AtomicLong freeSpool;

    BodyFilter(Limits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
        freeSpool = new AtomicLong(limits.spoolSize().toBytes());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean isComputed = COMPUTED.matcher(request.getServletPath()).lookingAt();
        try (HeldResponse held = new HeldResponse(request, response, freeSpool, limits.transferTimeout())) {
            try (Body body = new Body(freeSpool, Body.IN_MEMORY_BYTES)) {
                if (receive(request, body, response)) {
                    chain.doFilter(new ReceivedRequest(request, body), isComputed ? held : response);
                }
            } finally {
                JobInterceptor.closeJobOf(request);
            }
            held.send();
        }
    }

    /** Reads the body to its end, or else answers with a refusal and returns false. */
    private boolean receive(HttpServletRequest request, Body body, HttpServletResponse response) {
        long due = System.nanoTime() + limits.transferTimeout().toNanos();
        ProblemDetail refusal = refusalOfSize(request.getContentLengthLong());
        if (refusal != null && request.getHeader(HttpHeaders.EXPECT) != null) {
            problems.send(refusal, response);
            return false;
        }
        try {
            InputStream input = request.getInputStream();
            byte[] buffer = new byte[8192];
            // After a refusal the rest is read and dropped, as many clients look at the response only when they have
            // sent everything.
            for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                refusal = refusal != null ? refusal : keep(buffer, count, body);
                if (refusal != null) {
                    body.close();
                    problems.send(refusal, response);
                }
                if (System.nanoTime() - due > 0) {
                    problems.send(ProblemType.forStatus(408), response);
                    return false;
                }
            }
            return refusal == null;
        } catch (IOException brokenOff) {
            // Tomcat has set the status, 408 for silence and otherwise 400, and ProblemValve sends the document.
            return false;
        }
    }

    private @Nullable ProblemDetail keep(byte[] buffer, int count, Body body) {
        ProblemDetail tooLarge = refusalOfSize(body.size() + count);
        return tooLarge != null || body.append(buffer, 0, count)
                ? tooLarge
                : ProblemType.BUSY.because("The service has no room for another upload. Try again shortly.");
    }

    private @Nullable ProblemDetail refusalOfSize(long size) {
        long most = limits.maxBodySize().toBytes();
        long spool = Math.max(Body.IN_MEMORY_BYTES, limits.spoolSize().toBytes());
        if (size <= Math.min(most, spool)) {
            return null;
        }
        String limit = most <= spool ? Limit.MAX_BODY_SIZE.toString() : "spool-size";
        return ProblemException.tooLarge("The body", Math.min(most, spool), limit)
                .problem();
    }
}
