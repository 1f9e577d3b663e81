package dev.proxyline.model;

import dev.proxyline.number.Rational;

/**
 * The least loss that was found for one number of seats, on the line, in the plane or in a survey.
 *
 * @param maxProxies the number of seats
 * @param letDown the weight of the real voters who are let down, or without voters the share of all possible ones. In a survey
 *     without a tolerance it is the mean gap.
 * @param optimal whether it is proved that so many seats allow no smaller loss; on the line it always is
 */
public record CurvePoint(int maxProxies, Rational letDown, boolean optimal) {
    /** Refuses fewer than one seat, and a negative loss. */
    public CurvePoint {
        if (maxProxies < 1 || letDown.signum() < 0) {
            throw new InvalidInputException("points", "A point has at least one seat, and lets down at least 0.");
        }
    }
}
