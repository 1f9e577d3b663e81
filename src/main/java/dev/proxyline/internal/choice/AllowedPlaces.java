package dev.proxyline.internal.choice;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The places that a choice is made from, numbered from 0, and the fixed ones among them, which every choice holds. */
public final class AllowedPlaces {

    private final int count;
    private final BitSet fixed;

    public AllowedPlaces(int count, BitSet fixed) {
        this.count = count;
        this.fixed = (BitSet) fixed.clone();
    }

    public int count() {
        return count;
    }

    boolean isFixed(int place) {
        return fixed.get(place);
    }

    /** A new choice of the fixed places alone. */
    public BitSet fixed() {
        return (BitSet) fixed.clone();
    }

    int fixedCount() {
        return fixed.cardinality();
    }

    /** The places that are not fixed, ascending. */
    int[] free() {
        return IntStream.range(0, count).filter(place -> !isFixed(place)).toArray();
    }

    /** The size of the smallest choice. */
    public int fewestSeats() {
        return Math.max(1, fixedCount());
    }
}
