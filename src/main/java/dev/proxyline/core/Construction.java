package dev.proxyline.core;

import dev.proxyline.internal.line.bounds.BisectorPairs;
import dev.proxyline.internal.line.bounds.ExpandAndMerge;
import dev.proxyline.internal.line.bounds.TightConstruction;
import dev.proxyline.internal.line.bounds.WorstCase;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.Locale;

/** The quick ways to a representative arrangement that is within a worst-case bound, but not always optimal. */
public enum Construction {
    /** The paper's: pairs around bisectors for restricted placement, and expand-and-merge for unrestricted. */
    PAPER,
    /** The one that meets the exact worst case, for unrestricted placement only. */
    TIGHT;

    /** Ascending proxies for a tolerance in the candidates' units. They hold under every tie rule. */
    public RationalList construct(Candidates candidates, Placement placement, Rational tolerance, Budget budget) {
        if (isTightFor(placement)) {
            return TightConstruction.construct(candidates, tolerance, budget);
        }
        return placement == Placement.RESTRICTED
                ? BisectorPairs.construct(candidates, tolerance, budget)
                : ExpandAndMerge.construct(candidates, tolerance, budget);
    }

    /** The most proxies that it uses. Where θ is too small to give a bound, it is the most for this many candidates. */
    public long guarantee(Placement placement, Rational theta, int candidates) {
        if (!isTightFor(placement) || theta.equals(Rational.ONE)) {
            return WorstCase.guarantee(placement, theta, candidates);
        }
        return theta.isBelow(WorstCase.LEAST_THETA)
                ? candidates
                : WorstCase.of(placement, theta).exact();
    }

    /** The θ that it guarantees with this many proxies. */
    public Rational thetaFor(Placement placement, int maxProxies) {
        return isTightFor(placement) ? Rational.of(1, maxProxies) : WorstCase.thetaFor(placement, maxProxies);
    }

    private boolean isTightFor(Placement placement) {
        if (this == TIGHT && placement == Placement.RESTRICTED) {
            throw new InvalidInputException(
                    "construction",
                    "The tight construction places proxies anywhere. For restricted placement the paper's own is tight:"
                            + " leave out construction.",
                    "This one needs proxies that may stand anywhere. On the candidates, the paper's own is already tight.");
        }
        return this == TIGHT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
