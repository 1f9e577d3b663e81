package dev.proxyline.server.service;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Shares the heap and the processors among requests. Each reserves memory before it allocates. A large one must also hold
 * a processor, and cannot touch the last eighth of the memory, so small requests keep flowing past it. What is not free is
 * waited for briefly, by a bounded number of threads, and then refused.
 */
@Component
public final class Admission {

    private static final long SMALL_BYTES = 4 << 20;
    private static final int MAX_WAITING = 16;
    private static final long NANOS_BETWEEN_CHECKS = Duration.ofMillis(100).toNanos();

    private final long capacity;
    private final long largeCapacity;
    private final Duration patience;
    private final AtomicInteger waiting = new AtomicInteger();
    private int freeProcessors;
    private long reserved;
    private long reservedByLarge;

    @Autowired
    Admission(Limits limits) {
        this(
                Runtime.getRuntime().maxMemory() / 100 * limits.maxHeapPercent(),
                Runtime.getRuntime().availableProcessors(),
                limits.admissionWait());
    }

    Admission(long capacity, int processors, Duration patience) {
        this.capacity = capacity;
        this.patience = patience;
        largeCapacity = capacity - capacity / 8;
        freeProcessors = processors;
    }

    /** The bytes that requests hold now. */
    public synchronized long reservedBytes() {
        return reserved;
    }

    /** How many processors no large request holds now. */
    public synchronized int freeProcessors() {
        return freeProcessors;
    }

    /** A reservation that holds nothing yet. While it waits it runs the check now and then, which may throw. */
    Reservation open(Runnable stillWanted) {
        return new Reservation(stillWanted);
    }

    /** What one request holds. One thread uses it. */
    final class Reservation implements AutoCloseable {

        private final Runnable stillWanted;
        private long bytes;
        private boolean large;
        private boolean hasProcessor;
        private boolean sending;

        private Reservation(Runnable stillWanted) {
            this.stillWanted = stillWanted;
        }

        /** Makes sure of {@code needed} bytes. If that takes more, it holds up to {@code expected}, to ask less often. */
        void cover(long needed, long expected) {
            if (needed > largeCapacity) {
                throw new LimitExceededException(
                        Limit.MAX_HEAP_PERCENT,
                        "The request needs more than the " + (largeCapacity >> 20)
                                + " MB of memory that one request may use."
                                + " Send fewer or shorter numbers, or give the service a larger heap.");
            }
            if (needed > bytes) {
                expect(expected);
            }
        }

        /** Holds this many bytes, or the most that one request can. */
        void expect(long expected) {
            long wanted = Math.max(bytes, Math.min(expected, largeCapacity));
            growTo(wanted, large || wanted > SMALL_BYTES);
        }

        /** Joins the large requests, whatever its memory. */
        void becomeLarge() {
            if (!large) {
                growTo(bytes, true);
            }
        }

        private void growTo(long wanted, boolean asLarge) {
            boolean needsProcessor = asLarge && !large && !sending;
            Claim claim =
                    new Claim(wanted - bytes, (asLarge ? wanted : 0) - (large ? bytes : 0), needsProcessor ? 1 : 0);
            if (!takeWithin(claim, 0)) {
                waitFor(claim);
            }
            bytes = wanted;
            large = asLarge;
            hasProcessor |= needsProcessor;
        }

        /** The check looks at the client's socket, so it runs between the waits, while the lock is free. */
        private void waitFor(Claim claim) {
            long giveUp = System.nanoTime() + patience.toNanos();
            try {
                if (waiting.incrementAndGet() > MAX_WAITING) {
                    throw UnavailableException.busy();
                }
                while (!takeWithin(claim, Math.min(giveUp - System.nanoTime(), NANOS_BETWEEN_CHECKS))) {
                    if (giveUp - System.nanoTime() <= 0) {
                        throw UnavailableException.busy();
                    }
                    stillWanted.run();
                }
            } finally {
                waiting.decrementAndGet();
            }
        }

        /** From now on the request goes at its client's pace, so it holds no processor and never takes one again. */
        void startSending() {
            sending = true;
            freeProcessor();
        }

        void freeProcessor() {
            if (hasProcessor) {
                hasProcessor = false;
                synchronized (Admission.this) {
                    freeProcessors++;
                    Admission.this.notifyAll();
                }
            }
        }

        @Override
        public void close() {
            freeProcessor();
            synchronized (Admission.this) {
                reserved -= bytes;
                reservedByLarge -= large ? bytes : 0;
                Admission.this.notifyAll();
            }
            bytes = 0;
        }
    }

    /** What a request wants beyond what it holds. */
    private record Claim(long bytes, long bytesForLarge, int processors) {}

    /** Grants the claim if there is room for it now, or after one wait of at most this long. */
    private synchronized boolean takeWithin(Claim claim, long nanos) {
        if (!hasRoomFor(claim)) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, nanos);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw UnavailableException.busy();
            }
            if (!hasRoomFor(claim)) {
                return false;
            }
        }
        reserved += claim.bytes();
        reservedByLarge += claim.bytesForLarge();
        freeProcessors -= claim.processors();
        return true;
    }

    private boolean hasRoomFor(Claim claim) {
        return reserved + claim.bytes() <= capacity
                && reservedByLarge + claim.bytesForLarge() <= largeCapacity
                && claim.processors() <= freeProcessors;
    }
}
