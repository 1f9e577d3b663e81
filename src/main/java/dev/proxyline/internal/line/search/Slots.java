package dev.proxyline.internal.line.search;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * The line, cut so that all proxies in one slot count as being in the same cells. This is all that a sweep knows of
 * {@code tieExceptions}, {@code topK} and {@code margin}. Without a margin the slots are the cells. With one, a proxy is in
 * every cell that its margin touches:
 *
 * <pre>
 *   cells    ──────── 0 ────────|──────── 1 ────────
 *   slots    ──── 0 ────)[── 0 and 1 ──](──── 1 ────
 *                     edge−ε         edge+ε
 * </pre>
 */
final class Slots {

    private final WholeArray starts;

    /** Null where the slots are the cells. A slot's first and last cell add up to its index, so one list serves both. */
    private final int @Nullable [] firstCells;

    private Slots(WholeArray starts, int @Nullable [] firstCells) {
        this.starts = starts;
        this.firstCells = firstCells;
    }

    static Slots of(Lattice lattice, Budget budget) {
        Whole margin = lattice.margin();
        if (margin == null) {
            return new Slots(lattice.cellStarts(), null);
        }
        int cells = lattice.cellCount();
        Whole end = lattice.edge(cells);
        budget.spend(cells);
        budget.hold(2L
                * cells
                * (4
                        + WholeArray.bytesPerElement(
                                Math.max(end.bitLength(), lattice.edge(0).bitLength()))));
        WholeArray starts = new WholeArray(2 * cells);
        int[] firstCells = new int[2 * cells - 1];
        starts.add(lattice.edge(0));
        int first = 0;
        int last = 0;
        // Each step enters one cell or leaves one. Cells are entered at even points and left at odd ones, so no slot
        // is empty.
        while (first < cells - 1) {
            Whole leave = lattice.edge(first + 1).plus(margin).plus(1);
            Whole enter = lattice.edge(last + 1).minus(margin);
            if (last < cells - 1 && enter.isBelow(leave)) {
                starts.add(enter);
                last++;
            } else {
                starts.add(leave);
                first++;
            }
            firstCells[first + last] = first;
        }
        starts.add(end);
        return new Slots(starts, firstCells);
    }

    int count() {
        return starts.size() - 1;
    }

    /** The slot of a point; quick when it is near {@code hint}. */
    int at(Whole point, int hint) {
        return starts.floorIndex(point, hint);
    }

    /** The first point of each slot, and then the point after the last. */
    WholeArray starts() {
        return starts;
    }

    Whole start(int slot) {
        return starts.get(slot);
    }

    Whole end(int slot) {
        return starts.get(slot + 1).minus(1);
    }

    int firstCell(int slot) {
        return firstCells == null ? slot : firstCells[slot];
    }

    int lastCell(int slot) {
        return firstCells == null ? slot : slot - firstCells[slot];
    }

    /** The leftmost slot that is in no cell before this one. */
    int firstFrom(int cell) {
        return firstCells == null ? cell : Bisection.firstTrue(2 * cell, count(), slot -> firstCell(slot) >= cell);
    }

    /** The rightmost slot that is in no cell after this one. */
    int lastUpTo(int cell) {
        return Bisection.firstTrue(0, count(), slot -> lastCell(slot) > cell) - 1;
    }
}
