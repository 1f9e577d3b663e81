package dev.proxyline.core;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.SmallFractions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the library reads the numbers that it is given. */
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

    /** As {@link #of(Object)}, and a refusal names the field. */
    static Rational of(@Nullable Object number, String field) {
        try {
            return of(present(number, field));
        } catch (BadNumberException bad) {
            throw bad.at(field);
        }
    }

    /** As {@link #of(Object, String)}, for a tolerance or a like limit. There, {@code 1.0 / 3} means one third. */
    static Rational limit(@Nullable Object number, String field) {
        Rational written = of(number, field);
        return number instanceof Double ? SmallFractions.meantBy(number.toString(), written) : written;
    }

    /** Reads each element as {@link #of(Object)} does. A refusal names the field and the element's index: {@code candidates/2}. */
    static RationalList listOf(@Nullable List<?> numbers, String field) {
        if (numbers instanceof RationalList exact) {
            return exact;
        }
        List<Rational> read = new ArrayList<>();
        for (Object number : present(numbers, field)) {
            read.add(of(number, field + "/" + read.size()));
        }
        return RationalList.copyOf(read);
    }

    /** Reads each double as the decimal that it prints as. */
    static RationalList listOf(double[] numbers, String field) {
        return listOf(ListView.of(present(numbers, field).length, i -> numbers[i]), field);
    }

    /** The fraction of two whole numbers. */
    static Rational fraction(long numerator, long denominator, String field) {
        if (denominator == 0) {
            throw new InvalidInputException(
                    field, "The denominator of " + field + " is zero.", "This divides by zero.");
        }
        return Rational.of(numerator, denominator);
    }

    /** An immutable copy of names or points. A refusal names the index of a null. */
    static <T> List<T> copyOf(@Nullable List<T> elements, String field) {
        List<T> copy = new ArrayList<>();
        for (T element : present(elements, field)) {
            copy.add(element != null ? element : present(null, field + "/" + copy.size()));
        }
        return List.copyOf(copy);
    }

    private static <T> T present(@Nullable T value, String field) {
        if (value == null) {
            throw new InvalidInputException(field, field + " is null.", "This is missing.");
        }
        return value;
    }
}
