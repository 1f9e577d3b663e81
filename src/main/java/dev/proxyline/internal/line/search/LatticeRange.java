package dev.proxyline.internal.line.search;

import dev.proxyline.number.Whole;

/**
 * The lattice points from {@code from} to {@code to}, which may be none.
 *
 * @param offBisectors whether the candidate bisectors are left out
 */
record LatticeRange(Whole from, Whole to, boolean offBisectors) {

    LatticeRange within(LatticeRange other) {
        return new LatticeRange(from.max(other.from), to.min(other.to), offBisectors || other.offBisectors);
    }

    /** The least range that holds both. */
    LatticeRange joinedWith(LatticeRange other) {
        return new LatticeRange(from.min(other.from), to.max(other.to), false);
    }

    LatticeRange widenedBy(Whole margin) {
        return new LatticeRange(from.minus(margin), to.plus(margin), offBisectors);
    }

    LatticeRange withoutBisectors() {
        return new LatticeRange(from, to, true);
    }

    boolean contains(Whole point) {
        return !point.isBelow(from) && !point.isAbove(to);
    }
}
