package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.swap.Standings;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Raises the bound of one subproblem at a time, and decides what sites it can. */
final class Tightener {

    /** The ascent is judged after each round of so many steps. It goes on if the round closed this part of the gap. */
    private record Patience(int steps, double part) {}

    private record Lists(Branch owner, NearSites near) {}

    private static final Patience AT_THE_ROOT = new Patience(40, 0.02);
    private static final Patience ON_A_SHORTLIST = new Patience(20, 0.02);
    private static final Patience IN_A_BRANCH = new Patience(12, 0.2);

    /** A seat that moves to another cluster changes the multipliers of a whole camp, which takes many steps to show. */
    private static final Patience WITH_EQUAL_VOTES = new Patience(40, 0.05);

    private static final int BRANCHES_BETWEEN_DESCENTS = 30;

    /** Sites are decided once this part of the undecided ones can be. */
    private static final double DECIDED_AT_ONCE = 0.1;

    /** So many sites join the shortlist after a pass over all, where there is room. */
    private static final int JOINING = 300;

    /** A subproblem that has too many sites for the shortlist is split after so many passes. */
    private static final int PASSES_AT_THE_ROOT = 20;

    private static final int PASSES_IN_A_BRANCH = 3;

    private final MedianProblem problem;
    private final int seats;
    private final Standings standings;
    private final Shortlist shortlist;
    private final BiConsumer<int[], int[]> descend;
    private final Recorder recorder;
    private final SearchBudget budget;
    private final RoundedAim loss;
    private final Relaxation relaxation;
    private final VolumeAscent ascent;

    /** The lists that were made for the subproblem at hand and those that it came from, the shortest on top. */
    private final Deque<Lists> lists = new ArrayDeque<>();

    private long heldBytes;
    private int branches;

    Tightener(
            MedianProblem problem,
            Standings standings,
            BiConsumer<int[], int[]> descend,
            Recorder recorder,
            SearchBudget budget) {
        this.problem = problem;
        this.standings = standings;
        this.descend = descend;
        this.recorder = recorder;
        this.budget = budget;
        seats = standings.best().sites().size();
        shortlist = standings.shortlist();
        loss = standings.aims().loss();
        budget.hold(96L * problem.voters() + 64L * problem.sites());
        relaxation = new Relaxation(problem, loss, seats, target(), budget);
        ascent = new VolumeAscent(problem, relaxation);
    }

    /** A subproblem whose bound reaches this holds nothing better than the best acceptable committee. */
    long cutoff() {
        return standings.incumbent().hasAnswer()
                ? loss.provingAtLeast(standings.best().loss())
                : Long.MAX_VALUE;
    }

    private long target() {
        return loss.provingMoreThan(standings.best().loss());
    }

    long unit() {
        return relaxation.unit();
    }

    /** About how often each site was picked in the last subproblem, from 0 to 1. */
    double[] seatedParts() {
        return ascent.seatedParts();
    }

    /** Whether a subproblem may still hold several committees that are better than the best. */
    boolean isOpen(Subproblem part) {
        return part.branch.bound < cutoff() && part.leavesAChoiceOf(seats);
    }

    /** Works on an open subproblem for a while, and says whether to come back to it before splitting it. */
    boolean tighten(Subproblem part) {
        if (part.remaining().length > shortlist.room()) {
            return ascendOnShortlistAndPrice(part);
        }
        Patience inABranch = problem.equalVotes() ? WITH_EQUAL_VOTES : IN_A_BRANCH;
        ascend(part, part.depth == 0 ? AT_THE_ROOT : inABranch, () -> listsFor(part), true);
        return false;
    }

