package dev.proxyline.core;

import dev.proxyline.number.NumberParser;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;

/** Reads the numbers that callers of the front door give. */
public final class Numbers {

    /** The service's limits on numbers do not hold here. */
    private static final NumberParser PARSER = new NumberParser(Integer.MAX_VALUE, 1_000_000);

    private Numbers() {}

    /**
     * Reads a {@link Rational}, or anything else by its text: {@code "1/3"}, {@code 7}, a {@code BigDecimal}. A double is
     * thus the decimal that it prints as, so {@code 0.1} is one tenth.
     */
    public static Rational of(Object number) {
        return number instanceof Rational exact ? exact : PARSER.parse(number.toString());
    }

    /** Reads each element as {@link #of(Object)} does. */
    public static RationalList listOf(List<?> numbers) {
        return numbers instanceof RationalList exact
                ? exact
                : RationalList.copyOf(numbers.stream().map(Numbers::of).toList());
    }
}
