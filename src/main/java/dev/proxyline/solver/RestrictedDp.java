package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.BitSet;

/**
 * Restricted placement: the dynamic program of Theorem 1 in <i>Representative Proxy Voting</i>, over the candidates or
 * any other sites. It fills the paper's table one column at a time and keeps each site only in the first column that it
 * joins. Of all the sites in the column before, one decides whether it joins (see {@link Predecessors}).
 *
 * <p>The time is about linear in the number of sites, where the printed table takes at least its square.
 */
final class RestrictedDp extends Sweep {

    private final RationalList sites;
    private final Whole siteFactor;
    private final BitSet placed = new BitSet();
    private int site;
    private int slot;

    RestrictedDp(ChainRules rules, Region region, RationalList sites, Budget budget) {
        super(rules, region, Thinning.NONE, budget);
        this.sites = sites;
        siteFactor = rules.lattice().scale().floorDiv(sites.denominator());
    }

    @Override
    void addFirstLayer(Whole from, Whole to) {
        for (seek(from); isAtMost(to); site++) {
            budget.spend(1);
            slot = slots.at(point(), slot);
            place();
        }
    }

    @Override
    void addNextLayer(Whole from, Whole to) {
        seek(from);
        while (isAtMost(to)) {
            budget.spend(1);
            Whole at = point();
            slot = slots.at(at, slot);
            Whole lo = rules.lo(slot);
            if (predecessors.advanceTo(at, lo)) {
                if (!at.isBelow(predecessors.firstFit(lo))) {
                    place();
                }
                site = placed.nextClearBit(site + 1);
            } else if (predecessors.hasMore()) {
                seek(predecessors.nextChance());
            } else {
                return;
            }
        }
    }

    /** Moves to the first site at or after this point that is in no column yet. */
    private void seek(Whole point) {
        site = placed.nextClearBit(sites.floorIndex(point.minus(1).floorDiv(siteFactor), site) + 1);
    }

    private boolean isAtMost(Whole point) {
        return site < sites.size() && !point().isAbove(point);
    }

    private Whole point() {
        return sites.numerator(site).times(siteFactor);
    }

    private void place() {
        placed.set(site);
        add(point(), point(), slot);
    }
}
