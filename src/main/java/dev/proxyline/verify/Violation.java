package dev.proxyline.verify;

import dev.proxyline.model.Candidate;
import dev.proxyline.number.Rational;

/**
 * A stretch of voters who are let down: all have the same favourite and the same proxy, whose favourite is too far off.
 *
 * @param voter one of them, strictly between {@code from} and {@code to}, and short enough to check by hand
 * @param gap the distance between the two favourites
 */
public record Violation(
        Rational voter,
        Rational from,
        Rational to,
        Candidate voterFavorite,
        Rational proxy,
        Candidate proxyFavorite,
        Rational gap) {}
