package dev.proxyline.server.service;

import dev.proxyline.model.SearchEnd;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** The service's own meters. Their tags come from fixed lists, never from a request. */
@Component
public final class Metrics {

    private final MeterRegistry registry;
    private final DistributionSummary bodies;
    private final DistributionSummary candidates;
    private final Counter probes;
    private final Map<String, Timer> timers = new ConcurrentHashMap<>();

    Metrics(MeterRegistry registry, Admission admission) {
        this.registry = registry;
        bodies = DistributionSummary.builder("proxyline.request.size")
                .description("Size of request bodies")
                .baseUnit("bytes")
                .register(registry);
        candidates = DistributionSummary.builder("proxyline.request.candidates")
                .description("Distinct candidates in a request")
                .register(registry);
        Gauge.builder("proxyline.memory.reserved", admission::reservedBytes)
                .description("Heap reserved by requests in progress")
                .baseUnit("bytes")
                .register(registry);
        Gauge.builder("proxyline.processors.free", admission::freeProcessors)
                .description("Processors that no large request holds")
                .register(registry);
        probes = Counter.builder("proxyline.client.probes")
                .description("Times that a long or waiting request checked whether its client is still there")
                .register(registry);
    }

    public void countProbe() {
        probes.increment();
    }

    <T> T time(String route, Supplier<T> work) {
        return timers.computeIfAbsent(route, this::timer).record(work);
    }

    private Timer timer(String route) {
        return Timer.builder("proxyline.solve")
                .description("Time spent computing and checking an answer")
                .tag("route", route)
                .serviceLevelObjectives(
                        Duration.ofMillis(1),
                        Duration.ofMillis(10),
                        Duration.ofMillis(100),
                        Duration.ofSeconds(1),
                        Duration.ofSeconds(10))
                .register(registry);
    }

    public void countBody(long bytes) {
        bodies.record((double) bytes);
    }

    void countCandidates(int count) {
        candidates.record(count);
    }

    /** Counts a search's answer if it was cut short. */
    void countEnd(String route, SearchEnd end) {
        if (end != SearchEnd.FINISHED) {
            String cause = end.name().toLowerCase(Locale.ROOT).replace('_', '-');
            registry.counter("proxyline.cut.short", "route", route, "cause", cause)
                    .increment();
        }
    }

    /** Counts a problem document; {@code limit} is "none" where no limit was the cause. */
    public void countRefusal(String type, String limit) {
        registry.counter("proxyline.refusals", "type", type, "limit", limit).increment();
    }
}
