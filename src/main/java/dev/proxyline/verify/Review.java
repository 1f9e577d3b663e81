package dev.proxyline.verify;

import dev.proxyline.number.Rational;
import java.util.List;

/**
 * How an arrangement fares against a whole setup.
 *
 * @param letDownShare the share of the span whose voters have too large a gap
 * @param breaches by constraint, and then from left to right
 */
public record Review(Verdict verdict, Rational letDownShare, List<Breach> breaches) {

    /** Whether the arrangement is representative and meets every constraint. */
    public boolean acceptable() {
        return verdict.representative() && breaches.isEmpty();
    }
}
