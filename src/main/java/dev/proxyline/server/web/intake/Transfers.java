package dev.proxyline.server.web.intake;

import dev.proxyline.server.service.Limits;
import jakarta.servlet.AsyncContext;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What uploads and answers on their way share: the disk, the memory of their buffers, and the threads that write long
 * answers down. When one of these runs out, the clients that have stalled lose their place, and not those that come next.
 */
final class Transfers {

    /** Each holds buffers on the heap, and one connection of HTTP/2 can open a hundred. */
    private static final int MOST_TRANSFERS = 1000;

    /** A transfer that has not moved for this long has stalled. */
    private static final long STALLED_NANOS = Duration.ofSeconds(2).toNanos();

    private static final int MOST_LONG_WRITERS = 16;
    private static final int MOST_WAITING_WRITERS = 16;

    private final Limits limits;
    private final AtomicLong freeSpool;
    private final Set<Transfer> open = new HashSet<>();
    private final Semaphore longWriters = new Semaphore(MOST_LONG_WRITERS, true);
    private final AtomicInteger waitingWriters = new AtomicInteger();

    Transfers(Limits limits) {
        this.limits = limits;
        freeSpool = new AtomicLong(limits.spoolSize().toBytes());
    }

    /** Starts the clock of a transfer. If there are too many, the one that has been silent for longest is dismissed. */
    synchronized Transfer open(AsyncContext async, Body body) {
        async.setTimeout(limits.transferTimeout().toMillis());
        if (open.size() >= MOST_TRANSFERS) {
            Transfer stillest = Collections.min(open, Comparator.comparingLong(Transfer::lastProgress));
            open.remove(stillest);
            stillest.dismiss();
        }
        Transfer transfer = new Transfer(async, body);
        open.add(transfer);
        return transfer;
    }

    /** Must be called before the transfer's request ends, as Tomcat then reuses it for another client. */
    synchronized void close(Transfer transfer) {
        open.remove(transfer);
    }

    /** Takes room on disk if there is any. If not, stalled transfers are dismissed, so that a second try finds some. */
    boolean takeSpool(long bytes) {
        if (freeSpool.addAndGet(-bytes) >= 0) {
            return true;
        }
        freeSpool.addAndGet(bytes);
        dismissStalledOnDisk();
        return false;
    }

    void returnSpool(long bytes) {
        freeSpool.addAndGet(bytes);
    }

    private synchronized void dismissStalledOnDisk() {
        long now = System.nanoTime();
        for (Transfer transfer : open) {
            if (now - transfer.lastProgress() > STALLED_NANOS && transfer.holdsDisk()) {
                transfer.dismiss();
            }
        }
    }

    /** Whether this thread may go on to write a long answer. If so, it must call {@link #finishLongAnswer}. */
    boolean startLongAnswer() {
        try {
            return waitingWriters.incrementAndGet() <= MOST_WAITING_WRITERS
                    && longWriters.tryAcquire(limits.admissionWait().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waitingWriters.decrementAndGet();
        }
    }

    void finishLongAnswer() {
        longWriters.release();
    }
}
