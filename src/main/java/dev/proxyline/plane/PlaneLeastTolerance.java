package dev.proxyline.plane;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;

/**
 * The least tolerance that a number of seats can keep in the plane.
 *
 * @param arrangement proxies who keep it; its own lower bound is on their number at this tolerance
 * @param lowerBoundSquared it is proved that these seats keep no tolerance whose square is below this
 */
public record PlaneLeastTolerance(PlaneArrangement arrangement, Rational lowerBoundSquared) {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException unless the bound is from 0 to the arrangement's worst gap
     */
    public PlaneLeastTolerance {
        if (lowerBoundSquared.signum() < 0 || lowerBoundSquared.isAbove(arrangement.worstGapSquared())) {
            throw new InvalidInputException("lowerBoundSquared", "The lower bound lies between 0 and the worst gap.");
        }
    }

    /** The least tolerance that was found. */
    public PlaneTolerance tolerance() {
        return new PlaneTolerance(arrangement.worstGapSquared());
    }

    /** Whether the search was cut short, and by what. */
    public SearchEnd end() {
        return arrangement.end();
    }

    /** False if the search was cut short before it could tell whether a smaller tolerance can be kept. */
    public boolean optimal() {
        return lowerBoundSquared.equals(arrangement.worstGapSquared());
    }
}
