package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/**
 * A breadth-first search for the shortest chain of proxies, one layer for each proxy. Subclasses say which points a proxy
 * may take. No link passes over a fixed proxy, and the first layer that can hold one holds nothing else. An instance runs
 * once.
 */
abstract sealed class Sweep permits FeasibilitySets, RestrictedDp {

    static final int ANY_NUMBER = Integer.MAX_VALUE;

    final ChainRules rules;
    final Slots slots;
    final Layers layers;
    final Predecessors predecessors;
    final Budget budget;
    private final LatticeRange range;
    private int fixedPlaced;

    Sweep(ChainRules rules, LatticeRange range, Layers layers, Budget budget) {
        this.rules = rules;
        this.range = range;
        this.budget = budget;
        slots = rules.slots();
        this.layers = layers;
        predecessors = new Predecessors(rules, layers);
    }

    /** Adds every allowed point from {@code from} to {@code to}. */
    abstract void addFirstLayer(Whole from, Whole to);

    /** Adds the allowed points from {@code from} to {@code to} that fit after the newest layer and are in no layer yet. */
    abstract void addNextLayer(Whole from, Whole to);

    /**
     * Builds layers until one can end the chain, one comes out empty, or there are {@code maxProxies} layers or
     * {@code maxPieces} pieces. The slots from which the remaining proxies could not reach the end are skipped, which near
     * the optimum is most of them.
     *
     * @param earliest the {@linkplain ChainRules#earliestSlots earliest slots}; needless for any number of proxies
     */
    final Layers run(int maxProxies, int[] earliest, int maxPieces) {
        if (earliest.length > maxProxies) {
            return layers;
        }
        Whole goal = rules.earliestLastProxy();
        for (int following = maxProxies - 1; following >= 0 && layers.pieceCount() < maxPieces; following--) {
            addLayer(following < earliest.length ? range.from().max(slots.start(earliest[following])) : range.from());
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

    private void addLayer(Whole from) {
        Whole to = range.to();
        WholeArray fixed = rules.lattice().fixed();
        if (fixedPlaced < fixed.size()) {
            Whole next = fixed.get(fixedPlaced);
            int slot = slots.at(next, layers.count() == 0 ? 0 : layers.slot(layers.pieceCount() - 1));
            if (layers.count() == 0 ? !next.isAbove(rules.latestFirstProxy()) : predecessors.anyFits(next, slot)) {
                budget.spend(1);
                layers.append(next, next, slot);
                fixedPlaced++;
                return;
            }
            to = to.min(next.minus(1));
        }
        if (layers.count() == 0) {
            addFirstLayer(from, to.min(rules.latestFirstProxy()));
        } else {
            layers.needScratch(layers.pieceCount() - layers.start(layers.count() - 1));
            predecessors.reset();
            addNextLayer(from.max(predecessors.nextChance()), to);
        }
    }

    final boolean avoidsBisectors() {
        return range.offBisectors();
    }
}
