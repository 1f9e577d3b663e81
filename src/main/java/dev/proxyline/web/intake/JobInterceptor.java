package dev.proxyline.web.intake;

import dev.proxyline.service.Admission;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.service.Metrics;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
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

    /** The job of the request that this thread is serving. */
    public static Job currentJob() {
        return (Job) Objects.requireNonNull(RequestContextHolder.currentRequestAttributes()
                .getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        long size = Body.sizeOf(request);
        if (size > 0) {
            metrics.countBody(size);
        }
        request.setAttribute(ATTRIBUTE, new Job(limits, admission, size));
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
