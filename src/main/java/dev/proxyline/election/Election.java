package dev.proxyline.election;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/**
 * One election held twice, as in Definition 4 of <i>Representative Proxy Voting</i>: with the voters' own ballots, and with
 * each proxy casting the weight of the voters nearest to it. Ties between winners go the way of the tie direction.
 *
 * @param delegated the weight behind each proxy
 */
public record Election(Candidate directWinner, Candidate proxyWinner, RationalList delegated) {

    /** Holds the election; the proxies ascend. */
    public static Election hold(
            Candidates candidates,
            RationalList proxies,
            Electorate voters,
            Rule rule,
            TieBreak tieBreak,
            Budget budget) {
        RationalList delegated = voters.tally(proxies, tieBreak, budget);
        RationalList direct = voters.tally(candidates.positions(), tieBreak, budget);
        RationalList byProxy = new Electorate(proxies, delegated).tally(candidates.positions(), tieBreak, budget);
        return new Election(
                candidates.get(winner(direct, rule, tieBreak)),
                candidates.get(winner(byProxy, rule, tieBreak)),
                delegated);
    }

    /** The distance between the two winners. */
    public Rational gap() {
        return directWinner.position().minus(proxyWinner.position()).abs();
    }

    private static int winner(RationalList votes, Rule rule, TieBreak tieBreak) {
        int first = tieBreak == TieBreak.LEFT ? 0 : votes.size() - 1;
        int step = tieBreak == TieBreak.LEFT ? 1 : -1;
        return rule == Rule.CONDORCET ? median(votes, first, step) : mostVotes(votes, first, step);
    }

    /** The first candidate, coming from the favoured side, with half of all votes on or before it. */
    private static int median(RationalList votes, int first, int step) {
        Whole total = Whole.ZERO;
        for (int i = 0; i < votes.size(); i++) {
            total = total.plus(votes.numerator(i));
        }
        int candidate = first;
        Whole counted = votes.numerator(first);
        while (counted.twice().isBelow(total)) {
            candidate += step;
            counted = counted.plus(votes.numerator(candidate));
        }
        return candidate;
    }

    private static int mostVotes(RationalList votes, int first, int step) {
        int best = first;
        for (int i = first; i >= 0 && i < votes.size(); i += step) {
            if (votes.numerator(i).isAbove(votes.numerator(best))) {
                best = i;
            }
        }
        return best;
    }
}
