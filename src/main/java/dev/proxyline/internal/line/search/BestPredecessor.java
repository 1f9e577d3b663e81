package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best proxy to come before a place, by branch and bound over a segment tree of the places.
 *
 * <p>A chain of proxies that ends in place {@code j} has a <i>loss</i>: the weight of the voters up to rank {@code to(j)} whom it
 * lets down. If {@code i} comes before {@code j}, and {@code s} is their split, then
 *
 * <pre>
 *   loss(j) = loss(i) + clamp(j, s) − clamp(i, s)
 * </pre>
 *
 * The split and both clamps never fall as {@code i} moves right. For all {@code i} from {@code first} to {@code last}, that gives two
 * lower bounds on {@code loss(j)}:
 *
 * <pre>
 *   min loss(i)            +  max(0, clamp(j, split(first, j)) − clamp(last, split(last, j)))
 *   min (loss(i) − to(i))  +  clamp(j, split(first, j))
 * </pre>
 *
 * The first is exact for a single place, and is good near {@code j}. The second is good far from {@code j}, where {@code i} keeps all
 * the voters whom it can serve. A search visits at most 2n nodes for n places, and usually a few dozen.
 */
final class BestPredecessor {
    private final ServedRanges ranges;
    private final Budget budget;
    private final int leaves;

    /** The two minima for each node of the tree, whose root is 1. They are null where no chain ends in the node. */
    private final @Nullable Whole[] leastLoss;

    private final @Nullable Whole[] leastLossLessEnd;

    private int place;
    private int earliest;
    private int best;
    private Whole bestLoss = Whole.ZERO;

    /** The loss of the chain that ends in each place is given, or null if there is none to extend. */
    BestPredecessor(ServedRanges ranges, @Nullable Whole[] losses, Budget budget) {
        this.ranges = ranges;
        this.budget = budget;
        leaves = Integer.highestOneBit(2 * losses.length - 1);
        leastLoss = new Whole[2 * leaves];
        leastLossLessEnd = new Whole[2 * leaves];
        budget.spend(leaves);
        for (int i = 0; i < losses.length; i++) {
            Whole loss = losses[i];
            leastLoss[leaves + i] = loss;
            leastLossLessEnd[leaves + i] = loss == null ? null : loss.minus(ranges.to(i));
        }
        for (int node = leaves - 1; node >= 1; node--) {
            leastLoss[node] = least(leastLoss[2 * node], leastLoss[2 * node + 1]);
            leastLossLessEnd[node] = least(leastLossLessEnd[2 * node], leastLossLessEnd[2 * node + 1]);
        }
    }

    private static @Nullable Whole least(@Nullable Whole one, @Nullable Whole other) {
        return one == null || (other != null && other.isBelow(one)) ? other : one;
    }

    /**
     * The best predecessor of a place, or -1 if none gives a loss below {@code toBeat}. No link may pass a fixed proxy.
     *
     * @param guess a likely predecessor, or -1. It is tried first, so that the bounds cut off more
     */
    int find(int place, Whole toBeat, int guess) {
        this.place = place;
        earliest = Math.max(0, ranges.fixedBefore(place));
        best = -1;
        bestLoss = toBeat;
        if (guess >= 0) {
            search(leaves + guess, guess, guess);
        }
        search(1, 0, leaves - 1);
        return best;
    }

    /** The loss with the predecessor that was found last. */
    Whole loss() {
        return bestLoss;
    }

    /** Searches a node, which covers the places from {@code nodeFirst} to {@code nodeLast}. */
    private void search(int node, int nodeFirst, int nodeLast) {
        budget.spend(1);
        int first = Math.max(nodeFirst, earliest);
        int last = Math.min(nodeLast, place - 1);
        Whole loss = leastLoss[node];
        if (first > last || loss == null || !loss.isBelow(bestLoss)) {
            return;
        }
        // The second bound again, with the least that its clamp can be. This costs no split.
        Whole lossLessEnd = Objects.requireNonNull(leastLossLessEnd[node]);
        if (!lossLessEnd.plus(ranges.from(place)).isBelow(bestLoss)) {
            return;
        }
        // The minima of a node that reaches past the place take in chains that cannot precede it, so they bound little.
        Whole bound = nodeLast < place ? lowerBound(loss, lossLessEnd, first, last) : loss;
        if (!bound.isBelow(bestLoss)) {
            return;
        }
        if (nodeFirst == nodeLast) {
            best = first;
            bestLoss = bound;
        } else {
            int middle = (nodeFirst + nodeLast) >>> 1;
            search(2 * node + 1, middle + 1, nodeLast);
            search(2 * node, nodeFirst, middle);
        }
    }

    /** The better of the two bounds for the predecessors from {@code first} to {@code last}, given their two minima. */
    private Whole lowerBound(Whole loss, Whole lossLessEnd, int first, int last) {
        budget.spend(3);
        Whole firstSplit = ranges.split(first, place);
        Whole servedFrom = ranges.clamp(place, firstSplit);
        Whole farBound = lossLessEnd.plus(servedFrom);
        if (!farBound.isBelow(bestLoss)) {
            return farBound;
        }
        Whole servedTo = ranges.clamp(last, first == last ? firstSplit : ranges.split(last, place));
        return loss.plus(servedFrom.minus(servedTo).max(Whole.ZERO));
    }
}
