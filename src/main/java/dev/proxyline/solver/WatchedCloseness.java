package dev.proxyline.solver;

import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/**
 * Remembers the range of tolerances that would have given the same answer to every lookup so far. A sweep runs alike for
 * all of them, which lets a search jump from one candidate distance to the next without ever listing the distances.
 */
final class WatchedCloseness extends Closeness {

    private Whole greatestClose = Whole.ZERO;
    private Whole leastFar;

    WatchedCloseness(RationalList candidates, Whole tolerance) {
        super(candidates, tolerance);
        leastFar = candidates.numerator(candidates.size() - 1).minus(candidates.numerator(0));
    }

    @Override
    int first(int candidate) {
        int first = super.first(candidate);
        sawClose(first, candidate);
        if (first > 0) {
            sawFar(first - 1, candidate);
        }
        return first;
    }

    @Override
    int last(int candidate) {
        int last = super.last(candidate);
        sawClose(candidate, last);
        if (last + 1 < candidates.size()) {
            sawFar(candidate, last + 1);
        }
        return last;
    }

    private void sawClose(int left, int right) {
        if (distance(left, right).isAbove(greatestClose)) {
            greatestClose = distance(left, right);
        }
    }

    private void sawFar(int left, int right) {
        if (distance(left, right).isBelow(leastFar)) {
            leastFar = distance(left, right);
        }
    }

    private Whole distance(int left, int right) {
        return candidates.numerator(right).minus(candidates.numerator(left));
    }

    /** The least tolerance with the same answers. */
    Whole greatestClose() {
        return greatestClose;
    }

    /** The least greater tolerance with another answer, or the span. */
    Whole leastFar() {
        return leastFar;
    }
}
