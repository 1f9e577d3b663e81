package dev.proxyline.plane;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;

/**
 * How far apart two candidates may be and still count as close. It is kept squared, since a diameter is seldom rational.
 *
 * @param squared the square of that distance, in the candidates' own units
 */
public record PlaneTolerance(Rational squared) {

    /**
     * Checks the square.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public PlaneTolerance {
        requireNotNegative(squared, "toleranceSquared");
    }

    /** A share of the candidates' diameter. */
    public static PlaneTolerance ofTheta(Rational theta, PlaneCandidates candidates) {
        if (theta.signum() < 0 || theta.isAbove(Rational.ONE)) {
            throw new InvalidInputException(
                    "theta",
                    "theta is a share of the greatest distance between two candidates, so it must lie between 0 and 1."
                            + " For a distance in the candidates' own units, give tolerance instead.",
                    "This is a share of the greatest distance between two candidates, so it must lie between 0 and 1.");
        }
        return new PlaneTolerance(theta.times(theta).times(candidates.diameterSquared()));
    }

    /** A distance in the candidates' own units. */
    public static PlaneTolerance ofDistance(Rational distance) {
        requireNotNegative(distance, "tolerance");
        return new PlaneTolerance(distance.times(distance));
    }

    private static void requireNotNegative(Rational value, String field) {
        if (value.signum() < 0) {
            throw new InvalidInputException(field, field + " must not be negative.", "This must not be negative.");
        }
    }
}
