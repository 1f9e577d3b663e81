package dev.proxyline.plane;

import dev.proxyline.number.Rational;
import java.util.List;

/**
 * What {@link PlaneVerifier} found.
 *
 * @param letDownShare the share of the hull's area whose voters are let down
 * @param shareIsExact false if summing the share took more than 30,000 digits, and it is rounded up to 30 decimals
 * @param violations the worst of the {@code violationCount}, worst first
 */
public record PlaneVerdict(
        Rational worstGapSquared,
        Rational letDownShare,
        boolean shareIsExact,
        int violationCount,
        List<PlaneViolation> violations) {

    public boolean representative() {
        return violationCount == 0;
    }
}
