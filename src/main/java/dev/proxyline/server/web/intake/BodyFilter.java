package dev.proxyline.server.web.intake;

import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.ProblemType;
import dev.proxyline.server.web.problem.Problems;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Lets a request through only once its whole body is here. A small body that came with its headers passes at once; any
 * other is received as an {@link Upload}, which dispatches the request through this filter a second time. The answer
 * leaves in the same way: it is written down as a {@link HeldResponse}, and then sent as a {@link Delivery}.
 */
@SuppressWarnings("serial")
public final class BodyFilter extends HttpFilter {

    private final Limits limits;
    private final Problems problems;
    private final Transfers transfers;

    public BodyFilter(Limits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
        transfers = new Transfers(limits);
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
            answer(request, response, chain);
        } else if (declared > 0
                && declared
                        <= Math.min(Body.IN_MEMORY_BYTES, limits.maxBodySize().toBytes())
                && declared <= request.getInputStream().available()) {
            Body body = new Body(transfers, Body.IN_MEMORY_BYTES);
            body.append(request.getInputStream().readNBytes((int) declared), 0, (int) declared);
            request.setAttribute(Body.ATTRIBUTE, body);
            proceed(body, request, response, chain);
        } else {
            new Upload(request, response, transfers, limits, problems).start();
        }
    }

    private void proceed(Body body, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try (body) {
            answer(new ReceivedRequest(request, body), response, chain);
        }
    }

    private void answer(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!Connection.existsFor(request)) {
            chain.doFilter(request, response);
            return;
        }
        try (HeldResponse held = new HeldResponse(request, response, transfers, limits.transferTimeout())) {
            chain.doFilter(request, held);
            Body answer = held.takeAnswer();
            if (answer != null) {
                Delivery.start(request, response, answer, transfers);
            } else if (held.wasTurnedAway()) {
                response.setContentLengthLong(-1);
                problems.send(
                        ProblemType.BUSY.because("The service is writing other long answers. Try again shortly."),
                        response);
            }
        }
    }
}
