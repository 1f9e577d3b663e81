package dev.proxyline.service;

import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import org.springframework.stereotype.Component;

/** Refuses answers that could not be sent back as a request, or that list too many favourites. */
@Component
final class AnswerLimits {

    private final Limits limits;

    AnswerLimits(Limits limits) {
        this.limits = limits;
    }

    Arrangement check(Arrangement arrangement, Job job) {
        checkFavorites(arrangement.proxies().size(), arrangement.setup());
        check(arrangement.proxies(), job);
        check(arrangement.tolerance());
        check(arrangement.worstGap());
        return arrangement;
    }

    void check(Tolerance tolerance) {
        check(tolerance.theta());
        check(tolerance.distance());
    }

    /** With {@code topK} above 1, each proxy, witness and side of a violation lists its favourites. */
    void checkFavorites(long lists, Setup setup) {
        if (setup.topK() > 1 && lists * setup.topK() > limits.maxFavorites()) {
            throw new LimitExceededException(
                    Limit.MAX_FAVORITES,
                    "The answer would hold " + lists + " lists of " + setup.topK() + " favourites, and the limit is "
                            + limits.maxFavorites()
                            + " favourites in all. Lower topK, or ask for fewer proxies or violations.",
                    "topK");
        }
    }

    Rational check(Rational number) {
        if (lengthAtMost(number.numerator().bitLength(), number.denominator().bitLength()) > limits.maxNumberLength()
                && number.toString().length() > limits.maxNumberLength()) {
            throw new LimitExceededException(
                    Limit.MAX_NUMBER_LENGTH,
                    "The answer holds a number of more than " + limits.maxNumberLength()
                            + " characters, which could not be sent" + " back. Use numbers with fewer digits.");
        }
        return number;
    }

    RationalList check(RationalList numbers, Job job) {
        long maxBytes = limits.maxBodySize().toBytes();
        long longest = lengthAtMost(numbers.bitLength(), numbers.denominator().bitLength());
        if (longest > limits.maxNumberLength() || (longest + 3) * numbers.size() > maxBytes) {
            long bytes = 0;
            for (Rational number : numbers) {
                job.spend(longest);
                bytes += check(number).toString().length() + 3;
                if (bytes > maxBytes) {
                    throw new LimitExceededException(
                            Limit.MAX_BODY_SIZE,
                            "The answer's numbers take more than " + maxBytes + " bytes, and could not be"
                                    + " sent back. Use a greater theta, or numbers with fewer digits.");
                }
            }
        }
        return numbers;
    }

    /** A decimal digit holds more than three bits; the rest is for rounding, the sign and the slash. */
    private static long lengthAtMost(int numeratorBits, int denominatorBits) {
        return (numeratorBits + (long) denominatorBits) / 3 + 4;
    }
}
