package dev.proxyline.internal.number;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;

/**
 * A number as it was written, not yet in lowest terms. Long lists pass through this form, which spares them a greatest
 * common divisor for every element.
 *
 * @param denominator positive
 */
public record Quotient(Whole numerator, Whole denominator) {
    /** Refuses a denominator that is not positive. */
    public Quotient {
        if (denominator.signum() <= 0) {
            throw new IllegalArgumentException("The denominator must be positive.");
        }
    }

    public Rational reduce() {
        return Rational.of(numerator, denominator);
    }

    public boolean isAbove(Quotient other) {
        return denominator.equals(other.denominator)
                ? numerator.isAbove(other.numerator)
                : numerator.times(other.denominator).isAbove(other.numerator.times(denominator));
    }
}