    private void ascend(Subproblem part, Patience patience, Supplier<NearSites> near, boolean holdsAllSites) {
        ascent.start(part, near.get());
        double gapBefore = Double.POSITIVE_INFINITY;
        for (int round = 0; ; round++) {
            long cutoff = cutoff();
            long target = target();
            for (int step = 0; step < patience.steps(); step++) {
                long bound = ascent.step(part, near.get(), target);
                if (holdsAllSites) {
                    conclude(part, bound, cutoff, DECIDED_AT_ONCE);
                }
                if (bound >= cutoff || !part.leavesAChoiceOf(seats)) {
                    part.multipliers = ascent.bestMultipliers();
                    return;
                }
            }
            part.multipliers = ascent.bestMultipliers();
            double gap = (double) target - (double) ascent.bestBound();
            boolean stalled = gap <= 0 || gap >= gapBefore * (1 - patience.part());
            if (holdsAllSites
                    ? part.depth == 0 || (round == 0 && ++branches % BRANCHES_BETWEEN_DESCENTS == 0)
                    : stalled) {
                descend.accept(ascent.likeliestCommittee(part, seats), part.remaining());
            }
            if (stalled || cutoff() <= ascent.bestBound()) {
                return;
            }
            gapBefore = gap;
        }
    }

    private void conclude(Subproblem part, long bound, long cutoff, double decidedAtOnce) {
        if (bound > part.branch.bound) {
            recorder.raise(part.branch, bound, relaxation);
        }
        if (bound < cutoff && relaxation.decideSites(part, cutoff, decidedAtOnce)) {
            recorder.decide(part.branch, relaxation);
        }
    }

    /** Once a good part of the listed sites is closed, shorter lists pay for themselves. */
    private NearSites listsFor(Subproblem part) {
        while (!lists.isEmpty() && !part.branch.descendsFrom(lists.element().owner())) {
            lists.pop();
        }
        if (lists.isEmpty()) {
            if (!shortlist.isWhole()) {
                shortlist.list(IntStream.of(part.remaining()));
            }
            lists.push(new Lists(
                    part.branch, budget.withOwnMemory(() -> NearSites.of(problem, loss, part.remaining(), budget))));
            holdLists(0);
        }
        Lists longer = lists.element();
        if (10L * part.remaining().length <= 7L * longer.near().siteCount()) {
            // The new lists are at most as long as the old ones.
            holdLists(longer.near().bytes());
            NearSites shorter = longer.near().narrowedTo(part, problem.equalVotes(), budget);
            lists.removeIf(old -> old.owner().equals(part.branch));
            lists.push(new Lists(part.branch, shorter));
        }
        return lists.element().near();
    }

    private void holdLists(long more) {
        long needed =
                more + lists.stream().mapToLong(each -> each.near().bytes()).sum();
        budget.hold(Math.max(0, needed - heldBytes));
        heldBytes = Math.max(heldBytes, needed);
    }

    /**
     * Column generation. The multipliers are fitted to the shortlist, which proves nothing. A pass over all sites then gives their true
     * bound, and the sites that lowered it most join the list.
     */
    private boolean ascendOnShortlistAndPrice(Subproblem part) {
        BitSet listed = new BitSet();
        IntStream.of(shortlist.sites()).filter(site -> !part.isClosed(site)).forEach(listed::set);
        IntStream.of(part.remaining())
                .filter(part::isUndecided)
                .limit(seats + 1)
                .forEach(listed::set);
        Subproblem onList = part.restrictedTo(listed::get);
        budget.withOwnMemory(() -> {
            NearSites near = NearSites.of(problem, loss, onList.remaining(), budget);
            ascend(onList, ON_A_SHORTLIST, () -> near, false);
            part.multipliers = onList.multipliers;
            long bound = relaxation.price(part, near, part.multipliers);
            conclude(part, bound, cutoff(), 0);
        });
        int[] byWorth =
                relaxation.byWorth().filter(site -> !part.isClosed(site)).toArray();
        int joining = Math.max(1, Math.min(JOINING, (shortlist.room() - seats) / 2));
        shortlist.list(Stream.of(
                        IntStream.of(standings.best().siteArray()),
                        IntStream.of(byWorth).filter(site -> !listed.get(site)).limit(joining),
                        IntStream.of(byWorth).filter(listed::get))
                .flatMapToInt(sites -> sites));
        return part.remaining().length <= shortlist.room()
                || ++part.passes < (part.depth == 0 ? PASSES_AT_THE_ROOT : PASSES_IN_A_BRANCH);
    }
}
