package dev.proxyline.model;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A budget that stops work when its thread is interrupted, or when its time limit, if it has one, has passed. */
final class Deadline implements Budget {

    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final long started = System.nanoTime();
    private final @Nullable Duration limit;
    private long untilCheck;

    Deadline(@Nullable Duration limit) {
        // Without a limit, a short question is answered even on an interrupted thread.
        untilCheck = limit == null ? STEPS_BETWEEN_CHECKS : 0;
        this.limit = limit;
    }

    @Override
    public void spend(long steps) {
        untilCheck -= steps;
        if (untilCheck < 0) {
            untilCheck = STEPS_BETWEEN_CHECKS;
            if (timeLeft().filter(Duration::isNegative).isPresent()
                    || Thread.currentThread().isInterrupted()) {
                throw new CancellationException(
                        "The work was stopped, which says nothing about whether there is a solution.");
            }
        }
    }

    @Override
    public Optional<Duration> timeLeft() {
        return Optional.ofNullable(limit).map(time -> time.minusNanos(System.nanoTime() - started));
    }
}
