package dev.proxyline.web.intake;

import dev.proxyline.service.Limits;
import dev.proxyline.web.problem.Problems;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets a request through only once its whole body is here. A small body that came with its headers passes at once; any
 * other is received as an {@link Upload}, which dispatches the request through this filter a second time.
 */
@SuppressWarnings("serial")
public final class BodyFilter extends HttpFilter {

    private final Limits limits;
    private final Problems problems;
    private final AtomicLong freeSpool;

    public BodyFilter(Limits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
        freeSpool = new AtomicLong(limits.spoolSize().toBytes());
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long declared = request.getContentLengthLong();
        if (request.getDispatcherType() == DispatcherType.ASYNC
                && request.getAttribute(Body.ATTRIBUTE) instanceof Body body) {
            proceed(body, request, response, chain);
        } else if (declared <= 0 && request.getInputStream().isFinished()) {
            // The headers cannot tell: over HTTP/2, a streamed body has neither a length nor a Transfer-Encoding.
            chain.doFilter(request, timed(request, response));
        } else if (declared > 0
                && declared
                        <= Math.min(Body.IN_MEMORY_BYTES, limits.maxBodySize().toBytes())
                && declared <= request.getInputStream().available()) {
            Body body = new Body(freeSpool);
            body.append(request.getInputStream().readNBytes((int) declared), (int) declared);
            request.setAttribute(Body.ATTRIBUTE, body);
            proceed(body, request, response, chain);
        } else {
            new Upload(request, response, new Body(freeSpool), limits, problems).start();
        }
    }

    private TimedResponse timed(HttpServletRequest request, HttpServletResponse response) {
        return new TimedResponse(response, limits.transferTimeout(), () -> JobInterceptor.startSending(request));
    }

    private void proceed(Body body, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try (body) {
            chain.doFilter(new ReceivedRequest(request, body), timed(request, response));
        }
    }
}
