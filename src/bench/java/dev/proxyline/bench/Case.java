package dev.proxyline.bench;

import dev.proxyline.model.Placement;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One setting of a {@link Workload}, on which JMH can run any benchmark method. */
record Case(Family family, int m, int decimals, String theta, Placement placement) {

    /** For one call: the median time over the iterations, and the bytes allocated. */
    record Cost(double millis, double bytes) {}

    /** The time in a JVM of its own, after three seconds of warming up. */
    double forked(String method) throws RunnerException {
        return run(
                        method,
                        new OptionsBuilder()
                                .forks(1)
                                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                                .warmupIterations(3)
                                .measurementIterations(5),
                        1000)
                .millis();
    }

    /** The cost in this JVM, which like a running service has seen every kind of request. */
    Cost shared(String method, int iterationMillis) throws RunnerException {
        return run(method, new OptionsBuilder().forks(0).warmupIterations(1).measurementIterations(3), iterationMillis);
    }

    private Cost run(String method, ChainedOptionsBuilder options, int iterationMillis) throws RunnerException {
        RunResult result = new Runner(options.include("Benchmark\\." + method + "$")
                        .param("family", family.name())
                        .param("m", String.valueOf(m))
                        .param("decimals", String.valueOf(decimals))
                        .param("theta", theta)
                        .param("placement", placement.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .warmupTime(TimeValue.milliseconds(iterationMillis))
                        .measurementTime(TimeValue.milliseconds(iterationMillis))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Cost(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
}
