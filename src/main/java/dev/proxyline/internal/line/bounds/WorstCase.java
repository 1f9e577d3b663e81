package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;

/**
 * How many proxies a θ can call for, over all sets of candidates: Table 1 of <i>Representative Proxy Voting</i>.
 *
 * @param lower some set of candidates needs this many
 * @param upper no set of candidates needs more
 */
public record WorstCase(long lower, long upper) {

    /** The least power of ten whose counts fit 64-bit integers. */
    public static final Rational LEAST_THETA = Rational.of(1, 1_000_000_000_000_000_000L);

    /** Refuses bounds that are not positive, or not in order. */
    public WorstCase {
        if (lower < 1 || upper < lower) {
            throw new InvalidInputException("lower", "A lower bound lies between 1 and the upper bound.");
        }
    }

    /** The bounds for {@code 1e-18 ≤ θ < 1}. The restricted ones meet, at 2(⌈1/θ⌉ − 1). */
    public static WorstCase of(Placement placement, Rational theta) {
        if (theta.signum() > 0 && theta.isBelow(LEAST_THETA)) {
            throw new InvalidInputException(
                    "theta",
                    "theta must be at least 1e-18, so that the counts fit 64-bit integers.",
                    "This must be at least 1e-18.");
        }
        long groups = mostGroups(theta).longValueExact();
        return placement == Placement.RESTRICTED
                ? new WorstCase(2 * (groups - 1), 2 * (groups - 1))
                : new WorstCase(groups, 3 * groups / 2);
    }

    /** The true worst case. It is the paper's lower bound, which the {@link TightConstruction} meets. */
    public long exact() {
        return lower;
    }

    /**
     * The most proxies that the construction for this placement uses: the paper's upper bound. Where θ is too small to
     * give one, 0 included, it is what this many candidates allow at most.
     */
    public static long guarantee(Placement placement, Rational theta, int candidates) {
        if (theta.equals(Rational.ONE)) {
            return 1;
        }
        if (theta.isBelow(LEAST_THETA)) {
            return placement == Placement.RESTRICTED ? candidates : Math.max(2, 3L * (candidates - 1) / 2);
        }
        return of(placement, theta).upper();
    }

    /** The θ that the construction guarantees with this many proxies: Corollary 1, and its restricted twin. */
    public static Rational thetaFor(Placement placement, int maxProxies) {
        long groups = placement == Placement.RESTRICTED ? maxProxies / 2 + 1 : Math.max(1, 2L * maxProxies / 3);
        return Rational.of(1, groups);
    }

    /** ⌈1/θ⌉, the most candidates that can be pairwise far. */
    static Whole mostGroups(Rational theta) {
        requireProper(theta);
        return theta.denominator().ceilDiv(theta.numerator());
    }

    static void requireProper(Rational theta) {
        if (theta.signum() <= 0 || !theta.isBelow(Rational.ONE)) {
            throw new InvalidInputException(
                    "theta",
                    "theta must be greater than 0 and less than 1.",
                    "This must be greater than 0 and less than 1.");
        }
    }
}
