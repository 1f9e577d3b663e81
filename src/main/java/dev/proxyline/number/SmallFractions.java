package dev.proxyline.number;

import java.math.BigDecimal;

/** In most languages {@code 1/3} is a double, which prints as 0.3333333333333333. This finds the fraction again. */
public final class SmallFractions {
    public static final int GREATEST_DENOMINATOR = 1000;

    /** Among much greater numbers, doubles are so far apart that any of them is the nearest to some fraction. */
    private static final int GREATEST_NUMERATOR = 1_000_000;

    /** No double needs more digits, so a longer decimal was not printed from one. */
    private static final int MOST_DIGITS = 17;

    private SmallFractions() {}

    /**
     * The small fraction whose nearest double is a decimal, or else that decimal itself.
     *
     * @param decimal as JSON and {@link Double#toString} write numbers
     * @param written its exact value
     */
    public static Rational meantBy(String decimal, Rational written) {
        if (written.signum() <= 0
                || new BigDecimal(decimal).stripTrailingZeros().precision() > MOST_DIGITS) {
            return written;
        }
        double value = Double.parseDouble(decimal);
        for (int denominator = 1; denominator <= GREATEST_DENOMINATOR; denominator++) {
            long numerator = Math.round(value * denominator);
            if (numerator > 0 && numerator <= GREATEST_NUMERATOR && (double) numerator / denominator == value) {
                return Rational.of(numerator, denominator);
            }
        }
        return written;
    }
}
