package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves a lower bound on the loss. It keeps the subproblems that may still hold a better committee than the best. It raises the
 * bound of one, and then drops or splits it. This is step 7 of this package's argument.
 */
public final class BranchAndBound {

    /** While the pending subproblems take less memory than this, any of them may be the next. */
    private static final long ROOM_FOR_CHOICE = 100_000_000;

    private final MedianProblem problem;
    private final int seats;
    private final Standings standings;
    private final Budget budget;
    private final RoundedAim loss;
    private final Recorder recorder;
    private final Tightener tightener;
    private final List<Subproblem> pending = new ArrayList<>();
    private final Subproblem root;
    private @Nullable Splitter splitter;
    private int mostPending;

    /**
     * Begins with all committees, and the standings' best.
     *
     * @param descend is handed promising committees, each with the sites that are worth trying in it
     * @param numbersToKeep how long a {@link #certificate} may be; 0 if none is wanted
     */
    public BranchAndBound(
            MedianProblem problem,
            Standings standings,
            BiConsumer<int[], int[]> descend,
            long numbersToKeep,
            SearchBudget budget) {
        this.problem = problem;
        this.standings = standings;
        this.budget = budget;
        seats = standings.best().sites().size();
        loss = standings.aims().loss();
        root = new Subproblem(problem, loss, standings.best().siteArray());
        recorder = new Recorder(root.branch, numbersToKeep, budget);
        tightener = new Tightener(problem, standings, descend, recorder, budget);
        pending.add(root);
    }

    /** The sites that a better committee than the best may hold, or while those are too many the shortlist. */
    public int[] promisingSites() {
        Shortlist shortlist = standings.shortlist();
        return root.remaining().length > shortlist.room() ? shortlist.sites() : root.remaining();
    }

    public boolean isExhausted() {
        return pending.isEmpty();
    }

    /** Works on one subproblem. It stays pending until it is dealt with, so the budget may stop this at any point. */
    public void advance() {
        Subproblem part = next();
        try {
            if (tightener.isOpen(part) && tightener.tighten(part)) {
                return;
            }
            if (tightener.isOpen(part)) {
                split(part);
            } else if (part.branch.bound < tightener.cutoff()) {
                judge(part);
            }
            pending.remove(part);
        } finally {
            publishBound();
        }
    }

    /**
     * The newest takes the least memory and time in all. With equal votes there is often no time for all, and so it is the one with
     * the least bound, which is what the answer will report.
     */
    private Subproblem next() {
        budget.spend(1 + pending.size() / 8);
        Subproblem next = pending.get(pending.size() - 1);
        if (problem.equalVotes() && pending.size() * bytesOfASubproblem() < ROOM_FOR_CHOICE) {
            for (Subproblem other : pending) {
                next = other.branch.bound <= next.branch.bound ? other : next;
            }
        }
        return next;
    }

    private long bytesOfASubproblem() {
        return 8L * problem.voters() + 5L * problem.sites() + 256;
    }

    private void split(Subproblem part) {
        if (pending.size() > mostPending) {
            budget.hold(bytesOfASubproblem());
            mostPending++;
        }
        if (splitter == null) {
            splitter = new Splitter(problem, loss, root.remaining(), tightener.seatedParts(), budget);
        }
        Branch.Split split = splitter.choose(part, tightener.seatedParts(), tightener.cutoff());
        Subproblem fewer = part.half(split, false, seats);
        Subproblem more = part.half(split, true, seats);
        recorder.split(part.branch, fewer.branch, more.branch);
        pending.add(fewer);
        pending.add(more);
    }

    private void judge(Subproblem part) {
        if (part.remaining().length >= seats) {
            standings.offerPolished(IntStream.of(part.remaining())
                    .filter(site -> part.openCount() < seats || part.isOpen(site))
                    .toArray());
        }
        part.branch.isJudged = true;
    }

    private void publishBound() {
        Incumbent<Seating, Rational> incumbent = standings.incumbent();
        long least = pending.stream().mapToLong(part -> part.branch.bound).min().orElse(Long.MAX_VALUE);
        if (incumbent.hasAnswer()) {
            incumbent.raiseLowerBound(least >= tightener.cutoff() ? incumbent.loss() : loss.leastExact(least));
        } else if (!pending.isEmpty()) {
            incumbent.raiseLowerBound(loss.leastExact(least));
        }
    }

    /** Whether more work could give a stronger {@link #certificate}. */
    public boolean mayCertifyMore() {
        return problem.hasWeakBound()
                ? pending.contains(root)
                : pending.stream().anyMatch(part -> part.branch.isKept);
    }

    /**
     * What has been proved so far. A checker knows nothing of shares, nor of voters who follow a dearer site. With those it would
     * find the leaves' committees better than they are, so only the root is of use.
     */
    public Certificate certificate() {
        return recorder.certificate(loss, tightener.unit(), standings.best().loss(), problem.hasWeakBound());
    }
}
