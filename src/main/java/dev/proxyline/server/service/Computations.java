package dev.proxyline.server.service;

import dev.proxyline.model.SearchEnd;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs the computing part of a job: all but reading the request and writing the answer. */
@Component
final class Computations {
    private final Limits limits;
    private final Metrics metrics;

    Computations(Limits limits, Metrics metrics) {
        this.limits = limits;
        this.metrics = metrics;
    }

    /** Times the work under the name of its route. It is not started for a client that has left. */
    <T> T run(String route, Job job, Supplier<T> work) {
        job.lookForClient();
        return metrics.time(route, work);
    }

    /**
     * As {@link #run}, for a search. That may use up the job's time, work or memory and still answer, so whatever the work does
     * after its search must not ask the job for more.
     *
     * @param timeLimit the request's own, if it has one
     */
    <T> T search(String route, @Nullable Duration timeLimit, Job job, Function<T, SearchEnd> endOf, Supplier<T> work) {
        return run(route, job, () -> {
            try {
                T result = work.get();
                job.failIfAbandoned();
                metrics.countEnd(route, endOf.apply(result));
                return result;

            } catch (CancellationException nothingFound) {
                throw UnavailableException.searchOutOfTime(
                        timeLimit != null && timeLimit.compareTo(limits.deadline()) < 0);
            }
        });
    }
}
