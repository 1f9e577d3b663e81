package dev.proxyline.plane;

import dev.proxyline.internal.model.Weights;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.plane.Points;
import dev.proxyline.model.Delegates;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The proxies who let down the least for a number of seats in the plane. For real voters, the search then
 * looks among such committees for the least weighted squared distance to those voters. The losses, weights and distances are the
 * verifier's.
 *
 * @param proxies from left to right, each with the names of the candidates, sites or fixed proxies at its position
 * @param verdict how they fare with every voter of the region; it counts the violations, but describes none. It is null
 *     only where real voters were counted for candidates on one line, and the region has no area
 * @param letDown what was minimised: the weight of the real voters who are let down, or without voters the share of the region
 * @param total the weight of all real voters, or without voters 1
 * @param weights the weight that each proxy casts, with a torn voter's split evenly; empty without voters
 * @param optimal whether it is proved that no arrangement lets down less, and that no smaller one lets down as little
 * @param voters who follows whom, and how far away; empty without voters
 * @param end whether the search was cut short, and by what
 */
public record PlaneCommittee(
        List<PlaneCandidate> proxies,
        @Nullable PlaneVerdict verdict,
        Rational letDown,
        Rational total,
        List<Rational> weights,
        boolean optimal,
        Optional<VoterReview<Point>> voters,
        SearchEnd end)
        implements Delegates<Point> {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException if {@code letDown} is not from 0 to the total, or the weights do not pair up with the proxies
     */
    public PlaneCommittee {
        proxies = List.copyOf(proxies);
        weights = List.copyOf(weights);
        Objects.requireNonNull(end, "end");
        if (voters.isEmpty()) {
            Objects.requireNonNull(verdict, "verdict");
        }
        Weights.checkOutcome(letDown, total, weights.size(), proxies.size());
    }

    /** Where the proxies stand, ready to be verified. */
    @Override
    public List<Point> positions() {
        return Points.positionsOf(proxies);
    }

    /** The same committee, with what its search proved and how that ended. */
    public PlaneCommittee afterSearch(boolean proved, SearchEnd how) {
        return new PlaneCommittee(proxies, verdict, letDown, total, weights, proved, voters, how);
    }

    @Override
    public String toString() {
        return "proxies " + proxies + ", who let down " + Excerpt.shorten(letDown.toDecimalOrFraction())
                + (weights.isEmpty() ? " of the region" : " of a weight of " + total.toDecimalOrFraction())
                + (optimal ? "" : " (not proved to be the least)");
    }
}
