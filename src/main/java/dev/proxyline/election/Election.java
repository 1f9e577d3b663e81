package dev.proxyline.election;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One election held twice, as in Definition 4 of <i>Representative Proxy Voting</i>: with the voters' own ballots, and with
 * each proxy casting the weight of the voters nearest to it. Ties between winners go the way of the tie direction.
 *
 * @param delegated the weight behind each proxy
 * @param directTiedWith the other candidates who tie for the direct win: the nearest {@value #MOST_TIED}, ascending
 * @param proxyTiedWith the same for the win by proxy
 */
public record Election(
        Candidate directWinner,
        Candidate proxyWinner,
        RationalList delegated,
        List<Candidate> directTiedWith,
        List<Candidate> proxyTiedWith) {

    /** The most candidates that are listed as tied with a winner. */
    public static final int MOST_TIED = 100;

    /** Refuses nulls. */
    public Election {
        Objects.requireNonNull(directWinner, "directWinner");
        Objects.requireNonNull(proxyWinner, "proxyWinner");
        Objects.requireNonNull(delegated, "delegated");
        directTiedWith = ListView.readOnly(directTiedWith);
        proxyTiedWith = ListView.readOnly(proxyTiedWith);
    }

    /** Holds the election; the proxies ascend. */
    public static Election hold(
            Candidates candidates, RationalList proxies, Electorate voters, Rule rule, Ties ties, Budget budget) {
        RationalList delegated = voters.tally(proxies, ties, budget);
        int[] direct = Winners.of(voters.tally(candidates.positions(), ties, budget), rule, ties.direction());
        int[] byProxy = Winners.of(
                new Electorate(proxies, delegated).tally(candidates.positions(), ties, budget), rule, ties.direction());
        return new Election(
                candidates.get(direct[0]),
                candidates.get(byProxy[0]),
                delegated,
                others(direct, candidates),
                others(byProxy, candidates));
    }

    /** The distance between the two winners. */
    public Rational gap() {
        return directWinner.position().minus(proxyWinner.position()).abs();
    }

    private static List<Candidate> others(int[] winners, Candidates candidates) {
        return IntStream.of(winners).skip(1).sorted().mapToObj(candidates::get).toList();
    }
}
