package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;

/**
 * Unrestricted placement: the feasibility sets of Theorem 3 in <i>Representative Proxy Voting</i>. The paper mirrors
 * every piece of one set into every cell. Here one pass from left to right asks only the one piece that decides (see
 * {@link Predecessors}), and skips what earlier layers hold, since a point reached sooner never needs reaching again.
 *
 * <p>The time is about linear in the number of pieces, which {@link Thinning} keeps in check.
 */
final class FeasibilitySets extends Sweep {

    private final LayerUnion covered = new LayerUnion();
    private int slot;

    FeasibilitySets(ChainRules rules, LatticeRange range, Layers layers, Budget budget) {
        super(rules, range, layers, budget);
    }

    @Override
    void addFirstLayer(Whole from, Whole to) {
        Whole at = from;
        while (!at.isAbove(to)) {
            slot = slots.at(at, slot);
            Whole end = slots.end(slot).min(to);
            add(at, end);
            at = end.plus(1);
        }
    }

    @Override
    void addNextLayer(Whole from, Whole to) {
        int intervals = covered.absorbNewest(layers);
        budget.spend(intervals);
        layers.needScratch(intervals);
        Whole at = covered.firstFree(from);
        while (!at.isAbove(to)) {
            budget.spend(1);
            slot = slots.at(at, slot);
            if (predecessors.advanceTo(at, slot)) {
                Whole limit = covered.lastFree(predecessors.lastFit().min(to));
                add(at.max(predecessors.firstFit(slot)), slots.end(slot).min(limit));
                if (!avoidsBisectors()) {
                    addWholeSlots(limit);
                }
                at = covered.firstFree(slots.end(slot).min(limit).plus(1));
            } else if (predecessors.hasMore()) {
                at = covered.firstFree(predecessors.nextChance());
            } else {
                return;
            }
        }
    }

    /** A short cut for the common case: the following slots fit from end to end after the same predecessor. */
    private void addWholeSlots(Whole limit) {
        int first = slot;
        Whole beyond = limit.plus(1);
        while (slot + 1 < slots.count()
                && !slots.starts().isAbove(slot + 2, beyond)
                && predecessors.meets(slot + 1)
                && predecessors.isFarEnough(slots.starts(), slot + 1, slot + 1)) {
            slot++;
        }
        budget.spend(slot - first);
        layers.addWhole(slots, first + 1, slot + 1);
    }

    /** Adds the points from {@code from} to {@code to} of the current slot, if there are any. */
    private void add(Whole from, Whole to) {
        budget.spend(1);
        if (avoidsBisectors()) {
            Lattice lattice = rules.lattice();
            layers.add(
                    from.max(lattice.edge(slot).plus(1)),
                    to.min(lattice.edge(slot + 1).minus(1)),
                    slot);
        } else {
            layers.add(from, to, slot);
        }
    }
}
