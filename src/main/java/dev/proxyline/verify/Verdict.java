package dev.proxyline.verify;

import dev.proxyline.model.Candidate;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;

/**
 * What the verifier found.
 *
 * @param worstGap the greatest distance, over all voters, between their favourite and their proxy's
 * @param violationCount how many stretches of voters are let down
 * @param violations the worst of them, worst first, and from left to right among equals
 * @param farthestVoter the leftmost of the voters who are farthest from their proxy
 * @param worstVoterDistance how far that is
 * @param proxies the proxies that were checked, ascending
 * @param favorites each proxy's favourite candidate
 * @param dependsOnTies whether the tie direction picked one of those favourites
 */
public record Verdict(
        Rational worstGap,
        int violationCount,
        List<Violation> violations,
        Rational farthestVoter,
        Rational worstVoterDistance,
        RationalList proxies,
        List<Candidate> favorites,
        boolean dependsOnTies) {

    public boolean representative() {
        return violationCount == 0;
    }
}
