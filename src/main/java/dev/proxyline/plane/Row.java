package dev.proxyline.plane;

import java.util.BitSet;

/**
 * A demand that every representative choice of candidates meets: if {@code condition} is chosen, so is one of
 * {@code anyOf}.
 *
 * @param condition a candidate, or {@link #ALWAYS}
 */
record Row(int condition, BitSet anyOf) {

    static final int ALWAYS = -1;

    /** Whether every choice that meets this row meets another with the same condition. */
    boolean implies(Row other) {
        BitSet extra = (BitSet) anyOf.clone();
        extra.andNot(other.anyOf);
        return extra.isEmpty();
    }
}
