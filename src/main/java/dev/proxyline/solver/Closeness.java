package dev.proxyline.solver;

import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.stream.IntStream;

/**
 * Which candidates are within the tolerance of which. This is the only way that the tolerance enters a sweep. Each lookup
 * starts where the one before ended, so a sweep pays O(1) for each.
 */
class Closeness {

    final RationalList candidates;
    private final Whole tolerance;
    private int lastFirst;
    private int lastLast;

    /** The tolerance is in the units of the candidates' numerators. */
    Closeness(RationalList candidates, Whole tolerance) {
        this.candidates = candidates;
        this.tolerance = tolerance;
    }

    /** The leftmost candidate close to this one. */
    int first(int candidate) {
        lastFirst = candidates.floorIndex(
                candidates.numerator(candidate).minus(tolerance).minus(1), lastFirst);
        return lastFirst + 1;
    }

    /** The rightmost candidate close to this one. */
    int last(int candidate) {
        lastLast = candidates.floorIndex(candidates.numerator(candidate).plus(tolerance), lastLast);
        return lastLast;
    }

    /**
     * Element {@code r} is the leftmost cell that a proxy can be in when {@code r} more follow it, if all that mattered
     * were that every candidate is close to some proxy's favourite. The length is thus a lower bound on the number of
     * proxies. The list is cut once it is longer than {@code maxProxies}.
     */
    final int[] earliestCells(int maxProxies) {
        IntStream.Builder cells = IntStream.builder();
        int uncovered = candidates.size() - 1;
        for (int count = 0; uncovered >= 0 && count <= maxProxies; count++) {
            int cell = first(uncovered);
            cells.add(cell);
            uncovered = first(cell) - 1;
        }
        return cells.build().toArray();
    }
}
