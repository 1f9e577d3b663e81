package dev.proxyline.model;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** A budget that limits time alone. */
final class Deadline implements Budget {

    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final long started = System.nanoTime();
    private final Duration limit;
    private long untilCheck;

    Deadline(Duration limit) {
        this.limit = limit;
    }

    @Override
    public void spend(long steps) {
        untilCheck -= steps;
        if (untilCheck < 0) {
            untilCheck = STEPS_BETWEEN_CHECKS;
            if (remaining().isNegative() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException(
                        "The work was stopped, which says nothing about whether there is a solution.");
            }
        }
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.of(remaining());
    }

    private Duration remaining() {
        return limit.minusNanos(System.nanoTime() - started);
    }

    @Override
    public void needProxies(long count) {}

    @Override
    public void needPieces(long count) {}

    @Override
    public void hold(long bytes) {}
}
