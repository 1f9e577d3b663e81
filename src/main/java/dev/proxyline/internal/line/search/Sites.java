package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/** The only places that a proxy may take, as ascending lattice points, each with its slot. */
final class Sites {

    private final WholeArray points;
    private final int[] slots;

    Sites(RationalList positions, Lattice lattice, Slots line, Budget budget) {
        budget.spend(positions.size() / 4);
        points = positions.numeratorsOver(lattice.scale());
        budget.hold(points.size()
                * (4
                        + WholeArray.bytesPerElement(Math.max(
                                points.get(0).bitLength(), points.last().bitLength()))));
        slots = new int[points.size()];
        int slot = -1;
        for (int site = 0; site < slots.length; site++) {
            slot = line.at(points.get(site), slot + 1);
            slots[site] = slot;
        }
    }

    int count() {
        return slots.length;
    }

    WholeArray points() {
        return points;
    }

    Whole point(int site) {
        return points.get(site);
    }

    /** The slot of a site. The result has no meaning for a site outside {@code proxyRange}. */
    int slot(int site) {
        return slots[site];
    }

    /** The first site right of a point, or {@link #count}; quick when it is near {@code hint}. */
    int after(Whole point, int hint) {
        return points.floorIndex(point, hint) + 1;
    }
}
