package dev.proxyline.plane.search;

import dev.proxyline.model.Budget;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The budget of one search. It counts steps, so that methods can take turns in a way that repeats, and it ends the search with
 * {@link Stopped} when the time is up or the caller's budget refuses.
 */
public final class SearchBudget implements Budget {

    /** Ends a search, whose best answer so far still stands. Its cause is the refusal of the caller's budget, if that was why. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped(@Nullable RuntimeException cause) {
            super(cause);
        }
    }

    /** Ends one {@link #attempt}. */
    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int STEPS_BETWEEN_CHECKS = 1024;
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(1);

    private final long started = System.nanoTime();
    private final Budget caller;
    private final Duration wanted;
    private Duration limit;
    private long steps;
    private long reportedSteps;
    private long endOfAttempt = Long.MAX_VALUE;
    private long bytes;
    private long reportedBytes;

    /** The search always ends a little before the caller's time does. The wanted limit only applies after {@link #hurry}. */
    public SearchBudget(Duration wanted, Budget caller) {
        this.caller = caller;
        this.wanted = wanted;
        limit = caller.timeLeft()
                .map(left -> left.minus(shorter(TIME_TO_ANSWER, left.dividedBy(4))))
                .orElse(ChronoUnit.FOREVER.getDuration());
    }

    private static Duration shorter(Duration first, Duration second) {
        return first.compareTo(second) < 0 ? first : second;
    }

    /** Announces that the search has had its chance of a first sensible answer, and may now be cut short at the wanted limit. */
    void hurry() {
        limit = shorter(limit, wanted);
    }

    long steps() {
        return steps;
    }

    /** Runs work for at most this many steps. Whatever memory it announced counts as free afterwards. Attempts do not nest. */
    void attempt(long mostSteps, Runnable work) {
        long bytesBefore = bytes;
        endOfAttempt = steps + mostSteps;
        try {
            work.run();
        } catch (OutOfSteps unfinished) {
            // The work has handed over whatever it found.
        } finally {
            endOfAttempt = Long.MAX_VALUE;
            bytes = bytesBefore;
        }
    }

    @Override
    public void spend(long more) {
        steps += more;
        if (steps - reportedSteps >= STEPS_BETWEEN_CHECKS) {
            if (limit.minusNanos(System.nanoTime() - started).isNegative()) {
                throw new Stopped(null);
            }
            ask(() -> caller.spend(steps - reportedSteps));
            reportedSteps = steps;
            if (steps > endOfAttempt) {
                throw new OutOfSteps();
            }
        }
    }

    @Override
    public void hold(long more) {
        bytes += more;
        if (bytes > reportedBytes) {
            ask(() -> caller.hold(bytes - reportedBytes));
            reportedBytes = bytes;
        }
    }

    @Override
    public void needProxies(long count) {
        ask(() -> caller.needProxies(count));
    }

    @Override
    public void needPieces(long count) {
        ask(() -> caller.needPieces(count));
    }

    /** For checking what the search finds: no time limit of its own, but a refusal still ends the search with {@link Stopped}. */
    public Budget forChecking() {
        return new SearchBudget(caller);
    }

    private SearchBudget(Budget caller) {
        this.caller = caller;
        wanted = ChronoUnit.FOREVER.getDuration();
        limit = wanted;
    }

    private static void ask(Runnable request) {
        try {
            request.run();
        } catch (RuntimeException refusal) {
            throw new Stopped(refusal);
        }
    }
}
