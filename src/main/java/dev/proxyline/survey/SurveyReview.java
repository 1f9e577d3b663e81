package dev.proxyline.survey;

import dev.proxyline.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the verifier says of a committee. Means are weighted by the voters' weights.
 *
 * @param proxies by row
 * @param loss the {@code letDownWeight} if there is a tolerance, and otherwise the {@code meanGap}
 * @param meanDistance from the voters to their proxies
 * @param letDownWeight 0 without a tolerance
 * @param groups each group's values, in the order in which they first appear
 * @param questions none for a table of distances
 * @param assignments one for each voter, by row
 */
public record SurveyReview(
        List<Proxy> proxies,
        Rational loss,
        Rational meanGap,
        Rational meanDistance,
        Rational worstGap,
        Rational letDownWeight,
        Rational totalWeight,
        List<Breach> breaches,
        List<GroupFigures> groups,
        List<QuestionResult> questions,
        List<Assignment> assignments) {

    /**
     * A member of the committee.
     *
     * @param weight of the voters who follow them, themselves included
     * @param favoriteRows the candidates who are nearest to them; none without candidates
     */
    public record Proxy(int row, @Nullable String name, Rational weight, Rational share, List<Integer> favoriteRows) {}

    /**
     * A condition that the committee misses.
     *
     * @param constraint as a request names it: "siteRows", "fixedRows", "quotas", "minProxyShare" or "maxProxyShare"
     * @param row the person concerned; null for a quota
     * @param quota the quota's index; null for the other constraints
     * @param detail the same in a sentence
     */
    public record Breach(
            String constraint,
            @Nullable Integer row,
            @Nullable Integer quota,
            String detail) {}

    /**
     * How the people with one value of a group fare.
     *
     * @param meanGap null if none of them votes
     */
    public record GroupFigures(
            String group,
            String value,
            Rational weight,
            int seats,
            @Nullable Rational meanGap,
            Rational letDownWeight) {}

    /**
     * The winning answers to a question, ascending: the weighted medians on a scale, and those with the most weight on a choice.
     * Whoever left it open abstains, and where all do there is no winner.
     *
     * @param direct when all voters vote
     * @param byProxy when the proxies vote, each with the weight that they carry
     */
    public record QuestionResult(@Nullable String name, List<Rational> direct, List<Rational> byProxy) {}

    /** Whom one voter follows, and how they fare. */
    public record Assignment(
            int row, @Nullable String name, int proxyRow, Rational distance, Rational gap, boolean letDown) {}

    /** Whether the sites, the fixed rows, the quotas and the shares are all met. */
    public boolean acceptable() {
        return breaches.isEmpty();
    }

    /** Ascending. */
    public List<Integer> proxyRows() {
        return proxies.stream().map(Proxy::row).toList();
    }
}
