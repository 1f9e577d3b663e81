package dev.proxyline.server.web.json;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads single values from text, alike for JSON fields and query parameters. {@code field} is blamed for a bad one. */
public final class Values {

    private Values() {}

    public static Rational number(String text, NumberParser numbers, String field) {
        try {
            return numbers.parse(text);
        } catch (BadNumberException bad) {
            throw refusal(bad, field);
        }
    }

    static RuntimeException refusal(BadNumberException bad, String field) {
        return Limit.behind(bad)
                .<RuntimeException>map(limit -> new LimitExceededException(limit, bad.getMessage(), field))
                .orElseGet(() -> new InvalidInputException(field, bad.getMessage()));
    }

    public static int count(String text, NumberParser numbers, String field) {
        Rational value = number(text, numbers, field);
        if (!value.denominator().equals(Whole.ONE) || value.numerator().bitLength() > 31) {
            throw new InvalidInputException(
                    field, Excerpt.quote(text) + " is not a whole number of at most " + Integer.MAX_VALUE + ".");
        }
        return (int) value.numerator().longValueExact();
    }

    /** The choice whose text is this, in any letter case. */
    public static <T> T choice(String text, T[] choices, String field) {
        for (T choice : choices) {
            if (String.valueOf(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new InvalidInputException(
                field,
                Excerpt.quote(text) + " is not one of "
                        + Stream.of(choices).map(String::valueOf).collect(Collectors.joining(", ")) + ".");
    }
}
