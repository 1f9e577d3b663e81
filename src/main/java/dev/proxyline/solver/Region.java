package dev.proxyline.solver;

import dev.proxyline.number.Whole;

/**
 * The lattice points from {@code from} to {@code to}, which may be none.
 *
 * @param offBisectors whether the candidate bisectors are left out
 */
record Region(Whole from, Whole to, boolean offBisectors) {

    Region within(Region other) {
        return new Region(from.max(other.from), to.min(other.to), offBisectors || other.offBisectors);
    }

    Region widenedBy(Whole margin) {
        return new Region(from.minus(margin), to.plus(margin), offBisectors);
    }

    Region withoutBisectors() {
        return new Region(from, to, true);
    }

    boolean isEmpty() {
        return from.isAbove(to);
    }
}
