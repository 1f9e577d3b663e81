package dev.proxyline.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * All that the verifier says of some proxies: the {@link Verdict} on representation, how much is let down, and which
 * side constraints are broken.
 *
 * @param verdict the worst gap, and which voters are let down
 * @param letDownShare the share of the span whose voters have too large a gap
 * @param breaches by constraint, and then from left to right
 */
public record Review(Verdict verdict, Rational letDownShare, List<Breach> breaches) {
    /** Refuses a share that is not from 0 to 1. */
    public Review {
        Objects.requireNonNull(verdict, "verdict");
        breaches = ListView.readOnly(breaches);
        if (letDownShare.signum() < 0 || letDownShare.isAbove(Rational.ONE)) {
            throw new InvalidInputException("letDownShare", "A share must lie between 0 and 1.");
        }
    }

    /** Whether every possible voter's favourite is within the tolerance of their proxy's. Side constraints do not count. */
    public boolean representative() {
        return verdict.representative();
    }

    @Override
    public String toString() {
        return verdict
                + (representative() ? "" : ", " + letDownShare.toDecimalOrFraction() + " of the span")
                + (breaches.isEmpty() ? "" : "; breaches " + Excerpt.list(breaches, Breach::toString));
    }

    /** Whether the arrangement is representative and meets every constraint. */
    public boolean acceptable() {
        return verdict.representative() && breaches.isEmpty();
    }
}
