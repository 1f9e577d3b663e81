package dev.proxyline.bench.http;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A group of clients, each sending one random call after another without pause, until time or calls run out. */
final class Clients {

    private static final int MOST_CALLS_EACH = 200_000;

    private final List<FutureTask<Boolean>> tasks = new ArrayList<>();
    private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
    private final Map<String, Integer> faults = new ConcurrentSkipListMap<>();
    private final ConcurrentLinkedQueue<Long> nanos = new ConcurrentLinkedQueue<>();
    private final Duration duration;

    /** Starts the clients. Any outcome but a call's own, or one of those excused, is a fault. */
    Clients(int count, URI service, List<Call> calls, Set<String> excused, Duration duration) {
        this.duration = duration;
        long end = System.nanoTime() + duration.toNanos();
        for (int client = 0; client < count; client++) {
            Random random = new Random(client);
            FutureTask<Boolean> task = new FutureTask<>(() -> {
                for (int sent = 0; sent < MOST_CALLS_EACH && System.nanoTime() < end; sent++) {
                    Call call = calls.get(random.nextInt(calls.size()));
                    long started = System.nanoTime();
                    String outcome = call.send(service);
                    nanos.add(System.nanoTime() - started);
                    boolean sound = outcome.equals(call.expected()) || excused.contains(outcome);
                    (sound ? outcomes : faults).merge(outcome, 1, Integer::sum);
                }
                return true;
            });
            tasks.add(task);
            new Thread(task).start();
        }
    }

    /** Waits for the end, and fails on any fault. */
    Clients finish() throws ExecutionException, InterruptedException {
        for (FutureTask<Boolean> task : tasks) {
            task.get();
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException("Faults: " + faults + " beside " + outcomes);
        }
        return this;
    }

    Map<String, Integer> outcomes() {
        return outcomes;
    }

    double perSecond() {
        return (double) nanos.size() / duration.toSeconds();
    }

    double p99Millis() {
        return nanos.stream()
                        .sorted()
                        .skip(nanos.size() * 99L / 100)
                        .findFirst()
                        .orElseThrow()
                / 1e6;
    }
}
