package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Refuses answers that could not be sent back as a request, or that repeat more numbers and names than a body may hold. */
@Component
final class AnswerLimits {

    /** The keys and the punctuation of the JSON, and for a number its approximate value too. */
    private static final int BYTES_AROUND_AN_ASSIGNMENT = 32;

    private static final int BYTES_AROUND_A_NUMBER = 32;

    private final Limits limits;

    AnswerLimits(Limits limits) {
        this.limits = limits;
    }

    Arrangement check(Arrangement arrangement, Job job) {
        check(arrangement.proxies(), job);
        check(arrangement.tolerance());
        check(arrangement.worstGap());
        return arrangement;
    }

    void check(Tolerance tolerance) {
        check(tolerance.theta());
        check(tolerance.distance());
    }

    /** With {@code topK} above 1, the answer lists the favourites of each of these points. */
    void checkFavorites(Setup setup, List<List<Rational>> points, Job job) {
        if (setup.topK() == 1) {
            return;
        }
        long lists = points.stream().mapToLong(List::size).sum();
        if (lists * setup.topK() > limits.maxFavorites()) {
            throw new LimitExceededException(
                    Limit.MAX_FAVORITES,
                    "The answer would hold " + lists + " lists of " + setup.topK() + " favourites, and the limit is "
                            + limits.maxFavorites()
                            + " favourites in all. Lower topK, or ask for fewer proxies or violations.",
                    "topK",
                    "The answer would list more than " + limits.maxFavorites() + " favourites in all.");
        }
        RationalList positions = setup.candidates().positions();
        boolean named = !setup.candidates().get(0).names().isEmpty();
        checkRepeated(
                lists
                        * setup.topK()
                        * AnswerSize.lengthAtMost(
                                positions.bitLength(), positions.denominator().bitLength()),
                named
                        ? points.stream()
                                .flatMap(List::stream)
                                .flatMap(point -> setup.favoritesAt(point).stream())
                                .map(Candidate::names)
                        : Stream.empty(),
                job);
    }

    /** For an answer that gives one favourite for each of many proxies. */
    void checkListed(List<Candidate> favorites, Budget budget) {
        checkRepeated(0, favorites.stream().map(Candidate::names), budget);
    }

    /** A candidate who is listed many times repeats their digits and all their names, so a small request can ask for gigabytes. */
    void checkRepeated(long digits, Stream<List<String>> names, Budget budget) {
        AnswerSize size =
                sizeOf("favourites", "Ask for fewer favourites or violations").addBytes(digits);
        names.forEach(some -> {
            budget.spend(1L + some.size());
            size.add(some);
        });
    }

    /** Starts to count a part of an answer. The remedy is a sentence without its full stop. */
    AnswerSize sizeOf(String part, String remedy) {
        return new AnswerSize(limits.maxBodySize().toBytes(), part, remedy);
    }

    /** Starts to count the list of who follows whom. */
    AnswerSize sizeOfAssignments() {
        return sizeOf("assignments", "Leave out listVoters");
    }

    /**
     * Holds the assignments against the limit, if the answer is going to list them. The limit also bounds the time that this takes.
     *
     * @param coordinates the numbers of a position
     */
    <P> void checkAssignments(
            VoterQuestion<?> question, Optional<VoterReview<P>> review, Function<P, List<Rational>> coordinates) {
        if (!question.listed()) {
            return;
        }
        AnswerSize size = sizeOfAssignments();
        for (Assignment<P> assignment : review.orElseThrow().assignments()) {
            size.addBytes(BYTES_AROUND_AN_ASSIGNMENT).add(assignment.name());
            for (P proxy : assignment.proxies()) {
                coordinates
                        .apply(proxy)
                        .forEach(number -> size.addBytes(BYTES_AROUND_A_NUMBER).add(number));
            }
        }
    }

    /** Every proxy's weight is a sum of weights, and may be as long as the longest of them. */
    void checkWeights(Optional<? extends VoterReview<?>> review) {
        AnswerSize size = sizeOf("weights", "Give fewer proxies");
        review.ifPresent(voters -> voters.weights().forEach(size::add));
    }

    Rational check(Rational number) {
        if (AnswerSize.lengthAtMost(
                                number.numerator().bitLength(),
                                number.denominator().bitLength())
                        > limits.maxNumberLength()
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
        long longest = AnswerSize.lengthAtMost(
                numbers.bitLength(), numbers.denominator().bitLength());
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
}
