package dev.proxyline.plane;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * The proxies who let down the least for a number of seats in the plane. All figures are the verifier's.
 *
 * @param proxies from left to right, each with the names of the candidates, sites or fixed proxies at its position
 * @param verdict how they fare with every voter of the region; it counts the violations, but describes none
 * @param letDown what was minimised: the weight of the real voters who are let down, or without voters the share of the region
 * @param total the weight of all real voters, or without voters 1
 * @param weights the weight that each proxy casts, with a torn voter's split evenly; empty without voters
 * @param optimal whether it is proved that no arrangement lets down less, and that no smaller one lets down as little
 */
public record PlaneCommittee(
        List<PlaneCandidate> proxies,
        PlaneVerdict verdict,
        Rational letDown,
        Rational total,
        List<Rational> weights,
        boolean optimal) {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException if {@code letDown} is not from 0 to the total, or the weights do not pair up with the proxies
     */
    public PlaneCommittee {
        proxies = List.copyOf(proxies);
        weights = List.copyOf(weights);
        Objects.requireNonNull(verdict, "verdict");
        if (letDown.signum() < 0 || letDown.isAbove(total)) {
            throw new InvalidInputException("letDown", "Those who are let down weigh between 0 and the total.");
        }
        if (!weights.isEmpty() && weights.size() != proxies.size()) {
            throw new InvalidInputException("weights", "Give one weight for each proxy, or none.");
        }
    }

    /** Where the proxies stand, ready to be verified. */
    public List<Point> positions() {
        return PlaneCandidate.positionsOf(proxies);
    }

    PlaneCommittee provedOptimal() {
        return new PlaneCommittee(proxies, verdict, letDown, total, weights, true);
    }

    @Override
    public String toString() {
        return "proxies " + proxies + ", who let down " + Excerpt.shorten(letDown.toDecimalOrFraction())
                + (weights.isEmpty() ? " of the region" : " of a weight of " + total.toDecimalOrFraction())
                + (optimal ? "" : " (not proved to be the least)");
    }
}
