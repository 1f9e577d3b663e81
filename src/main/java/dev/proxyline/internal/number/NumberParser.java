package dev.proxyline.internal.number;

import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.BadNumberException.Reason;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * Reads a number exactly from its text: {@code 1/3}, {@code 0.1}, {@code -.875}, {@code 1e-3}, {@code +2}, {@code 10%},
 * {@code 0,35}, with spaces around it or around the slash, and with a Unicode minus. A form with two readings, such as
 * {@code 1,000}, is refused. Length and exponent are checked before any arithmetic, since {@code 1e999999999} is short.
 *
 * <p>Every method throws {@link BadNumberException} for text that it refuses.
 *
 * @param maxLength the most characters that a number may have
 * @param maxExponent the greatest written exponent, of either sign
 */
public record NumberParser(int maxLength, int maxExponent) {

    public static final NumberParser DEFAULT = new NumberParser(2000, 400);

    private static final int WORD_DIGITS = 18;
    private static final Whole[] POWERS_OF_TEN = IntStream.range(0, 64)
            .mapToObj(exponent -> Whole.of(BigInteger.TEN.pow(exponent)))
            .toArray(Whole[]::new);

    public static Whole powerOfTen(int exponent) {
        return exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent] : Whole.of(BigInteger.TEN.pow(exponent));
    }

    public Rational parse(String text) {
        return read(text).reduce();
    }

    public Quotient read(String text) {
        return read(text.toCharArray(), 0, text.length());
    }

    public Quotient read(char[] text, int offset, int length) {
        if (length > maxLength) {
            throw new BadNumberException(
                    Reason.TOO_LONG, "A number has " + length + " characters; the limit is " + maxLength + ".");
        }
        return new Scan(text, offset, offset + length, maxExponent).number();
    }

    /** One pass over one number. */
    private static final class Scan {

        private final char[] text;
        private final int start;
        private final int end;
        private final int maxExponent;
        private int at;

        Scan(char[] text, int start, int end, int maxExponent) {
            this.text = text;
            this.start = start;
            this.end = end;
            this.maxExponent = maxExponent;
            at = start;
        }

        Quotient number() {
            skipSpaces();
            boolean negative = takeSign();
            int first = at;
            Whole digits = appendDigits(Whole.ZERO);
            int point = at;
            int decimals = 0;
            if (take('.') || take(',')) {
                digits = appendDigits(digits);
                decimals = at - point - 1;
            }
            if (point == first && decimals == 0) {
                throw malformed();
            }
            Whole signed = negative ? digits.negate() : digits;
            Quotient value =
                    at == end ? new Quotient(signed, powerOfTen(decimals)) : withSuffix(signed, decimals, at == point);
            if (decimals == 3 && text[point] == ',' && point > first && point - first <= 3 && text[first] != '0') {
                throw ambiguous();
            }
            return value;
        }

        /** Reads what follows the digits: a denominator, or an exponent and a percent sign. */
        private Quotient withSuffix(Whole digits, int decimals, boolean integer) {
            boolean hasExponent = take('e') || take('E');
            int shift = (hasExponent ? exponent() : 0) - decimals;
            skipSpaces();
            if (integer && !hasExponent && take('/')) {
                return over(digits);
            }
            if (take('%')) {
                shift -= 2;
            }
            expectEnd();
            return shift > 0
                    ? new Quotient(digits.times(powerOfTen(shift)), Whole.ONE)
                    : new Quotient(digits, powerOfTen(-shift));
        }

        private Quotient over(Whole numerator) {
            skipSpaces();
            boolean negative = takeSign();
            Whole denominator = requireDigits();
            expectEnd();
            if (denominator.signum() == 0) {
                throw new BadNumberException(Reason.MALFORMED, quoted() + " divides by zero.");
            }
            return new Quotient(negative ? numerator.negate() : numerator, denominator);
        }

        private int exponent() {
            boolean negative = takeSign();
            Whole size = requireDigits();
            if (size.isAbove(Whole.of(maxExponent))) {
                throw new BadNumberException(
                        Reason.EXPONENT_TOO_LARGE,
                        "The exponent of " + quoted() + " is beyond the limit of ±" + maxExponent + ".");
            }
            return Math.toIntExact(negative ? -size.longValueExact() : size.longValueExact());
        }

        private Whole requireDigits() {
            int first = at;
            Whole digits = appendDigits(Whole.ZERO);
            if (at == first) {
                throw malformed();
            }
            return digits;
        }

        private Whole appendDigits(Whole before) {
            int first = at;
            long word = takeWordOfDigits();
            Whole value = before.times(POWERS_OF_TEN[at - first]).plus(word);
            return at - first < WORD_DIGITS ? value : appendDigits(value);
        }

        private long takeWordOfDigits() {
            int stop = Math.min(end, at + WORD_DIGITS);
            int i = at;
            long word = 0;
            while (i < stop && text[i] >= '0' && text[i] <= '9') {
                word = 10 * word + (text[i++] - '0');
            }
            at = i;
            return word;
        }

        /** Returns whether the sign is a minus. */
        private boolean takeSign() {
            return !take('+') && (take('-') || take('−'));
        }

        private boolean take(char expected) {
            boolean found = at < end && text[at] == expected;
            if (found) {
                at++;
            }
            return found;
        }

        private void skipSpaces() {
            while (at < end && (Character.isWhitespace(text[at]) || Character.isSpaceChar(text[at]))) {
                at++;
            }
        }

        private void expectEnd() {
            skipSpaces();
            if (at < end) {
                throw malformed();
            }
        }

        private BadNumberException malformed() {
            return new BadNumberException(
                    Reason.MALFORMED,
                    quoted() + " is not a number. Write it like 0.35, -2, 1/3, 1e-3 or 10%, without thousands"
                            + " separators.");
        }

        private BadNumberException ambiguous() {
            String written = Excerpt.shorten(written());
            return new BadNumberException(
                    Reason.AMBIGUOUS,
                    quoted() + " could be " + written.replace(",", "") + " or " + written.replace(',', '.')
                            + " (the comma as a thousands separator or as a decimal mark). Write the one you mean.");
        }

        private String quoted() {
            return Excerpt.quote(written());
        }

        private String written() {
            return new String(text, start, end - start).strip();
        }
    }
}
