package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the bytes of one part of an answer, and refuses it once they pass the limit on a body. An answer can repeat a number
 * or a name many times over, so a small request can ask for gigabytes.
 */
final class AnswerSize {

    /** Two quotes and a comma. */
    private static final int PUNCTUATION = 3;

    private final long maxBytes;
    private final String part;
    private final String remedy;
    private long bytes;

    AnswerSize(long maxBytes, String part, String remedy) {
        this.maxBytes = maxBytes;
        this.part = part;
        this.remedy = remedy;
    }

    /**
     * An upper bound on the length of a fraction in characters. Three bits never need more than one decimal digit; the
     * constant allows for rounding, the sign and the slash.
     */
    static long lengthAtMost(int numeratorBits, int denominatorBits) {
        return (numeratorBits + (long) denominatorBits) / 3 + 4;
    }

    AnswerSize add(Rational number) {
        return addBytes(lengthAtMost(
                number.numerator().bitLength(), number.denominator().bitLength()));
    }

    AnswerSize add(@Nullable String name) {
        return addBytes(name == null ? 0 : name.length() + PUNCTUATION);
    }

    AnswerSize add(List<String> names) {
        names.forEach(this::add);
        return this;
    }

    AnswerSize addBytes(long more) {
        bytes += more;
        if (bytes > maxBytes) {
            throw new LimitExceededException(
                    Limit.MAX_BODY_SIZE,
                    "The numbers and names of the answer's " + part + " take more than " + maxBytes + " bytes. "
                            + remedy + ", or send shorter numbers and names.");
        }
        return this;
    }
}
