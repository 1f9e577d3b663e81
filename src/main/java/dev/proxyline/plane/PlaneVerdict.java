package dev.proxyline.plane;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * How some proxies fare with every voter of the region.
 *
 * @param worstGapSquared the square of the greatest distance between a voter's favourite and their proxy's
 * @param letDownShare the share of the region's area whose voters are let down
 * @param shareIsExact false if summing the share took more than 30,000 digits, and it is rounded up to 30 decimals
 * @param violationCount how many groups of voters who share a favourite and a proxy are let down
 * @param violations the worst of those, worst first
 */
public record PlaneVerdict(
        Rational worstGapSquared,
        Rational letDownShare,
        boolean shareIsExact,
        int violationCount,
        List<PlaneViolation> violations) {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException if the gap is negative, the share is not from 0 to 1, or more are described than counted
     */
    public PlaneVerdict {
        violations = List.copyOf(violations);
        if (worstGapSquared.signum() < 0) {
            throw new InvalidInputException("worstGapSquared", "A square cannot be negative.");
        }
        if (letDownShare.signum() < 0 || letDownShare.isAbove(Rational.ONE)) {
            throw new InvalidInputException("letDownShare", "A share lies between 0 and 1.");
        }
        if (violationCount < violations.size()) {
            throw new InvalidInputException("violationCount", "No more violations can be described than are counted.");
        }
    }

    /** Whether no group of voters that has an area is let down. */
    public boolean representative() {
        return violationCount == 0;
    }
}
