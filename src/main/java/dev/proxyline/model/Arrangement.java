package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Objects;

/**
 * Proxies that have passed the verifier.
 *
 * @param setup the problem that they answer
 * @param tolerance the one within which they represent every voter
 * @param proxies ascending
 * @param favorites each proxy's favourite candidate
 * @param worstGap the greatest distance, over all voters, between their favourite and their proxy's
 * @param optimal whether the number of proxies is known to be the least
 * @param dependsOnTies whether a proxy is equally near two candidates, so that the tie direction picks its favourite
 */
public record Arrangement(
        Setup setup,
        Tolerance tolerance,
        RationalList proxies,
        List<Candidate> favorites,
        Rational worstGap,
        boolean optimal,
        boolean dependsOnTies) {
    /**
     * Checks that the parts fit together. It does not verify the proxies.
     *
     * @throws IllegalArgumentException unless the proxies ascend, each has a favourite, and the worst gap is within the tolerance
     */
    public Arrangement {
        Objects.requireNonNull(setup, "setup");
        favorites = ListView.readOnly(favorites);
        if (proxies.isEmpty() || !proxies.isStrictlyAscending()) {
            throw new InvalidInputException(
                    "proxies", "An arrangement is one or more proxies in strictly ascending order.");
        }
        if (favorites.size() != proxies.size()) {
            throw new InvalidInputException("favorites", "Give one favourite for each proxy.");
        }
        if (worstGap.signum() < 0 || worstGap.isAbove(tolerance.distance())) {
            throw new InvalidInputException("worstGap", "The worst gap must lie between 0 and the tolerance.");
        }
    }

    @Override
    public String toString() {
        return "proxies at " + Excerpt.numbers(proxies) + (optimal ? ", the fewest" : "") + " for theta "
                + tolerance.theta().toDecimalOrFraction() + ", with a worst gap of " + worstGap.toDecimalOrFraction();
    }
}
