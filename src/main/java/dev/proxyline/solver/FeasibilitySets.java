package dev.proxyline.solver;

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

    private final Coverage covered = new Coverage();
    private int slot;

    FeasibilitySets(ChainRules rules, Region region, Thinning thinning, Budget budget) {
        super(rules, region, thinning, budget);
    }

    @Override
    void addFirstLayer(Whole from, Whole to) {
        Whole at = from;
        while (!at.isAbove(to)) {
            budget.spend(1);
            slot = slots.at(at, slot);
            Whole end = slots.end(slot).min(to);
            add(at, end, slot);
            at = end.plus(1);
        }
    }

    @Override
    void addNextLayer(Whole from, Whole to) {
        int intervals = covered.absorbNewest(layers);
        budget.spend(intervals);
        needScratch(intervals);
        Whole at = covered.firstFree(from);
        while (!at.isAbove(to)) {
            budget.spend(1);
            slot = slots.at(at, slot);
            Whole lo = rules.lo(slot);
            if (predecessors.advanceTo(at, lo)) {
                Whole end = covered.lastFree(
                        slots.end(slot).min(predecessors.lastFit()).min(to));
                add(at.max(predecessors.firstFit(lo)), end, slot);
                at = covered.firstFree(end.plus(1));
            } else if (predecessors.hasMore()) {
                at = covered.firstFree(predecessors.nextChance());
            } else {
                return;
            }
        }
    }
}
