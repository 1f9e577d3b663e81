package dev.proxyline.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Objects;

/**
 * The part of a {@link Review} that is about representation alone: who is let down, and by how much.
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
    /** Refuses negative distances, and counts that do not match their lists. */
    public Verdict {
        Objects.requireNonNull(farthestVoter, "farthestVoter");
        violations = ListView.readOnly(violations);
        favorites = ListView.readOnly(favorites);
        if (worstGap.signum() < 0 || worstVoterDistance.signum() < 0) {
            throw new InvalidInputException("worstGap", "A distance must not be negative.");
        }
        if (violationCount < violations.size() || favorites.size() != proxies.size()) {
            throw new InvalidInputException(
                    "verdict", "A verdict counts every violation that it lists, and has one favourite for each proxy.");
        }
    }

    @Override
    public String toString() {
        return "proxies at " + Excerpt.numbers(proxies) + " with a worst gap of " + worstGap.toDecimalOrFraction()
                + ": "
                + (representative()
                        ? "representative"
                        : violationCount + (violationCount == 1 ? " stretch" : " stretches") + " of voters let down");
    }

    /** Whether no possible voter is let down. */
    public boolean representative() {
        return violationCount == 0;
    }
}
