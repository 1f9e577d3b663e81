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

    /** The least region that holds both. */
    Region joinedWith(Region other) {
        return new Region(from.min(other.from), to.max(other.to), false);
    }

    Region widenedBy(Whole margin) {
        return new Region(from.minus(margin), to.plus(margin), offBisectors);
    }

    Region withoutBisectors() {
        return new Region(from, to, true);
    }

    boolean contains(Whole point) {
        return !point.isBelow(from) && !point.isAbove(to);
    }
}
