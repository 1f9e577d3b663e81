package dev.proxyline.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that the verifier says of a committee. Means are weighted by the voters' weights.
 *
 * @param proxies by row
 * @param loss the {@code letDownWeight} if there is a tolerance, and otherwise the {@code meanGap}. With {@linkplain Votes#EQUAL equal
 *     votes}, the same after sharing out the voters.
 * @param meanDistance from the voters to their proxies
 * @param letDownWeight 0 without a tolerance
 * @param tiedWeight of the voters whose proxy only the lot decides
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
        Rational tiedWeight,
        Rational totalWeight,
        List<Breach> breaches,
        List<GroupFigures> groups,
        List<QuestionResult> questions,
        List<Assignment> assignments) {

    /** Copies the lists. That of the assignments is worked out as it is read, so a {@link ListView} is kept as it is. */
    public SurveyReview {
        proxies = List.copyOf(proxies);
        breaches = List.copyOf(breaches);
        groups = List.copyOf(groups);
        questions = List.copyOf(questions);
        assignments = ListView.readOnly(assignments);
    }

    /** A kind of condition. It prints as the request's field that states it. */
    public enum Constraint {
        SITE_ROWS("siteRows"),
        FIXED_ROWS("fixedRows"),
        QUOTAS("quotas"),
        MIN_PROXY_SHARE("minProxyShare"),
        MAX_PROXY_SHARE("maxProxyShare");

        private final String field;

        Constraint(String field) {
            this.field = field;
        }

        @Override
        public String toString() {
            return field;
        }
    }

    /**
     * A member of the committee.
     *
     * @param weight of the voters who follow them, themselves included
     * @param favoriteRows the candidates who are nearest to them; none without candidates
     * @param standIn null unless stand-ins were asked for and there is one
     */
    public record Proxy(
            int row,
            @Nullable String name,
            Rational weight,
            Rational share,
            List<Integer> favoriteRows,
            @Nullable StandIn standIn) {
        /** Copies the rows. */
        public Proxy {
            favoriteRows = List.copyOf(favoriteRows);
        }
    }

    /** The site that gives the least loss in a proxy's place, with the others staying and the quotas and shares met. */
    public record StandIn(int row, @Nullable String name, Rational loss) {}

    /**
     * A condition that the committee misses.
     *
     * @param row the person concerned; null for a quota
     * @param quota the quota's index; null for the other constraints
     * @param detail the same in a sentence
     */
    public record Breach(
            Constraint constraint,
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
     * @param byHead when they have one vote each
     */
    public record QuestionResult(
            @Nullable String name, List<Rational> direct, List<Rational> byProxy, List<Rational> byHead) {
        /** Copies the lists. */
        public QuestionResult {
            direct = List.copyOf(direct);
            byProxy = List.copyOf(byProxy);
            byHead = List.copyOf(byHead);
        }
    }

    /** Whom one voter follows, and how they fare. */
    public record Assignment(
            int row, @Nullable String name, int proxyRow, Rational distance, Rational gap, boolean letDown) {}

    /** Whether the sites, the fixed rows, the quotas and the shares are all met. */
    public boolean acceptable() {
        return breaches.isEmpty();
    }

    /** The same with a stand-in, or none, for each proxy. */
    public SurveyReview withStandIns(List<Optional<StandIn>> standIns) {
        List<Proxy> backed = ListView.of(proxies.size(), seat -> {
            Proxy proxy = proxies.get(seat);
            return new Proxy(
                    proxy.row(),
                    proxy.name(),
                    proxy.weight(),
                    proxy.share(),
                    proxy.favoriteRows(),
                    standIns.get(seat).orElse(null));
        });
        return new SurveyReview(
                backed,
                loss,
                meanGap,
                meanDistance,
                worstGap,
                letDownWeight,
                tiedWeight,
                totalWeight,
                breaches,
                groups,
                questions,
                assignments);
    }

    /** Ascending. */
    public List<Integer> proxyRows() {
        return proxies.stream().map(Proxy::row).toList();
    }
}
