package dev.proxyline.internal.number;

import dev.proxyline.number.Rational;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Quotes users' text in a message, short enough that a huge input cannot make a huge error. */
public final class Excerpt {

    private static final int MAX_LENGTH = 60;

    private static final int MOST_ELEMENTS = 20;

    private Excerpt() {}

    /** The text in double quotes, shortened as by {@link #shorten}. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** The text, cut at 60 characters with an ellipsis. */
    public static String shorten(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(MAX_LENGTH - 1)) ? MAX_LENGTH - 1 : MAX_LENGTH;
        return text.substring(0, end) + "…";
    }

    /** A list in brackets, cut after its first twenty elements. */
    public static <T> String list(List<T> elements, Function<T, String> printer) {
        String end = elements.size() > MOST_ELEMENTS ? ", … " + elements.size() + " in all]" : "]";
        return elements.stream().limit(MOST_ELEMENTS).map(printer).collect(Collectors.joining(", ", "[", end));
    }

    /** As {@link #list}, with each number as a decimal where it has a finite one. */
    public static String numbers(List<Rational> numbers) {
        return list(numbers, Rational::toDecimalOrFraction);
    }
}
