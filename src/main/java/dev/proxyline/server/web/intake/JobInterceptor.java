package dev.proxyline.server.web.intake;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.Metrics;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.problem.ProblemType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;

/** Opens a {@link Job} for each API request, as the request attribute {@code job}. {@link BodyFilter} closes it, whatever happens. */
@Component
public final class JobInterceptor implements HandlerInterceptor {

    private static final String ATTRIBUTE = "job";

    /** Some clients name their charset as the Content-Encoding, which is no coding at all. */
    private static final Pattern NO_CODING = Pattern.compile("(?i)|identity|utf-?8");

    private final Limits limits;
    private final Admission admission;
    private final Metrics metrics;

    JobInterceptor(Limits limits, Admission admission, Metrics metrics) {
        this.limits = limits;
        this.admission = admission;
        this.metrics = metrics;
    }

    public static Optional<Job> findJob(HttpServletRequest request) {
        return Optional.ofNullable((Job) request.getAttribute(ATTRIBUTE));
    }

    static void closeJobOf(HttpServletRequest request) {
        findJob(request).ifPresent(Job::close);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        long size = request.getContentLengthLong();
        Job job = new Job(limits, admission, size, () -> {
            boolean hasLeft = ClientProbe.hasLeft(request);
            metrics.countProbe();
            return hasLeft;
        });
        request.setAttribute(ATTRIBUTE, job);
        if (size > 0) {
            metrics.countBody(size);
            undoCoding(request, response, job);
        }
        return true;
    }

    private void undoCoding(HttpServletRequest request, HttpServletResponse response, Job job) {
        String coding = String.join(",", Collections.list(request.getHeaders(HttpHeaders.CONTENT_ENCODING)));
        if (NO_CODING.matcher(coding).matches()) {
            return;
        }
        if (!coding.matches("(?i)(x-)?gzip")) {
            response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
            throw new ProblemException(
                    ProblemType.UNSUPPORTED_MEDIA_TYPE,
                    "The Content-Encoding " + Excerpt.quote(coding) + " is not supported. Use gzip, or none.");
        }
        ReceivedRequest.of(request).gunzip(limits.maxBodySize().toBytes(), job);
        job.expectBody(request.getContentLengthLong());
    }
}
