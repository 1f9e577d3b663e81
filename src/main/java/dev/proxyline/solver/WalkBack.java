package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * Turns complete layers into proxies, from the last to the first, choosing in each layer a point that fits with the one
 * after it. Where there is room it takes a candidate's own position, or else the roundest number off the bisectors.
 */
final class WalkBack {

    /**
     * The proxies chosen.
     *
     * @param inside whether all lie between the extreme candidates
     * @param offBisectors whether none lies on a candidate bisector
     */
    record Chain(RationalList proxies, boolean inside, boolean offBisectors) {}

    /** A point for one proxy; a lower rank is a better choice. */
    private record Choice(Whole point, int cell, int rank) {}

    private static final int ON_CANDIDATE = -1;
    private static final int ON_BISECTOR = Integer.MAX_VALUE;

    private final ChainRules rules;
    private final Lattice lattice;
    private final Layers layers;
    private final RoundNumbers roundNumbers;
    private final Budget budget;

    private WalkBack(ChainRules rules, Layers layers, Budget budget) {
        this.rules = rules;
        this.layers = layers;
        this.budget = budget;
        lattice = rules.lattice();
        roundNumbers = new RoundNumbers(lattice);
    }

    static Chain through(Layers layers, ChainRules rules, Budget budget) {
        return new WalkBack(rules, layers, budget).walk();
    }

    private Chain walk() {
        WholeArray descending = new WholeArray(layers.count());
        boolean offBisectors = true;
        Choice next = null;
        for (int layer = layers.count() - 1; layer >= 0; layer--) {
            next = choose(layer, next);
            descending.add(next.point());
            offBisectors &= next.rank() != ON_BISECTOR;
        }
        WholeArray points = new WholeArray(layers.count());
        for (int i = descending.size() - 1; i >= 0; i--) {
            points.add(descending.get(i));
        }
        Region hull = lattice.hull();
        boolean inside = !points.get(0).isBelow(hull.from()) && !points.last().isAbove(hull.to());
        return new Chain(RationalList.over(points, lattice.scale()), inside, offBisectors);
    }

    private Choice choose(int layer, @Nullable Choice next) {
        Whole earliest = next == null ? rules.earliestLastProxy() : rules.earliestBefore(next.point(), next.cell());
        int end = layers.end(layer);
        int start = end;
        while (start > layers.start(layer) && !layers.to(start - 1).isBelow(earliest)) {
            start--;
        }
        int count = end - start;
        budget.spend(count);
        Choice best = null;
        // Starting in the middle spreads the slack over both neighbours.
        for (int i = 0; i < count && (best == null || best.rank() != ON_CANDIDATE); i++) {
            int piece = start + (count / 2 + i) % count;
            int cell = layers.cell(piece);
            Whole from = layers.from(piece).max(earliest);
            Whole to = next == null ? layers.to(piece) : layers.to(piece).min(latestBefore(next.point(), cell));
            if (!from.isAbove(to)) {
                Choice choice = bestOf(from, to, cell);
                best = best == null || choice.rank() < best.rank() ? choice : best;
            }
        }
        if (best == null) {
            throw new IllegalStateException("A layer holds no point that fits with the next proxy");
        }
        return best;
    }

    private Whole latestBefore(Whole next, int cell) {
        return next.minus(1).min(rules.hi(cell).twice().minus(next));
    }

    private Choice bestOf(Whole from, Whole to, int cell) {
        Whole candidate = lattice.candidate(cell);
        if (!candidate.isBelow(from) && !candidate.isAbove(to)) {
            return new Choice(candidate, cell, ON_CANDIDATE);
        }
        Whole first = from.max(lattice.edge(cell).plus(1));
        Whole last = to.min(lattice.edge(cell + 1).minus(1));
        if (first.isAbove(last)) {
            return new Choice(from, cell, ON_BISECTOR);
        }
        int rank = roundNumbers.rank(first, last, budget);
        Whole nearest = candidate.isBelow(first) ? roundNumbers.atLeast(first, rank) : roundNumbers.atMost(last, rank);
        return new Choice(nearest, cell, rank);
    }
}
