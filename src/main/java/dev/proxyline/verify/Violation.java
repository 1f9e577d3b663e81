package dev.proxyline.verify;

import dev.proxyline.model.Candidate;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * A stretch of voters who are let down: all have the same favourites and the same proxy, whose favourites are too far off.
 * Under a margin, the proxy's are the farthest of those that it counts as having.
 *
 * @param voter one of them, strictly between {@code from} and {@code to}, and short enough to check by hand
 * @param gap the greatest distance between the two lists of favourites, matched from left to right
 * @param voterFavorites the voters' {@code topK} nearest candidates
 * @param proxyFavorites the proxy's
 */
public record Violation(
        Rational voter,
        Rational from,
        Rational to,
        Candidate voterFavorite,
        Rational proxy,
        Candidate proxyFavorite,
        Rational gap,
        List<Candidate> voterFavorites,
        List<Candidate> proxyFavorites) {

    /** A violation with one favourite each. */
    public Violation(
            Rational voter,
            Rational from,
            Rational to,
            Candidate voterFavorite,
            Rational proxy,
            Candidate proxyFavorite,
            Rational gap) {
        this(voter, from, to, voterFavorite, proxy, proxyFavorite, gap, List.of(voterFavorite), List.of(proxyFavorite));
    }
}
