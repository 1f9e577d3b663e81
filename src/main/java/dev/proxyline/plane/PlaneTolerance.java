package dev.proxyline.plane;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;

/** How far apart two candidates may be and still count as close. It is kept squared, since a diameter is seldom rational. */
public record PlaneTolerance(Rational squared) {

    /** A share of the candidates' diameter. */
    public static PlaneTolerance ofTheta(Rational theta, PlaneCandidates candidates) {
        if (theta.signum() < 0 || theta.isAbove(Rational.ONE)) {
            throw new InvalidInputException(
                    "theta",
                    "theta is a share of the greatest distance between two candidates, so it must lie between 0 and 1."
                            + " For a distance in the candidates' own units, send tolerance.");
        }
        return new PlaneTolerance(theta.times(theta).times(candidates.diameterSquared()));
    }

    /** A distance in the candidates' own units. */
    public static PlaneTolerance ofDistance(Rational distance) {
        if (distance.signum() < 0) {
            throw new InvalidInputException("tolerance", "tolerance must not be negative.");
        }
        return new PlaneTolerance(distance.times(distance));
    }
}
