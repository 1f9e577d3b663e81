package dev.proxyline.model;

import dev.proxyline.number.Rational;

/**
 * How far apart two candidates may be and still count as close, in both of its forms.
 *
 * @param theta the distance as a share of the candidates' span; 1 for any distance of a span or more
 * @param distance in the candidates' own units
 */
public record Tolerance(Rational theta, Rational distance) {
    /**
     * Prefer {@link #ofTheta} and {@link #ofDistance}, which work out the other form.
     *
     * @throws IllegalArgumentException if theta is not from 0 to 1, or the distance is negative, or only one of them is 0
     */
    public Tolerance {
        if (theta.signum() < 0 || theta.isAbove(Rational.ONE) || distance.signum() != theta.signum()) {
            throw new InvalidInputException(
                    "tolerance",
                    "A tolerance is a share from 0 to 1, and a distance that is 0 or positive as the share is.");
        }
    }

    /** The tolerance for a share, from 0 to 1, of these candidates' span. */
    public static Tolerance ofTheta(Rational theta, Candidates candidates) {
        if (theta.signum() < 0 || theta.isAbove(Rational.ONE)) {
            throw new InvalidInputException(
                    "theta",
                    "theta is a share of the span between the extreme candidates, so it must lie between 0 and 1. For"
                            + " a distance in the candidates' own units, give tolerance.",
                    "This must be between 0 and 1.");
        }
        return new Tolerance(theta, theta.times(candidates.span()));
    }

    /** The tolerance for a distance of at least 0, in these candidates' units. */
    public static Tolerance ofDistance(Rational distance, Candidates candidates) {
        if (distance.signum() < 0) {
            throw new InvalidInputException(
                    "tolerance", "tolerance must not be negative.", "This must not be negative.");
        }
        return new Tolerance(distance.dividedBy(candidates.span()).min(Rational.ONE), distance);
    }
}
