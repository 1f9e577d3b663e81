package dev.proxyline.service;

import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Runs the computing part of a job: all but reading the request and writing the answer. */
@Component
final class Computations {
    private final Metrics metrics;

    Computations(Metrics metrics) {
        this.metrics = metrics;
    }

    /** Times the work under the name of its route, and then frees the job's processor. */
    <T> T run(String route, Job job, Supplier<T> work) {
        try {
            return metrics.time(route, work);
        } finally {
            job.finishComputing();
        }
    }
}
