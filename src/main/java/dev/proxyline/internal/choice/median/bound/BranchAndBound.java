package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves a lower bound on the loss. It keeps the subproblems that may still hold a better committee than the best, and works on
 * the newest: it raises that one's bound by the {@link Relaxation}, and drops it or splits it on one site. This is step 7 of this package's argument.
 */
public final class BranchAndBound {

    /** The ascent is judged after each round of so many steps. It goes on if the round closed this part of the gap. */
    private record Patience(int steps, double part) {}

    private static final Patience AT_THE_ROOT = new Patience(40, 0.02);
    private static final Patience IN_A_BRANCH = new Patience(12, 0.2);
    private static final int BRANCHES_BETWEEN_DESCENTS = 30;

    private final MedianProblem problem;
    private final int seats;
    private final Standings standings;
    private final BiConsumer<int[], int[]> descend;
    private final Budget budget;
    private final RoundedAim loss;
    private final VolumeAscent ascent;
    private final Deque<Subproblem> pending = new ArrayDeque<>();
    private final Subproblem root;
    private @Nullable Twins twins;
    private int branches;
    private long heldBytes;

    /**
     * Prepares the lists of near sites.
     *
     * @param descend is handed promising committees, each with the sites that are worth trying in it
     */
    public BranchAndBound(
            MedianProblem problem,
            int seats,
            Standings standings,
            NearSites near,
            BiConsumer<int[], int[]> descend,
            Budget budget) {
        this.problem = problem;
        this.seats = seats;
        this.standings = standings;
        this.descend = descend;
        this.budget = budget;
        loss = standings.aims().loss();
        root = new Subproblem(
                problem, near, Multipliers.from(problem, loss, standings.best().siteArray()));
        heldBytes = near.bytes();
        budget.hold(64L * problem.voters() + 32L * problem.sites());
        ascent = new VolumeAscent(problem, new Relaxation(problem, loss, seats, budget), near, seats);
        pending.push(root);
    }

    /** The sites that a better committee than the best may hold. */
    public int[] promisingSites() {
        return root.remaining();
    }

    public boolean isExhausted() {
        return pending.isEmpty();
    }

    /** Works on one subproblem. It stays pending until it is dealt with, so the budget may stop this at any point. */
    public void advance() {
        Subproblem part = pending.element();
        try {
            raiseBound(part, part.equals(root) ? AT_THE_ROOT : IN_A_BRANCH);
            List<Subproblem> halves = List.of();
            if (part.bound < cutoff() && part.leavesAChoiceOf(seats)) {
                halves = split(part);
            } else if (part.bound < cutoff() && part.remaining().length >= seats) {
                standings.offerPolished(IntStream.of(part.remaining())
                        .filter(site -> part.openCount() < seats || part.isOpen(site))
                        .toArray());
            }
            pending.pop();
            halves.forEach(pending::push);
        } finally {
            publishBound();
        }
    }

    /** A subproblem whose bound reaches this holds nothing better than the best acceptable committee. */
    private long cutoff() {
        return standings.incumbent().hasAnswer()
                ? loss.provingAtLeast(standings.best().loss())
                : Long.MAX_VALUE;
    }

    private void raiseBound(Subproblem part, Patience patience) {
        ascent.start(part);
        double gapBefore = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            long cutoff = cutoff();
            long target = loss.provingMoreThan(standings.best().loss());
            for (int step = 0; step < patience.steps(); step++) {
                if (part.bound >= cutoff || !part.leavesAChoiceOf(seats)) {
                    return;
                }
                narrowLists(part);
                ascent.step(part, target, cutoff);
            }
            part.multipliers = ascent.bestMultipliers();
            if (part.leavesAChoiceOf(seats)
                    && (part.equals(root) || (round == 0 && ++branches % BRANCHES_BETWEEN_DESCENTS == 0))) {
                descend.accept(ascent.likeliestCommittee(part), part.remaining());
            }
            double gap = (double) target - (double) ascent.bestBound();
            if (gap <= 0 || gap >= gapBefore * (1 - patience.part())) {
                return;
            }
            gapBefore = gap;
        }
    }

    /** Once a good part of the listed sites is closed, shorter lists pay for themselves. */
    private void narrowLists(Subproblem part) {
        if (10L * part.remaining().length > 7L * part.near.siteCount()) {
            return;
        }
        // The new lists are at most as long as the old ones.
        holdAtLeast(part.bytesOfLists + part.near.bytes());
        part.near = part.near.narrowedTo(part, budget);
        part.bytesOfLists = (part.equals(root) ? 0 : part.bytesOfLists) + part.near.bytes();
    }

    private void holdAtLeast(long bytesOfLists) {
        long needed = bytesOfLists + pending.size() * (8L * problem.voters() + 5L * problem.sites());
        if (needed > heldBytes) {
            budget.hold(needed - heldBytes);
            heldBytes = needed;
        }
    }

    /** Without a site, and with it. The second is tried first. */
    private List<Subproblem> split(Subproblem part) {
        holdAtLeast(part.bytesOfLists);
        if (twins == null) {
            twins = new Twins(problem, root.remaining(), budget);
        }
        int site = ascent.mostDoubtfulSite(part);
        Subproblem without = new Subproblem(part);
        Subproblem with = new Subproblem(part);
        with.open(site);
        // A committee that has an undecided twin in place of the site is no better than one in the other half.
        twins.of(site).stream().filter(part::isUndecided).forEach(without::close);
        return List.of(without, with);
    }

    private void publishBound() {
        Incumbent<Seating, Rational> incumbent = standings.incumbent();
        long least = pending.stream().mapToLong(part -> part.bound).min().orElse(Long.MAX_VALUE);
        if (incumbent.hasAnswer()) {
            incumbent.raiseLowerBound(least >= cutoff() ? incumbent.loss() : loss.leastExact(least));
        } else if (!pending.isEmpty()) {
            incumbent.raiseLowerBound(loss.leastExact(least));
        }
    }
}
