package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/**
 * Proxies that fit together, as ascending lattice points.
 *
 * @param inside whether all but the fixed ones lie between the extreme candidates
 * @param offBisectors whether the tie rule picks the favourites of none but fixed ones
 */
record Chain(WholeArray points, boolean inside, boolean offBisectors) {

    int size() {
        return points.size();
    }

    RationalList proxies(Lattice lattice) {
        return RationalList.over(points, lattice.scale());
    }

    /** The least tolerance at which these proxies still fit together, in the units of the candidates' numerators. */
    Whole worstGap(Lattice lattice, Slots slots, Budget budget) {
        Whole worst = Whole.ZERO;
        int slot = 0;
        int firstServed = 0;
        for (int i = 0; i < size(); i++) {
            budget.spend(2L * lattice.topK());
            slot = slots.at(points.get(i), slot);
            worst = worst.max(gap(lattice, firstServed, slots.lastCell(slot)));
            int lastServed = lattice.cellCount() - 1;
            if (i + 1 < size()) {
                Whole twiceBisector = points.get(i).plus(points.get(i + 1));
                lastServed = lattice.cellAfter(twiceBisector.minus(1).shiftRight(1), slots.lastCell(slot));
                firstServed = lattice.cellAfter(twiceBisector.shiftRight(1), lastServed);
            }
            worst = worst.max(gap(lattice, slots.firstCell(slot), lastServed));
        }
        return worst;
    }

    /** How far the favourites move to the right from one cell to another; not above zero if they do not. */
    private static Whole gap(Lattice lattice, int left, int right) {
        RationalList candidates = lattice.candidates();
        Whole gap = candidates.numerator(right).minus(candidates.numerator(left));
        for (int i = 1; i < lattice.topK(); i++) {
            gap = gap.max(candidates.numerator(right + i).minus(candidates.numerator(left + i)));
        }
        return gap;
    }
}
