package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The committees of one {@link Branch}: they hold all the open sites and none of the closed ones, and give each of some clusters of
 * sites a number of seats within its limits.
 */
final class Subproblem {

    /** The least and the most seats of a cluster. Any two clusters are nested or apart. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one, and lists would box every number.
    record Limit(int[] sites, int min, int max, int depth) {}

    private static final byte UNDECIDED = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    final Branch branch;

    /** From the least cluster to the greatest. Each limits only one way, and knows how many splits are above its own. */
    final List<Limit> limits;

    /** The number of splits above. */
    final int depth;

    /** Where to begin looking for a better bound. Subproblems share them, so they are replaced and never changed. */
    double[] multipliers;

    /** How often all its sites have been priced. */
    int passes;

    private final byte[] states;
    private int[] remaining;
    private boolean remainingIsStale;
    private int openCount;

    /** All committees. Each voter's multiplier starts at their cost in a known one, which is near what the best will be. */
    Subproblem(MedianProblem problem, RoundedAim loss, int[] known) {
        branch = new Branch(null, null);
        limits = List.of();
        depth = 0;
        states = new byte[problem.sites()];
        remaining = IntStream.range(0, states.length).toArray();
        problem.fixed().stream().forEach(this::open);
        multipliers = new double[problem.voters() + 2 * problem.quotas().size()];
        problem.preferences().rowsFor(known).forEach((voter, keys) -> {
            long least = Long.MAX_VALUE;
            for (int key : keys) {
                least = Math.min(least, loss.cost(voter, key));
            }
            multipliers[voter] = (double) least;
        });
    }

    private Subproblem(Subproblem parent, Branch branch, List<Limit> limits, int depth) {
        this.branch = branch;
        this.limits = limits;
        this.depth = depth;
        states = parent.states.clone();
        remaining = parent.remaining();
        openCount = parent.openCount;
        multipliers = parent.multipliers;
    }

    /** The committees that give the split's sites more than its most, or the others. */
    Subproblem half(Branch.Split split, boolean more, int seats) {
        List<Limit> all = new ArrayList<>(limits);
        if (split.sites().size() > 1) {
            int[] sites = split.sites().stream().mapToInt(Integer::intValue).toArray();
            all.add(new Limit(sites, more ? split.most() + 1 : 0, more ? seats : split.most(), depth));
            all.sort(Comparator.comparingInt(limit -> limit.sites().length));
        }
        Subproblem half = new Subproblem(this, new Branch(branch, split), all, depth + 1);
        if (more && split.sites().size() == 1) {
            half.open(split.sites().get(0));
        } else if (!more && split.most() == 0) {
            split.sites().forEach(half::close);
            split.twins().forEach(half::close);
        }
        return half;
    }

    /** Whether a limit on this cluster already says on which side of so many seats it is. */
    boolean isDecided(List<Integer> cluster, int most) {
        return limits.stream()
                .anyMatch(limit -> limit.sites().length == cluster.size()
                        && limit.sites()[0] == cluster.get(0)
                        && (limit.max() <= most || limit.min() > most));
    }

    /** Those of its committees that hold only listed sites. No bound on them is a bound on all. */
    Subproblem restrictedTo(IntPredicate isListed) {
        Subproblem restricted = new Subproblem(this, new Branch(branch, null), limits, depth);
        IntStream.of(remaining)
                .filter(site -> !isOpen(site) && !isListed.test(site))
                .forEach(restricted::close);
        return restricted;
    }

    void open(int site) {
        states[site] = OPEN;
        openCount++;
    }

    /** It must not be open. */
    void close(int site) {
        states[site] = CLOSED;
        remainingIsStale = true;
    }

    boolean isOpen(int site) {
        return states[site] == OPEN;
    }

    boolean isClosed(int site) {
        return states[site] == CLOSED;
    }

    boolean isUndecided(int site) {
        return states[site] == UNDECIDED;
    }

    int openCount() {
        return openCount;
    }

    /** The sites that are not closed, ascending. The caller must not change the array. */
    int[] remaining() {
        if (remainingIsStale) {
            remaining = IntStream.of(remaining).filter(site -> !isClosed(site)).toArray();
            remainingIsStale = false;
        }
        return remaining;
    }

    /** Whether the open and closed sites leave more than one way to fill the seats. */
    boolean leavesAChoiceOf(int seats) {
        return openCount < seats && remaining().length > seats;
    }
}
