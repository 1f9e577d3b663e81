package dev.proxyline.model;

import dev.proxyline.internal.model.LimitExceededException;
import java.time.Duration;
import java.util.Optional;

/**
 * What a computation may use. Algorithms report to it from their long loops, and it stops them with an unchecked
 * exception when time, work or memory runs out. Being stopped is therefore never mistaken for "no solution".
 *
 * <p>A search answers with its best so far when it is stopped by a {@link LimitExceededException}, a
 * {@link java.util.concurrent.CancellationException}, or a {@link java.util.concurrent.RejectedExecutionException} for "busy".
 * Any other exception goes to its caller.
 */
public interface Budget {

    /** Never stops the work, not even when its thread is interrupted. */
    Budget UNLIMITED = steps -> {};

    /**
     * A budget that runs out this long from now, or when its thread is interrupted. It then throws
     * {@link java.util.concurrent.CancellationException}.
     */
    static Budget ofTime(Duration limit) {
        return new Deadline(limit);
    }

    /**
     * A budget without limits that stops long work when its thread is interrupted, by throwing
     * {@link java.util.concurrent.CancellationException}. The thread stays marked as interrupted.
     */
    static Budget untilInterrupted() {
        return new Deadline(null);
    }

    /** How long until this budget stops the work, if it limits time. A search can use that to stop first, and answer. */
    default Optional<Duration> timeLeft() {
        return Optional.empty();
    }

    /** Reports work done; a step is about one candidate looked at. */
    void spend(long steps);

    /** Announces an arrangement of at least this many proxies. */
    default void needProxies(long count) {}

    /** Announces that this many pieces of feasibility sets are held at once. */
    default void needPieces(long count) {}

    /** Announces this much more memory, kept until the end. */
    default void hold(long bytes) {}
}
