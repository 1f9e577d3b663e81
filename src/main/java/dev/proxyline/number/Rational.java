package dev.proxyline.number;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.internal.number.NumberParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact number: an immutable fraction of any size, always in lowest terms with a positive denominator. Every
 * position, distance and weight in an answer is one. Show it with {@link #toDecimalOrFraction}, or plot it with {@link
 * #approximate}.
 */
public final class Rational implements Comparable<Rational> {

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private final Whole numerator;
    private final Whole denominator;

    private Rational(Whole numerator, Whole denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** A whole number. */
    public static Rational of(long value) {
        return new Rational(Whole.of(value), Whole.ONE);
    }

    /**
     * A fraction, brought to lowest terms.
     *
     * @param numerator of either sign
     * @param denominator of either sign
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(long numerator, long denominator) {
        return of(Whole.of(numerator), Whole.of(denominator));
    }

    /** The quotient in lowest terms; a zero denominator is an {@link ArithmeticException}. */
    public static Rational of(Whole numerator, Whole denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        if (denominator.signum() < 0) {
            return of(numerator.negate(), denominator.negate());
        }
        Whole shared = numerator.gcd(denominator);
        return new Rational(numerator.floorDiv(shared), denominator.floorDiv(shared));
    }

    /**
     * Reads a number exactly.
     *
     * @param text such as {@code "1/3"}, {@code "0.1"}, {@code "1e-3"} or {@code "10%"}; see {@link NumberParser}
     * @throws BadNumberException if it is not one number, or is past the parser's default limits
     */
    public static Rational parse(String text) {
        return NumberParser.DEFAULT.parse(text);
    }

    public Whole numerator() {
        return numerator;
    }

    public Whole denominator() {
        return denominator;
    }

    /** The sum. */
    public Rational plus(Rational other) {
        // Only a factor of both denominators can cancel, so the second gcd is taken with that small number.
        Whole shared = denominator.gcd(other.denominator);
        Whole rest = denominator.floorDiv(shared);
        Whole sum = numerator.times(other.denominator.floorDiv(shared)).plus(other.numerator.times(rest));
        Whole factor = sum.gcd(shared);
        return new Rational(sum.floorDiv(factor), rest.times(other.denominator.floorDiv(factor)));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return of(numerator.times(other.numerator), denominator.times(other.denominator));
    }

    /**
     * The quotient.
     *
     * @param other the divisor
     * @throws ArithmeticException if it is zero
     */
    public Rational dividedBy(Rational other) {
        return of(numerator.times(other.denominator), denominator.times(other.numerator));
    }

    public Rational midpoint(Rational other) {
        return plus(other).times(of(1, 2));
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational min(Rational other) {
        return other.isBelow(this) ? other : this;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isBelow(Rational other) {
        return compareTo(other) < 0;
    }

    public boolean isAbove(Rational other) {
        return compareTo(other) > 0;
    }

    /** This number times {@code factor}, rounded down. */
    public Whole floorTimes(Whole factor) {
        return numerator.times(factor).floorDiv(denominator);
    }

    /** This number times {@code factor}, rounded up. */
    public Whole ceilTimes(Whole factor) {
        return numerator.times(factor).ceilDiv(denominator);
    }

    /** This number times {@code factor}, rounded to the nearest integer, and a half upwards. */
    public Whole roundTimes(Whole factor) {
        return floorTimes(factor.twice()).plus(1).shiftRight(1);
    }

    /** A decimal with the fewest digits after the point that lies strictly between this number and a greater one. */
    public Rational shortDecimalBelow(Rational greater) {
        if (!isBelow(greater)) {
            throw new IllegalArgumentException("There is no room between the two numbers");
        }
        Rational middle = midpoint(greater);
        // The width has about this many bits after the point, so this many digits are surely enough.
        Rational width = greater.minus(this);
        int enough = Math.max(0, width.denominator.bitLength() - width.numerator.bitLength()) / 3 + 2;
        return middle.roundTo(Bisection.firstTrue(0, enough, digits -> {
            Rational rounded = middle.roundTo(digits);
            return isBelow(rounded) && rounded.isBelow(greater);
        }));
    }

    private Rational roundTo(int decimals) {
        Whole scale = NumberParser.powerOfTen(decimals);
        return of(roundTimes(scale), scale);
    }

    /** The nearest finite double. It is for display; nothing is ever decided on it. */
    public double approximate() {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            return (double) numerator.longValueExact() / (double) denominator.longValueExact();
        }
        int shift = 66 + denominator.bitLength() - numerator.bitLength();
        BigInteger[] division = numerator
                .abs()
                .toBigInteger()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.toBigInteger().shiftLeft(Math.max(-shift, 0)));
        // If there is a remainder, set the last bit. A quotient just above a halfway point then rounds up, as it
        // should.
        BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return signum() * Math.min(Math.scalb(quotient.doubleValue(), -shift), Double.MAX_VALUE);
    }

    /** The exact value as people write it: {@code 0.35} where a finite decimal exists, else {@code 1/3}. */
    public String toDecimalOrFraction() {
        BigInteger divisor = denominator.toBigInteger();
        boolean finite = BigInteger.TEN
                        .modPow(BigInteger.valueOf(divisor.bitLength()), divisor)
                        .signum()
                == 0;
        return finite
                ? new BigDecimal(numerator.toBigInteger())
                        .divide(new BigDecimal(divisor))
                        .toPlainString()
                : toString();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.times(other.denominator).compareTo(other.numerator.times(denominator));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && numerator.equals(other.numerator)
                && denominator.equals(other.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** An integer such as {@code -3}, or a fraction such as {@code 7/6}. */
    @Override
    public String toString() {
        if (denominator.equals(Whole.ONE)) {
            return numerator.toString();
        }
        return (numerator.fitsLong() && denominator.fitsLong())
                ? numerator.low + "/" + denominator.low
                : numerator + "/" + denominator;
    }
}
