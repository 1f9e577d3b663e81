package dev.proxyline.internal.line.search;

/**
 * What a sweep does where one layer has more than {@code 2 * kept} pieces in one slot. It keeps that many at each end. The
 * middle ones are either dropped, which leaves only true chains, or joined into one, which loses no chain.
 */
record Thinning(int kept, boolean joins, int sparedPerSlot) {

    static final Thinning NONE = new Thinning(Integer.MAX_VALUE / 2, false, Integer.MAX_VALUE);

    /**
     * How many pieces a sweep may have made, in all layers together, before it thins this slot. Most sweeps never make
     * so many, and stay exact.
     */
    long allowance(int slot) {
        return sparedPerSlot * (slot + 1L);
    }

    /** A sweep thinned like this never finds too short a chain. */
    static Thinning dropping(int kept) {
        return new Thinning(kept, false, 3 * kept);
    }

    /** A sweep thinned like this never misses a chain. */
    static Thinning joining(int kept) {
        return new Thinning(kept, true, 3 * kept);
    }
}
