package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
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

    private final Sites sites;
    private final BitSet placed = new BitSet();
    private int site;

    RestrictedDp(ChainRules rules, LatticeRange range, Sites sites, Layers layers, Budget budget) {
        super(rules, range, layers, budget);
        this.sites = sites;
    }

    @Override
    void addFirstLayer(Whole from, Whole to) {
        int end = sites.after(to, site);
        for (seek(from); site < end; site++) {
            budget.spend(1);
            place(site);
        }
    }

    @Override
    void addNextLayer(Whole from, Whole to) {
        int end = sites.after(to, sites.count());
        seek(from);
        while (site < end) {
            budget.spend(1);
            if (predecessors.advanceTo(sites.point(site), sites.slot(site))) {
                placeThoseThatFit(end);
            } else if (predecessors.hasMore()) {
                seek(predecessors.nextChance());
            } else {
                return;
            }
        }
    }

    /** Adds the sites from the current one on, for as long as they have the same deciding predecessor. */
    private void placeThoseThatFit(int end) {
        int first = site;
        do {
            if (predecessors.isFarEnough(sites.points(), site, sites.slot(site))) {
                place(site);
            }
            site++;
        } while (site < end && !placed.get(site) && predecessors.stillReaches(sites.points(), site, sites.slot(site)));
        budget.spend(site - first);
        site = placed.nextClearBit(site);
    }

    /** Moves to the first site at or after this point that is in no column yet. */
    private void seek(Whole point) {
        site = placed.nextClearBit(sites.after(point.minus(1), site));
    }

    private void place(int index) {
        placed.set(index);
        if (!avoidsBisectors() || !rules.lattice().isOnEdge(sites.point(index), sites.slot(index))) {
            layers.addSite(sites, index);
        }
    }
}
