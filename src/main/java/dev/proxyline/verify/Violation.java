package dev.proxyline.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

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
    /** Refuses a voter outside the stretch, and a gap that is not positive. */
    public Violation {
        Objects.requireNonNull(voterFavorite, "voterFavorite");
        Objects.requireNonNull(proxy, "proxy");
        Objects.requireNonNull(proxyFavorite, "proxyFavorite");
        voterFavorites = ListView.readOnly(voterFavorites);
        proxyFavorites = ListView.readOnly(proxyFavorites);
        if (!from.isBelow(voter) || !voter.isBelow(to) || gap.signum() <= 0) {
            throw new InvalidInputException(
                    "violation", "A violation has a voter inside its stretch, and a gap above 0.");
        }
    }

    @Override
    public String toString() {
        return "voters from " + from.toDecimalOrFraction() + " to " + to.toDecimalOrFraction() + " favour "
                + voterFavorite + ", but their proxy at " + proxy.toDecimalOrFraction() + " favours " + proxyFavorite
                + ", a gap of " + gap.toDecimalOrFraction();
    }
}
