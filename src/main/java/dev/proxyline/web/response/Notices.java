package dev.proxyline.web.response;

import dev.proxyline.model.Arrangement;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Quotient;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.web.request.ToleranceFields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Remarks on a request that was answered as it was given, but may not say what its author meant. */
final class Notices {

    /** A double that is printed in full is off by less than one part in this many. */
    private static final Whole PRECISION = Whole.of(100_000_000_000_000L);

    private static final int GREATEST_SIMPLE_DENOMINATOR = 1000;

    private Notices() {}

    static List<String> of(Arrangement arrangement) {
        List<String> notices = new ArrayList<>();
        int merged = arrangement.setup().candidates().mergedCount();
        if (merged > 0) {
            notices.add(
                    merged == 1
                            ? "1 candidate shares a position with another and was merged."
                            : merged + " candidates share a position with another and were merged.");
        }
        if (arrangement.dependsOnTies()) {
            notices.add("A proxy stands exactly halfway between two candidates, so tieBreak decides its favourite."
                    + " Solving with a margin of 0 rules that out.");
        }
        return notices;
    }

    static List<String> of(ToleranceFields request) {
        return request.theta() == null ? of("tolerance", request.tolerance()) : of("theta", request.theta());
    }

    /** Points out a number that looks like a simple fraction which went through a double. */
    static List<String> of(String field, @Nullable Rational given) {
        if (given == null || given.denominator().bitLength() < 32) {
            return List.of();
        }
        return IntStream.rangeClosed(1, GREATEST_SIMPLE_DENOMINATOR)
                .mapToObj(parts -> new Quotient(given.roundTimes(Whole.of(parts)), Whole.of(parts)))
                .filter(simple -> isNearly(given, simple))
                .limit(1)
                .map(Quotient::reduce)
                .map(simple -> field + " " + Excerpt.shorten(given.toDecimalOrFraction())
                        + " was taken exactly, and is not " + simple + ". For that, send the string \"" + simple
                        + "\".")
                .toList();
    }

    /** Null where there are none, so that the answer leaves the field out. */
    static @Nullable List<String> orNull(List<String> notices) {
        return notices.isEmpty() ? null : notices;
    }

    private static boolean isNearly(Rational given, Quotient simple) {
        Whole crossed = simple.numerator().times(given.denominator());
        return crossed.minus(given.numerator().times(simple.denominator()))
                .abs()
                .times(PRECISION)
                .isBelow(crossed);
    }
}
