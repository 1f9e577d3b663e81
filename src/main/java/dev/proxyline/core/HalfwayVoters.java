package dev.proxyline.core;

import dev.proxyline.election.Election;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.line.search.LeastLetDown;
import dev.proxyline.internal.line.verify.RealVoters;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses a question about real voters whose answer an {@linkplain Ties#assumed assumed} direction of ties would decide. */
final class HalfwayVoters {
    private static final Ties OTHER_WAY = Ties.always(TieBreak.RIGHT);

    private HalfwayVoters() {}

    /** The committee must also be best when ties go the other way. Unless it then lets nobody down, that takes a second search. */
    static void checkCommittee(
            Setup setup, Rational tolerance, int seats, RationalList proxies, Electorate voters, Budget budget) {
        if (!setup.ties().assumed() || nobodyIsHalfway(setup, voters.positions(), budget)) {
            return;
        }
        Setup other = setup.withTies(OTHER_WAY);
        Rational loss = RealVoters.review(
                        other, proxies, tolerance, voters.positions(), voters.weights(), List.of(), budget)
                .letDownWeight();
        if (loss.signum() > 0
                && LeastLetDown.canBeat(loss, other, tolerance, seats, voters.positions(), voters.weights(), budget)) {
            throw refusal("who gets the seats");
        }
    }

    /** Whether no voter and no place is halfway between two candidates or places. False where finding out would cost more than it saves. */
    private static boolean nobodyIsHalfway(Setup setup, RationalList voters, Budget budget) {
        List<RationalList> lists = List.of(
                setup.candidates().positions(),
                Objects.requireNonNullElse(setup.allowedSites(), RationalList.EMPTY),
                setup.fixedProxies());
        long count = lists.stream().mapToLong(List::size).sum();
        if (count * count > voters.size()) {
            return false;
        }
        budget.spend(5L * voters.size());
        NavigableSet<Rational> places =
                lists.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        Set<Whole> halfway = new HashSet<>();
        for (Rational left : places) {
            for (Rational right : places.tailSet(left, false)) {
                Rational middle = left.plus(right).times(Rational.of(1, 2));
                if (places.contains(middle)) {
                    return false;
                }
                Whole numerator = middle.floorTimes(voters.denominator());
                if (numerator.equals(middle.ceilTimes(voters.denominator()))) {
                    budget.hold(80 + numerator.bitLength() / 8);
                    halfway.add(numerator);
                }
            }
        }
        return IntStream.range(0, voters.size()).noneMatch(voter -> halfway.contains(voters.numerator(voter)));
    }

    /**
     * If voters stand halfway, both winners must stay when ties go the other way. A tie in votes alone is for the election to report,
     * and proxies that were placed halfway between candidates were placed for the paper's rule.
     */
    static void checkElection(
            Setup setup, RationalList proxies, Electorate voters, Rule rule, Election election, Budget budget) {
        Ties ties = setup.ties();
        if (!ties.assumed()) {
            return;
        }
        Election other = Election.hold(setup.candidates(), proxies, voters, rule, OTHER_WAY, budget);
        RationalList candidates = setup.candidates().positions();
        boolean sameWinners = election.directWinner().equals(other.directWinner())
                && election.proxyWinner().equals(other.proxyWinner());
        if (sameWinners) {
            return;
        }
        if (!election.delegated().equals(other.delegated())
                || !voters.tally(candidates, ties, budget).equals(voters.tally(candidates, OTHER_WAY, budget))) {
            throw refusal("who wins");
        }
    }

    private static InvalidInputException refusal(String outcome) {
        String finding = "Some people stand exactly halfway between two choices, and the way that they go decides "
                + outcome + ".";
        return new InvalidInputException(
                "tieBreak", finding + " Give tieBreak: left or right.", finding, "halfway-voters");
    }
}
