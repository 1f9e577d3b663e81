package dev.proxyline.service;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Shares the heap and the processors among requests. Each reserves memory before it allocates. A large one must also hold
 * one of a few slots, and cannot touch the last eighth of the memory, so small requests keep flowing past it. What is not
 * free is waited for briefly, by a bounded number of threads, and then refused.
 */
@Component
public final class Admission {

    private static final int MAX_WAITING = 16;

    private final long capacity;
    private final long largeCapacity;
    private final Duration patience;
    private int freeSlots;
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

    Admission(long capacity, int slots, Duration patience) {
        this.capacity = capacity;
        this.patience = patience;
        largeCapacity = capacity - capacity / 8;
        freeSlots = slots;
    }

    /** The most that one request can reserve. */
    long mostForOne() {
        return largeCapacity;
    }

    /** The bytes that requests hold now. */
    public synchronized long reservedBytes() {
        return reserved;
    }

    /** Raises a request's reservation from {@code held} to {@code wanted} bytes, and takes a slot as it becomes large. */
    synchronized void reserve(long held, long wanted, boolean large, boolean takeSlot) {
        if (wanted > largeCapacity) {
            throw new LimitExceededException(
                    Limit.MAX_HEAP_PERCENT,
                    "The request needs more than the " + (largeCapacity >> 20)
                            + " MB of memory that one request may use."
                            + " Send fewer or shorter numbers, or give the service a larger heap.");
        }
        long more = wanted - held;
        long moreForLarge = takeSlot ? wanted : large ? more : 0;
        await(() -> reserved + more <= capacity
                && reservedByLarge + moreForLarge <= largeCapacity
                && (!takeSlot || freeSlots > 0));
        reserved += more;
        reservedByLarge += moreForLarge;
        freeSlots -= takeSlot ? 1 : 0;
    }

    synchronized void release(long bytes, boolean large, boolean slot) {
        reserved -= bytes;
        reservedByLarge -= large ? bytes : 0;
        freeSlots += slot ? 1 : 0;
        notifyAll();
    }

    private synchronized void await(BooleanSupplier room) {
        long giveUp = System.nanoTime() + patience.toNanos();
        waiting++;
        try {
            while (!room.getAsBoolean()) {
                long left = giveUp - System.nanoTime();
                if (left <= 0 || waiting > MAX_WAITING) {
                    throw UnavailableException.busy();
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw UnavailableException.busy();
        } finally {
            waiting--;
        }
    }
}
