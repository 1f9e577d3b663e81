package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Shares the heap and the processors among requests. Each reserves memory before it allocates, and runs in one of three
 * {@linkplain Lane lanes}, so that few threads compete for the processors however many clients there are. Large requests cannot touch
 * the last eighth of the memory, so small ones keep flowing past them.
 *
 * <p>What is not free is waited for in one queue. Overload is met at the door, where waiting costs nothing. A refusal does
 * cost, as its client sends the body again. So a request waits on for as long as the large lane moves, and only briefly if it does not.
 */
@Component
public final class Admission {

    /** Where a request runs. The size of its body picks the first lane, and it moves on when it proves to need more. */
    private enum Lane {
        /** It leaves this lane before it waits for another, as a short body does not show how much work it means. */
        SMALL(8),
        /** It keeps its place while it waits for the large lane, so that the next of its kind waits at the door. */
        MEDIUM(2),
        LARGE(1);

        private final int placesPerProcessor;

        Lane(int placesPerProcessor) {
            this.placesPerProcessor = placesPerProcessor;
        }
    }

    private static final long MEDIUM_FROM_BYTES = 384 << 10;
    private static final long LARGE_FROM_BYTES = 4 << 20;

    /** Hundreds may wait, and each check wakes a thread. */
    private static final long NANOS_BETWEEN_CHECKS = Duration.ofSeconds(1).toNanos();

    private final long capacity;
    private final long largeCapacity;
    private final long patience;
    private final Map<Lane, Integer> freePlaces = new EnumMap<>(Lane.class);
    private final Deque<Claim> queue = new ArrayDeque<>();
    private long reserved;
    private long reservedByLarge;

    /** When a request last left the large lane. */
    private volatile long lastMove = System.nanoTime();

    @Autowired
    Admission(Limits limits) {
        this(
                Runtime.getRuntime().maxMemory() / 100 * limits.maxHeapPercent(),
                Runtime.getRuntime().availableProcessors(),
                limits.admissionWait());
    }

    Admission(long capacity, int processors, Duration patience) {
        this.capacity = capacity;
        this.patience = patience.toNanos();
        largeCapacity = capacity - capacity / 8;
        for (Lane lane : Lane.values()) {
            freePlaces.put(lane, processors * lane.placesPerProcessor);
        }
    }

    /** The bytes that requests hold now. */
    public synchronized long reservedBytes() {
        return reserved;
    }

    /** How many processors no large request holds now. */
    public synchronized int freeProcessors() {
        return freePlaces.getOrDefault(Lane.LARGE, 0);
    }

    /**
     * A reservation that holds nothing yet.
     *
     * @param longestWait how long it waits at most for a large lane that keeps moving
     * @param stillWanted runs now and then while it waits, and may throw
     */
    Reservation open(Duration longestWait, Runnable stillWanted) {
        return new Reservation(longestWait, stillWanted);
    }

    /** What a request holds or wants: memory, whether that counts as a large request's, and a place in a lane. */
    private record Share(
            long bytes, boolean isLarge, @Nullable Lane lane) {
        static final Share NOTHING = new Share(0, false, null);

        long largeBytes() {
            return isLarge ? bytes : 0;
        }
    }

    private record Claim(Reservation by, Share wanted, CountDownLatch granted) {}

    /** What one request holds. One thread uses it. */
    final class Reservation implements AutoCloseable {

        private final long longestWait;
        private final Runnable stillWanted;

        /** Another thread sets this when it grants a claim. */
        private volatile Share held = Share.NOTHING;

        private Reservation(Duration longestWait, Runnable stillWanted) {
            this.longestWait = longestWait.toNanos();
            this.stillWanted = stillWanted;
        }

        /** Comes in at the door with this many bytes, or the most that one request can have. It gives up what it held before. */
        void enter(long expected) {
            close();
            Lane lane =
                    expected > LARGE_FROM_BYTES ? Lane.LARGE : expected > MEDIUM_FROM_BYTES ? Lane.MEDIUM : Lane.SMALL;
            obtain(new Share(Math.min(expected, largeCapacity), lane == Lane.LARGE, lane), patience);
        }

        /** Makes sure of {@code needed} bytes. If that takes more, it holds up to {@code expected}, to ask less often. */
        void cover(long needed, long expected) {
            if (needed > largeCapacity) {
                throw new LimitExceededException(
                        Limit.MAX_HEAP_PERCENT,
                        "The request needs more than the " + (largeCapacity >> 20)
                                + " MB of memory that one request may use."
                                + " Memory grows with the people, with the pairs of a voter and someone who may be chosen, with the seats where votes are equal, and with any long numbers."
                                + " Send less of those, or give the service a larger heap.");
            }
            if (needed > held.bytes()) {
                grow(Math.min(expected, largeCapacity), expected > LARGE_FROM_BYTES);
            }
        }

