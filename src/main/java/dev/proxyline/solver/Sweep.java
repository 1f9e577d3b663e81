package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;

/**
 * A breadth-first search for the shortest chain of proxies, one layer for each proxy. Subclasses say which points a proxy
 * may take. An instance runs once.
 */
abstract sealed class Sweep permits FeasibilitySets, RestrictedDp {

    static final int ANY_NUMBER = Integer.MAX_VALUE;

    final ChainRules rules;
    final Lattice lattice;
    final Layers layers = new Layers();
    final Predecessors predecessors;
    final Budget budget;
    private final Region region;
    private long scratchPieces;

    Sweep(ChainRules rules, Region region, Budget budget) {
        this.rules = rules;
        this.region = region;
        this.budget = budget;
        lattice = rules.lattice();
        predecessors = new Predecessors(rules, layers);
    }

    /** Adds every allowed point from {@code from} to {@code to}. */
    abstract void addFirstLayer(Whole from, Whole to);

    /** Adds the allowed points from {@code from} to {@code to} that fit after the newest layer and are in no layer yet. */
    abstract void addNextLayer(Whole from, Whole to);

    /**
     * Builds layers until one can end the chain, one comes out empty, or there are {@code maxProxies} layers or
     * {@code maxPieces} pieces. With a limit on proxies, the cells from which the remaining ones could not reach the end
     * are skipped, which near the optimum is most of them.
     */
    final Layers run(int maxProxies, int maxPieces) {
        int[] earliest =
                maxProxies == ANY_NUMBER ? new int[0] : rules.closeness().earliestCells(maxProxies);
        budget.spend(earliest.length);
        if (earliest.length > maxProxies || region.isEmpty()) {
            return layers;
        }
        Whole goal = rules.earliestLastProxy();
        for (int following = maxProxies - 1; following >= 0 && layers.pieceCount() < maxPieces; following--) {
            Whole from = following < earliest.length
                    ? region.from().max(lattice.cellStart(earliest[following]))
                    : region.from();
            if (layers.count() == 0) {
                addFirstLayer(from, region.to().min(rules.latestFirstProxy()));
            } else {
                needScratch(layers.pieceCount() - layers.start(layers.count() - 1));
                predecessors.reset();
                addNextLayer(from.max(predecessors.nextChance()), region.to());
            }
            if (!layers.closeLayer()) {
                break;
            }
            budget.needProxies(layers.count());
            if (!layers.to(layers.pieceCount() - 1).isBelow(goal)) {
                layers.markComplete();
                break;
            }
        }
        return layers;
    }

    /** Adds the points from {@code from} to {@code to} of one cell, if there are any. */
    final void add(Whole from, Whole to, int cell) {
        if (region.offBisectors()) {
            addUnlessEmpty(
                    from.max(lattice.edge(cell).plus(1)),
                    to.min(lattice.edge(cell + 1).minus(1)),
                    cell);
        } else {
            addUnlessEmpty(from, to, cell);
        }
    }

    private void addUnlessEmpty(Whole from, Whole to, int cell) {
        if (!from.isAbove(to)) {
            layers.add(from, to, cell);
            budget.needPieces(layers.pieceCount() + scratchPieces);
        }
    }

    /** Announces the stack and the coverage for this many intervals. Each takes the memory of three pieces at most. */
    final void needScratch(long intervals) {
        scratchPieces = Math.max(scratchPieces, 3 * intervals);
        budget.needPieces(layers.pieceCount() + scratchPieces);
    }
}
