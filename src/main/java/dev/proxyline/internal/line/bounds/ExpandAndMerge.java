package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The unrestricted construction, Theorem 4 of <i>Representative Proxy Voting</i>. Two proxies leave every greedy cut in
 * opposite directions at unit speed. When two meet they merge, and both of their pairs freeze.
 *
 * <pre>
 *   ←─ | ─→ ←─ | ─→       ←─ | ─→
 *   ●  |   ●   |   ●←────────|────────→●
 * </pre>
 *
 * The printed loop steps by the sorted widths between cuts, and lets a moving proxy pass a frozen one. Here a heap yields
 * the next true collision: two moving proxies meeting, or a moving one reaching a frozen one. With t cuts that takes
 * O(t log t). The result holds under either tie direction, and has at most three times the fewest proxies (Corollary 2).
 */
public final class ExpandAndMerge {

    /** The pair of {@code cut} stops at this time, unless it has stopped before. */
    private record Collision(Whole time, int cut, int neighbour, boolean neighbourMoves) {}

    private final WholeArray cuts;
    private final WholeArray radii;
    private final BitSet frozen = new BitSet();
    private final PriorityQueue<Collision> collisions = new PriorityQueue<>(Comparator.comparing(Collision::time));

    private ExpandAndMerge(int[] after, RationalList candidates) {
        cuts = new WholeArray(after.length);
        radii = new WholeArray(after.length);
        for (int candidate : after) {
            // In quarters of the candidates' unit, so that the point halfway between two cuts is an integer.
            cuts.add(candidates
                    .numerator(candidate)
                    .plus(candidates.numerator(candidate + 1))
                    .twice());
            radii.add(Whole.ZERO);
        }
    }

    /** Ascending proxies for a tolerance in the candidates' units. */
    public static RationalList construct(Candidates candidates, Rational tolerance, Budget budget) {
        RationalList positions = candidates.positions();
        int[] cuts = GreedyCuts.of(positions, tolerance, budget);
        if (cuts.length < 2) {
            // Nothing can collide, so the pair stays on the candidates beside the cut.
            return BisectorPairs.around(cuts, positions);
        }
        ExpandAndMerge motion = new ExpandAndMerge(cuts, positions);
        motion.run(budget);
        return RationalList.over(motion.proxies(), positions.denominator().times(4));
    }

    private void run(Budget budget) {
        for (int cut = 0; cut + 1 < cuts.size(); cut++) {
            collisions.add(new Collision(width(cut, cut + 1).shiftRight(1), cut, cut + 1, true));
        }
        while (!collisions.isEmpty()) {
            budget.spend(1);
            Collision next = collisions.remove();
            if (!frozen.get(next.cut()) && frozen.get(next.neighbour()) != next.neighbourMoves()) {
                freeze(next.cut(), next.time());
                if (next.neighbourMoves()) {
                    freeze(next.neighbour(), next.time());
                }
            }
        }
    }

    private void freeze(int cut, Whole time) {
        frozen.set(cut);
        radii.set(cut, time);
        for (int other = cut - 1; other <= cut + 1; other += 2) {
            if (other >= 0 && other < cuts.size() && !frozen.get(other)) {
                collisions.add(new Collision(width(cut, other).minus(time), other, cut, false));
            }
        }
    }

    private Whole width(int cut, int other) {
        return cuts.get(cut).minus(cuts.get(other)).abs();
    }

    private WholeArray proxies() {
        WholeArray proxies = new WholeArray();
        for (int cut = 0; cut < cuts.size(); cut++) {
            Whole left = cuts.get(cut).minus(radii.get(cut));
            if (cut == 0 || !left.equals(proxies.last())) {
                proxies.add(left);
            }
            proxies.add(cuts.get(cut).plus(radii.get(cut)));
        }
        return proxies;
    }
}