        /** Joins the large requests, whatever its memory. */
        void becomeLarge() {
            if (!held.isLarge()) {
                grow(held.bytes(), true);
            }
        }

        private void grow(long bytes, boolean isLarge) {
            Share wanted = isLarge && !held.isLarge()
                    ? new Share(bytes, true, Lane.LARGE)
                    : new Share(bytes, held.isLarge(), held.lane());
            obtain(wanted, patience);
        }

        /** Makes way for other small requests. Its work is done, so it waits however long that takes. */
        void leaveSmallLane() {
            if (held.lane() == Lane.SMALL) {
                obtain(new Share(held.bytes(), false, Lane.MEDIUM), Long.MAX_VALUE);
            }
        }

        /** From now on it goes at its client's pace, so it keeps no place, and none of the memory that small requests rely on. */
        void leaveLanes() {
            obtain(new Share(held.bytes(), true, null), patience);
        }

        /** Waits for {@code least} nanoseconds if need be, and for up to the longest wait while the large lane moves. */
        private void obtain(Share wanted, long least) {
            Claim claim = new Claim(this, wanted, new CountDownLatch(1));
            submit(claim);
            long since = System.nanoTime();
            try {
                for (long left = least;
                        !claim.granted().await(Math.min(left, NANOS_BETWEEN_CHECKS), TimeUnit.NANOSECONDS); ) {
                    left = Math.max(least, Math.min(longestWait, lastMove - since + patience))
                            - (System.nanoTime() - since);
                    if (left <= 0 && withdraw(claim)) {
                        throw UnavailableException.busy();
                    }
                    stillWanted.run();
                }
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw UnavailableException.busy();
            } finally {
                if (claim.granted().getCount() > 0) {
                    withdraw(claim);
                }
            }
        }

        @Override
        public void close() {
            release(this);
        }
    }

    /** Grants the claim at once, or puts it into the queue. */
    private synchronized void submit(Claim claim) {
        Share held = claim.by().held;
        if (!grant(claim)) {
            if (held.lane() == Lane.LARGE) {
                // Its processor stands idle while it waits for memory.
                queue.addFirst(claim);
            } else {
                queue.addLast(claim);
            }
            if (held.lane() == Lane.SMALL) {
                assign(claim.by(), new Share(held.bytes(), false, null));
            }
        }
        if (held.lane() != null && held.lane() != claim.by().held.lane()) {
            serveQueue();
        }
    }

    /** False if the claim has been granted meanwhile. */
    private synchronized boolean withdraw(Claim claim) {
        return queue.remove(claim);
    }

    private synchronized void release(Reservation reservation) {
        if (reservation.held.bytes() > 0) {
            assign(reservation, Share.NOTHING);
            serveQueue();
        }
    }

    /** Grants all that fit, the earliest first. A claim that changes lanes frees a place, which one before it may want. */
    private void serveQueue() {
        for (boolean again = true; again; ) {
            again = queue.removeIf(this::grant);
        }
    }

    private boolean grant(Claim claim) {
        Share held = claim.by().held;
        Share wanted = claim.wanted();
        Lane lane = wanted.lane();
        // Small requests that wait for the large lane must leave it memory to work with.
        boolean isDoorShut = held.bytes() == 0 && !wanted.isLarge() && reserved - reservedByLarge > capacity / 4;
        boolean fits = !isDoorShut
                && (lane == null || lane == held.lane() || freePlaces.getOrDefault(lane, 0) > 0)
                && reserved + wanted.bytes() - held.bytes() <= capacity
                && reservedByLarge + wanted.largeBytes() - held.largeBytes() <= largeCapacity;
        if (fits) {
            assign(claim.by(), wanted);
            claim.granted().countDown();
        }
        return fits;
    }

    private void assign(Reservation reservation, Share share) {
        Share before = reservation.held;
        reserved += share.bytes() - before.bytes();
        reservedByLarge += share.largeBytes() - before.largeBytes();
        if (before.lane() != null) {
            freePlaces.merge(before.lane(), 1, Integer::sum);
        }
        if (share.lane() != null) {
            freePlaces.merge(share.lane(), -1, Integer::sum);
        }
        if (before.lane() == Lane.LARGE && share.lane() != Lane.LARGE) {
            lastMove = System.nanoTime();
        }
        reservation.held = share;
    }
}
