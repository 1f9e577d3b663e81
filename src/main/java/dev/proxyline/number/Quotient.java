package dev.proxyline.number;

/**
 * A number as it was written, not yet in lowest terms. Long lists pass through this form, which spares them a greatest
 * common divisor for every element.
 *
 * @param denominator positive
 */
public record Quotient(Whole numerator, Whole denominator) {

    public Rational reduce() {
        return Rational.of(numerator, denominator);
    }
}
