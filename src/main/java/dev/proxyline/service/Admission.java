package dev.proxyline.service;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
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
    private static final long NAP_NANOS = Duration.ofMillis(100).toNanos();

    private final long capacity;
    private final long largeCapacity;
    private final Duration patience;
    private int freeProcessors;
    private long reserved;
    private long reservedByLarge;
    private int waiting;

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
            long more = wanted - bytes;
            long moreForLarge = (asLarge ? wanted : 0) - (large ? bytes : 0);
            int processors = asLarge && !large ? 1 : 0;
            synchronized (Admission.this) {
                long giveUp = System.nanoTime() + patience.toNanos();
                while (reserved + more > capacity
                        || reservedByLarge + moreForLarge > largeCapacity
                        || processors > freeProcessors) {
                    nap(giveUp - System.nanoTime());
                    stillWanted.run();
                }
                reserved += more;
                reservedByLarge += moreForLarge;
                freeProcessors -= processors;
            }
            bytes = wanted;
            large = asLarge;
            hasProcessor |= processors > 0;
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

    private synchronized void nap(long nanosLeft) {
        if (nanosLeft <= 0 || waiting == MAX_WAITING) {
            throw UnavailableException.busy();
        }
        waiting++;
        try {
            TimeUnit.NANOSECONDS.timedWait(this, Math.min(nanosLeft, NAP_NANOS));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw UnavailableException.busy();
        } finally {
            waiting--;
        }
    }
}
