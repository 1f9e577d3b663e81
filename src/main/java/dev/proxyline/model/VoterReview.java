package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.model.Weights;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * All that the verifier says of how some real voters fare under some proxies.
 *
 * @param <P> a position: a number on the line, or a point of the plane
 * @param proxies distinct, from left to right
 * @param weights the weight that each proxy casts; in the plane, that of a torn voter is split evenly
 * @param letDownWeight the weight of the voters who are let down
 * @param totalWeight the weight of all voters
 * @param meanDistance the weighted mean of the distance from a voter to their proxy, or in the plane of its square
 * @param assignments one for each voter, in the order given
 */
public record VoterReview<P>(
        List<P> proxies,
        List<Rational> weights,
        Rational letDownWeight,
        Rational totalWeight,
        Rational meanDistance,
        List<Assignment<P>> assignments) {

    /**
     * Checks the parts.
     *
     * @throws IllegalArgumentException if more is let down than there is, or the weights do not pair up with the proxies
     */
    public VoterReview {
        proxies = ListView.readOnly(proxies);
        weights = ListView.readOnly(weights);
        assignments = ListView.readOnly(assignments);
        Objects.requireNonNull(meanDistance, "meanDistance");
        Weights.checkOutcome(letDownWeight, totalWeight, weights.size(), proxies.size());
    }

    @Override
    public String toString() {
        return assignments.size() + " voters follow " + proxies.size() + " proxies, who let down "
                + letDownWeight.toDecimalOrFraction() + " of a weight of " + totalWeight.toDecimalOrFraction();
    }
}
