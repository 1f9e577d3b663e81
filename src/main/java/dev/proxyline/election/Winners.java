package dev.proxyline.election;

import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Counts the votes for options on a line. */
final class Winners {

    private Winners() {}

    /** The winner, and then the first {@value Election#MOST_TIED} who tie with it, coming from the favoured side. */
    static int[] of(RationalList votes, Rule rule, TieBreak tieBreak) {
        IntPredicate wins = rule == Rule.CONDORCET ? losesNoContest(votes) : hasMostVotes(votes);
        return IntStream.range(0, votes.size())
                .map(i -> tieBreak == TieBreak.LEFT ? i : votes.size() - 1 - i)
                .filter(wins)
                .limit(1 + Election.MOST_TIED)
                .toArray();
    }

    /** Those with no more than half of all votes on either side of them. */
    private static IntPredicate losesNoContest(RationalList votes) {
        Whole total = Whole.ZERO;
        for (int i = 0; i < votes.size(); i++) {
            total = total.plus(votes.numerator(i));
        }
        BitSet unbeaten = new BitSet();
        Whole left = Whole.ZERO;
        for (int i = 0; !left.twice().isAbove(total); i++) {
            left = left.plus(votes.numerator(i));
            unbeaten.set(i, !left.twice().isBelow(total));
        }
        return unbeaten::get;
    }

    private static IntPredicate hasMostVotes(RationalList votes) {
        Whole most = IntStream.range(0, votes.size()).mapToObj(votes::numerator).reduce(Whole.ZERO, Whole::max);
        return i -> votes.numerator(i).equals(most);
    }
}
