package dev.proxyline.internal.choice.sat;

import java.util.BitSet;

/**
 * A demand that every choice which serves all voters meets: if {@code condition} is chosen, so is one of {@code anyOf}.
 *
 * @param condition a place, or {@link #ALWAYS}
 */
public record Clause(int condition, BitSet anyOf) {

    public static final int ALWAYS = -1;

    /** Whether every choice that meets this clause meets another with the same condition. */
    boolean implies(Clause other) {
        for (int place = anyOf.nextSetBit(0); place >= 0; place = anyOf.nextSetBit(place + 1)) {
            if (!other.anyOf.get(place)) {
                return false;
            }
        }
        return true;
    }
}
