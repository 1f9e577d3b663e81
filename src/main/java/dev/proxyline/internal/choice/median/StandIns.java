package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.internal.choice.median.swap.Following;
import dev.proxyline.model.Budget;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * For each member of a committee, the site that gives the least loss in their place, with the quotas and shares met. Of equally good
 * ones it is the first. One pass over all sites bounds every swap, and only those that may be best are judged exactly.
 */
public final class StandIns {

    /** A site, and the committee with it in a member's place. */
    public record StandIn(int site, Seating seating) {}

    private record Swap(long leastLoss, int site) {}

    private final MedianProblem problem;
    private final RoundedAim aim;
    private final Following committee;
    private final Budget budget;

    private StandIns(MedianProblem problem, int[] members, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        budget.hold(Following.bytesFor(problem, members.length) + (8L * members.length + 32) * problem.sites());
        RoundedAims aims = RoundedAims.forProving(problem, members.length, null, budget);
        aim = aims.loss();
        committee = new Following(
                problem, new RoundedAims(aim, problem.equalVotes() ? aims.distance() : aim), members, budget);
    }

    /** One for each member, in their order. The committee itself need not meet any condition. */
    public static List<Optional<StandIn>> of(
            MedianProblem problem, int[] members, IntPredicate mayServe, Budget budget) {
        StandIns search = new StandIns(problem, members, budget);
        long[][] bounds = search.boundEverySwap(mayServe);
        return IntStream.range(0, members.length)
                .mapToObj(seat -> search.bestFor(seat, bounds[seat]))
                .toList();
    }

    /** By seat and site. A swap that surely misses a condition gets the greatest value. */
    private long[][] boundEverySwap(IntPredicate mayServe) {
        long[][] bounds = new long[committee.seats()][problem.sites()];
        for (int site = 0; site < problem.sites(); site++) {
            boolean free = mayServe.test(site) && !committee.isSeated(site);
            if (free) {
                committee.weigh(site, problem.preferences().glanceAt(site));
            }
            for (int seat = 0; seat < bounds.length; seat++) {
                boolean allowed =
                        free && committee.missedSeatsAfter(seat, site) == 0 && committee.excessAfter(seat) == 0;
                bounds[seat][site] = allowed ? Math.max(0, committee.leastLossAfter(seat)) : Long.MAX_VALUE;
            }
        }
        return bounds;
    }

    private Optional<StandIn> bestFor(int seat, long[] bounds) {
        budget.spend(bounds.length);
        PriorityQueue<Swap> swaps =
                new PriorityQueue<>(Comparator.comparingLong(Swap::leastLoss).thenComparingInt(Swap::site));
        IntStream.range(0, bounds.length)
                .filter(site -> bounds[site] < Long.MAX_VALUE)
                .forEach(site -> swaps.add(new Swap(bounds[site], site)));
        StandIn best = null;
        long worse = Long.MAX_VALUE;
        long noBetter = Long.MAX_VALUE;
        Set<Integer> sharpened = new HashSet<>();
        while (!swaps.isEmpty() && swaps.element().leastLoss() < worse) {
            Swap swap = swaps.remove();
            int site = swap.site();
            budget.spend(4);
            if (best != null && site > best.site() && (swap.leastLoss() >= noBetter || isAlike(site, best.site()))) {
                continue;
            }
            if (problem.equalVotes() && sharpened.add(site)) {
                committee.weigh(site, problem.preferences().glanceAt(site));
                swaps.add(new Swap(committee.lossAfter(seat, worse), site));
                continue;
            }
            Seating seating = problem.judge().apply(committee.sitesAfter(seat, site));
            int order =
                    best == null ? -1 : seating.loss().compareTo(best.seating().loss());
            if (seating.isAcceptable()
                    && (order < 0
                            || (order == 0
                                    && site < Objects.requireNonNull(best).site()))) {
                best = new StandIn(site, seating);
                worse = aim.provingMoreThan(seating.loss());
                noBetter = aim.provingAtLeast(seating.loss());
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isAlike(int site, int other) {
        budget.spend(Work.onCells(problem.voters()));
        return problem.preferences().areAlike(site, other);
    }
}
