package dev.proxyline.testing;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Budget;
import java.util.concurrent.RejectedExecutionException;

/** A budget that counts, and stops nothing unless it is given a limit on steps. */
public class Meter implements Budget {

    private final long maxSteps;
    private long steps;
    private long pieces;

    public Meter() {
        this(Long.MAX_VALUE);
    }

    public Meter(long maxSteps) {
        this.maxSteps = maxSteps;
    }

    /** Refuses for a reason of its own, as the service does while other requests hold the processors. */
    public static Meter busyAfter(long steps) {
        return new Meter() {
            @Override
            public void spend(long more) {
                super.spend(more);
                if (steps() > steps) {
                    throw new RejectedExecutionException("busy");
                }
            }
        };
    }

    @Override
    public void spend(long more) {
        steps += more;
        if (steps > maxSteps) {
            throw new LimitExceededException(Limit.MAX_WORK, "Out of steps.");
        }
    }

    @Override
    public void needProxies(long count) {}

    @Override
    public void needPieces(long count) {
        pieces = Math.max(pieces, count);
    }

    @Override
    public void hold(long bytes) {}

    public long steps() {
        return steps;
    }

    /** The most that were held at once. */
    public long pieces() {
        return pieces;
    }
}
