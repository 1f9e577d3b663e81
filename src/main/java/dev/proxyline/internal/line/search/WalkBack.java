package dev.proxyline.internal.line.search;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/** Turns complete layers into proxies, from the last to the first, choosing in each layer a point that fits with the next. */
final class WalkBack {

    /** A point for one proxy; a lower rank is a better choice. */
    private record RankedPoint(Whole point, int slot, int rank) {}

    private static final int BEST = -1;
    private static final int ON_BISECTOR = Integer.MAX_VALUE;

    private final ChainRules rules;
    private final Lattice lattice;
    private final Layers layers;
    private final @Nullable RoundNumbers roundNumbers;
    private final Budget budget;

    private WalkBack(ChainRules rules, Layers layers, @Nullable RoundNumbers roundNumbers, Budget budget) {
        this.rules = rules;
        this.layers = layers;
        this.roundNumbers = roundNumbers;
        this.budget = budget;
        lattice = rules.lattice();
    }

    /**
     * Takes a candidate's own position where there is room, or else the roundest number off the bisectors.
     *
     * @return null unless the layers are complete
     */
    static @Nullable Chain toRoundPositions(Layers layers, ChainRules rules, Budget budget) {
        return layers.isComplete()
                ? new WalkBack(rules, layers, new RoundNumbers(rules.lattice()), budget).walk()
                : null;
    }

    /** As {@link #toRoundPositions}, but takes any points. */
    static @Nullable Chain toAnyPositions(Layers layers, ChainRules rules, Budget budget) {
        return layers.isComplete() ? new WalkBack(rules, layers, null, budget).walk() : null;
    }

    private Chain walk() {
        WholeArray descending = new WholeArray(layers.count());
        boolean inside = true;
        boolean offBisectors = true;
        RankedPoint next = null;
        for (int layer = layers.count() - 1; layer >= 0; layer--) {
            next = choose(layer, next);
            descending.add(next.point());
            if (!lattice.isFixed(next.point())) {
                inside &= lattice.hull().contains(next.point());
                offBisectors &= next.rank() != ON_BISECTOR;
            }
        }
        return new Chain(descending.reversed(), inside, offBisectors);
    }

    private RankedPoint choose(int layer, @Nullable RankedPoint next) {
        Whole earliest = next == null ? rules.earliestLastProxy() : rules.earliestBefore(next.point(), next.slot());
        int end = layers.end(layer);
        int start = Bisection.firstTrue(
                layers.start(layer), end, piece -> !layers.to(piece).isBelow(earliest));
        int count = end - start;
        RankedPoint best = null;
        // Starting in the middle spreads the slack over both neighbours.
        for (int i = 0; i < count && (best == null || best.rank() != BEST); i++) {
            budget.spend(1);
            int piece = start + (count / 2 + i) % count;
            int slot = layers.slot(piece);
            Whole from = layers.from(piece).max(earliest);
            Whole to = next == null ? layers.to(piece) : layers.to(piece).min(latestBefore(next.point(), slot));
            if (!from.isAbove(to)) {
                RankedPoint choice =
                        roundNumbers == null ? new RankedPoint(from, slot, BEST) : bestOf(from, to, slot, roundNumbers);
                best = best == null || choice.rank() < best.rank() ? choice : best;
            }
        }
        if (best == null) {
            throw new IllegalStateException("A layer holds no point that fits with the next proxy");
        }
        return best;
    }

    private Whole latestBefore(Whole next, int slot) {
        return next.minus(1).min(rules.hi(slot).twice().minus(next));
    }

    private RankedPoint bestOf(Whole from, Whole to, int slot, RoundNumbers round) {
        boolean tiesMatter = lattice.margin() == null;
        Whole first = tiesMatter ? from.max(lattice.edge(slot).plus(1)) : from;
        Whole last = tiesMatter ? to.min(lattice.edge(slot + 1).minus(1)) : to;
        if (first.isAbove(last)) {
            return new RankedPoint(from, slot, ON_BISECTOR);
        }
        Slots slots = rules.slots();
        Whole middleFavorite =
                lattice.candidate((slots.firstCell(slot) + slots.lastCell(slot) + lattice.topK() - 1) / 2);
        if (!middleFavorite.isBelow(first) && !middleFavorite.isAbove(last)) {
            return new RankedPoint(middleFavorite, slot, BEST);
        }
        int rank = round.rank(first, last, budget);
        return new RankedPoint(
                middleFavorite.isBelow(first) ? round.atLeast(first, rank) : round.atMost(last, rank), slot, rank);
    }
}
