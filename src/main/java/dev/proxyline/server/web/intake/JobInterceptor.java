package dev.proxyline.server.web.intake;

import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.Metrics;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;

/** Opens a {@link Job} for each API request, as the request attribute {@code job}, and closes it after the answer. */
@Component
public final class JobInterceptor implements HandlerInterceptor {

    private static final String ATTRIBUTE = "job";

    private final Limits limits;
    private final Admission admission;
    private final Metrics metrics;

    JobInterceptor(Limits limits, Admission admission, Metrics metrics) {
        this.limits = limits;
        this.admission = admission;
        this.metrics = metrics;
    }

    public static Job jobOf(HttpServletRequest request) {
        return (Job) request.getAttribute(ATTRIBUTE);
    }

    /** Tells the request's job that only the sending is left. False if it has no job. */
    static boolean startSending(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof Job job) {
            job.startSending();
            return true;
        }
        return false;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        long size = Body.sizeOf(request);
        if (size > 0) {
            metrics.countBody(size);
        }
        Connection connection = Connection.of(request);
        Job job = new Job(limits, admission, size, () -> {
            boolean hasLeft = connection.clientHasLeft();
            metrics.countProbe();
            return hasLeft;
        });
        try {
            ContentCoding.undo(request, response, limits.maxBodySize().toBytes(), job);
        } catch (RuntimeException refused) {
            job.close();
            throw refused;
        }
        request.setAttribute(ATTRIBUTE, job);
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(ATTRIBUTE) instanceof Job job) {
            job.close();
        }
    }
}
