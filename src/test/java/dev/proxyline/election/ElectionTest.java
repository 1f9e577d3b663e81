package dev.proxyline.election;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Definition;
import dev.proxyline.testing.Samples;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElectionTest {

    private record Ballots(List<Rational> voters, List<Rational> weights, TieBreak tieBreak) {

        Rational weightOf(Predicate<Rational> voter) {
            return IntStream.range(0, voters.size())
                    .filter(i -> voter.test(voters.get(i)))
                    .mapToObj(weights::get)
                    .reduce(Rational.ZERO, Rational::plus);
        }

        Rational votes(Rational option, List<Rational> options) {
            return weightOf(
                    voter -> Definition.nearest(voter, options, tieBreak).equals(option));
        }

        /** The one on the favoured side among those who lose no pairwise contest, or have no fewer first votes. */
        Rational winner(List<Rational> candidates, Rule rule) {
            return candidates.stream()
                    .filter(a -> candidates.stream().noneMatch(b -> {
                        List<Rational> field = rule == Rule.CONDORCET ? List.of(a, b) : candidates;
                        return votes(b, field).isAbove(votes(a, field));
                    }))
                    .min(
                            tieBreak == TieBreak.LEFT
                                    ? Comparator.<Rational>naturalOrder()
                                    : Comparator.<Rational>reverseOrder())
                    .orElseThrow();
        }
    }

    @Test
    void winnersAreThoseOfACountOfEveryContest() {
        Samples.repeat(1500, sample -> {
            Candidates candidates = sample.candidates(6, 12);
            List<Rational> positions = List.copyOf(candidates.positions());
            RationalList proxies = sample.points(sample.between(1, 5), -3, 15, 2);
            RationalList voters = sample.points(sample.between(1, 8), -3, 15, 4);
            RationalList weights = RationalList.copyOf(IntStream.range(0, voters.size())
                    .mapToObj(i -> Rational.of(sample.between(i == 0 ? 1 : 0, 2), 3))
                    .toList());
            TieBreak tieBreak = sample.tieBreak();
            Ballots direct = new Ballots(voters, weights, tieBreak);
            Ballots delegated = new Ballots(
                    Samples.map(voters, at -> Definition.nearest(at, proxies, tieBreak)), weights, tieBreak);
            for (Rule rule : Rule.values()) {
                Election election = Election.hold(
                        candidates,
                        proxies,
                        new Electorate(voters, weights),
                        rule,
                        Ties.always(tieBreak),
                        Budget.UNLIMITED);
                assertThat(election.directWinner().position()).isEqualTo(direct.winner(positions, rule));
                assertThat(election.proxyWinner().position()).isEqualTo(delegated.winner(positions, rule));
                assertThat(election.delegated()).isEqualTo(Samples.map(proxies, proxy -> direct.votes(proxy, proxies)));
                if (rule.isGuaranteed()) {
                    assertThat(election.gap()).isLessThanOrEqualTo(Definition.worstGap(positions, proxies, tieBreak));
                }
            }
        });
    }

    /** Two neighbours split their vote, until one proxy unites it. */
    @Test
    void pluralityCanMoveFartherThanTheWorstGap() {
        Candidates candidates = Candidates.of(RationalList.parse("0 1 10"));
        RationalList proxies = RationalList.parse("1 10");
        Electorate voters = new Electorate(RationalList.parse("0 1 10"), RationalList.parse("3 3 4"));
        Election election = Election.hold(
                candidates, proxies, voters, Rule.PLURALITY, Ties.always(TieBreak.LEFT), Budget.UNLIMITED);
        assertThat(Definition.worstGap(candidates.positions(), proxies, TieBreak.LEFT))
                .isEqualTo(Rational.ONE);
        assertThat(election.gap()).isEqualTo(Rational.of(9));
        assertThat(Rule.PLURALITY.isGuaranteed()).isFalse();
    }
}
