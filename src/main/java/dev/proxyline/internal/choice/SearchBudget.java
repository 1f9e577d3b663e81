package dev.proxyline.internal.choice;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Budget;
import dev.proxyline.model.SearchEnd;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a search stops. A search runs its work in named phases, and reports its steps to {@link #spend} and its memory to
 * {@link #hold}. Within a phase, {@link #until} is the one way to stop a part of the work.
 *
 * <table>
 *   <caption>What ends each phase</caption>
 *   <tr><th>Phase<th>The search's time limit or effort<th>The caller's deadline, work or memory<th>A busy caller
 *   <tr><td>{@link #firstAnswer}<td>is ignored<td>is thrown<td>is thrown
 *   <tr><td>{@link #refineFirstAnswer}<td>is ignored<td>cuts the search short<td>is thrown
 *   <tr><td>{@link #improve}<td>cuts the search short<td>cuts the search short<td>cuts the search short
 *   <tr><td>{@link #tidyUp}<td>is ignored<td>cuts the search short<td>cuts the search short
 * </table>
 *
 * <p>So a poor answer is never given where asking again would get a sensible one. Once a search is cut short, it does no more than tidy
 * up, and {@link #end} says why. Work is stopped by an exception that never leaves this class's methods, so it must hand over
 * what it finds as it goes, as a rule to an {@link Incumbent}. Steps are counted, and not timed, so that methods can take turns in a
 * way that repeats.
 */
public final class SearchBudget implements Budget {

    private static final int STEPS_BETWEEN_CHECKS = 1024;

    /** A search ends this long before its caller's deadline, so that there is time to answer. */
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(1);

    /** How far past the time limit a first answer may still be refined. The rest of a second is left for checking it. */
    private static final Duration GRACE = Duration.ofMillis(300);

    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    /** Unwinds the work of one {@link #until}, or if that is null, of the whole phase. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient @Nullable BooleanSupplier condition;
        private final SearchEnd why;

        Stop(@Nullable BooleanSupplier condition, SearchEnd why, @Nullable RuntimeException refusal) {
            super(null, refusal, false, false);
            this.condition = condition;
            this.why = why;
        }

        RuntimeException forCaller() {
            return getCause() instanceof RuntimeException refusal
                    ? refusal
                    : new CancellationException(
                            "Time ran out before any arrangement was found, which says nothing about whether there is one.");
        }
    }

    private final long started = System.nanoTime();
    private final Budget caller;
    private final Duration timeLimit;
    private final Duration deadline;
    private final long effort;

    /** The conditions of the {@link #until}s that are running, outermost first. */
    private final List<BooleanSupplier> conditions = new ArrayList<>();

    private boolean improving;
    private long endOfEffort = Long.MAX_VALUE;
    private @Nullable Stop stop;
    private long steps;
    private long reportedSteps;
    private long bytes;
    private long reportedBytes;

    private SearchBudget(Duration timeLimit, long effort, Duration deadline, Budget caller) {
        this.caller = caller;
        this.timeLimit = timeLimit;
        this.effort = effort;
        this.deadline = deadline;
    }

    private static Duration deadlineWithin(Budget caller) {
        return caller.timeLeft()
                .map(left -> left.minus(Collections.min(List.of(TIME_TO_ANSWER, left.dividedBy(4)))))
                .orElse(FOREVER);
    }

    /** For a search that improves its first answer until this long after now. */
    public static SearchBudget forTime(Duration timeLimit, Budget caller) {
        return new SearchBudget(timeLimit, Long.MAX_VALUE, deadlineWithin(caller), caller);
    }

    /** For a search that improves its first answer for this many steps, and so always gives the same answer. */
    public static SearchBudget forEffort(long steps, Budget caller) {
        return new SearchBudget(FOREVER, steps, deadlineWithin(caller), caller);
    }

    /**
     * Runs work without which there is no answer.
     *
     * @throws RuntimeException whatever the caller's budget threw, or a {@link CancellationException} just before its deadline
     */
    public <T> T firstAnswer(Supplier<T> work) {
        try {
            return work.get();
        } catch (Stop stopped) {
            throw stopped.forCaller();
        }
    }

    /**
     * Runs work that turns a valid answer into a sensible one. A limit that would be met again cuts it short.
     *
     * @throws RuntimeException what the caller's budget threw because it was busy
     */
    public void refineFirstAnswer(Runnable work) {
        runUnlessCutShort(work);
        if (end() == SearchEnd.BUSY) {
            throw whyCutShort();
        }
    }

    /** Runs work that looks for better answers or for proofs, for as long as every limit allows. */
    public void improve(Runnable work) {
        if (endOfEffort == Long.MAX_VALUE && effort < Long.MAX_VALUE - steps) {
            endOfEffort = steps + effort;
        }
        improving = true;
        try {
            runUnlessCutShort(work);
        } finally {
            improving = false;
        }
    }

    /**
     * Runs a little work that makes the best answer presentable, even if the search's own time limit or effort has cut it short.
     * It is skipped once the caller's budget has refused.
     */
    public void tidyUp(long mostSteps, Runnable work) {
        Stop earlier = stop;
        if (end() == SearchEnd.TIME_LIMIT || end() == SearchEnd.FIXED_EFFORT) {
            stop = null;
        }
        runUnlessCutShort(() -> attempt(mostSteps, work));
        stop = earlier == null ? stop : earlier;
    }

    /** Runs work that an answer can do without, even after the search. Nothing comes of it if the caller's budget or deadline stops it. */
    public <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(withOwnMemory(work));
        } catch (Stop stopped) {
            return Optional.empty();
        }
    }

    private void runUnlessCutShort(Runnable work) {
        try {
            if (stop == null) {
                work.run();
            }
        } catch (Stop stopped) {
            stop = stopped;
        }
    }

    /** Why the search was cut short, or {@link SearchEnd#FINISHED} if it has not been. */
    public SearchEnd end() {
        return stop == null ? SearchEnd.FINISHED : stop.why;
    }

    /** What to throw for a search that was cut short with nothing to show. */
    public RuntimeException whyCutShort() {
        return Objects.requireNonNull(stop, "The search ended without an outcome")
                .forCaller();
    }

    /** Whether the time limit is so far past that a first answer should leave out whatever it can do without. */
    public boolean isOverdue() {
        return elapsed().minus(GRACE).compareTo(timeLimit) > 0;
    }

    /** False while a first answer has used a third of the time to the caller's deadline. Judging and checking it may take the rest. */
    public boolean hasAmpleTime() {
        return improving || elapsed().compareTo(deadline.dividedBy(3)) < 0;
    }

    /** Whether either the time limit or the deadline leaves no time for what a first answer can do without. */
    public boolean mustHurry() {
        return isOverdue() || !hasAmpleTime();
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** The steps of the whole search so far. */
    public long steps() {
        return steps;
    }

    /**
     * Within a phase, runs work until it ends or a condition holds, and says whether it ended. The condition is tested about
     * every thousand steps, and at each {@link #checkConditions}. Calls may nest.
     */
    public boolean until(BooleanSupplier condition, Runnable work) {
        conditions.add(condition);
        try {
            work.run();
            return true;
        } catch (Stop stopped) {
            if (!condition.equals(stopped.condition)) {
                throw stopped;
            }
            return false;
        } finally {
            conditions.remove(conditions.size() - 1);
        }
    }

    /** Stops the work at once if the condition of an {@link #until} holds. */
    public void checkConditions() {
        for (BooleanSupplier condition : conditions) {
            if (condition.getAsBoolean()) {
                throw new Stop(condition, SearchEnd.FINISHED, null);
            }
        }
    }

    /** As {@link #until} this many steps have passed. The work's memory is for its own use, and counts as free afterwards. */
    public boolean attempt(long mostSteps, Runnable work) {
        long stepsBefore = steps;
        return withOwnMemory(() -> until(() -> steps - stepsBefore > mostSteps, work));
    }

    /** Within a phase, runs work whose memory is for its own use, and counts as free afterwards. */
    public void withOwnMemory(Runnable work) {
        attempt(Long.MAX_VALUE, work);
    }

    /** The same for work that has a result. */
    public <T> T withOwnMemory(Supplier<T> work) {
        long bytesBefore = bytes;
        try {
            return work.get();
        } finally {
            bytes = bytesBefore;
        }
    }

    /**
     * For building something that is kept for the whole search, within a phase. What ends that phase stops it too, but no running
     * {@link #attempt} stops it, pays for it or frees it.
     */
    public Budget forKeeping() {
        SearchBudget apart =
                new SearchBudget(timeLimit.minus(elapsed()), Long.MAX_VALUE, deadline.minus(elapsed()), caller);
        apart.improving = improving;
        return apart;
    }

    @Override
    public void spend(long more) {
        steps += more;
        if (steps - reportedSteps >= STEPS_BETWEEN_CHECKS) {
            checkOwnLimits();
            ask(() -> caller.spend(steps - reportedSteps));
            reportedSteps = steps;
            checkConditions();
        }
    }

    private void checkOwnLimits() {
        Duration elapsed = elapsed();
        if (elapsed.compareTo(deadline) > 0) {
            throw new Stop(null, SearchEnd.DEADLINE, null);
        }
        if (improving && elapsed.compareTo(timeLimit) > 0) {
            throw new Stop(null, SearchEnd.TIME_LIMIT, null);
        }
        if (improving && steps > endOfEffort) {
            throw new Stop(null, SearchEnd.FIXED_EFFORT, null);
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

    /**
     * For checking what the search finds, within a phase. Only a refusal by the caller's budget stops such a check, and its steps
     * and memory are not the search's.
     */
    public SearchBudget forChecking() {
        return new SearchBudget(FOREVER, Long.MAX_VALUE, FOREVER, caller);
    }

    private void ask(Runnable request) {
        try {
            request.run();
        } catch (RuntimeException refusal) {
            throw new Stop(null, reasonFor(refusal), refusal);
        }
    }

    /** Any exception but the three that {@link Budget} names is a fault, and is thrown on. */
    private SearchEnd reasonFor(RuntimeException refusal) {
        if (refusal instanceof LimitExceededException exceeded) {
            return exceeded.limit() == Limit.MAX_WORK ? SearchEnd.WORK_LIMIT : SearchEnd.MEMORY_LIMIT;
        }
        if (!(refusal instanceof CancellationException || refusal instanceof RejectedExecutionException)) {
            throw refusal;
        }
        if (caller.timeLeft().filter(Duration::isNegative).isPresent()) {
            return SearchEnd.DEADLINE;
        }
        return refusal instanceof CancellationException ? SearchEnd.INTERRUPTED : SearchEnd.BUSY;
    }
}
