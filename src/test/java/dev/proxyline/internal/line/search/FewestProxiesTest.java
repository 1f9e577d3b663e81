package dev.proxyline.internal.line.search;

import static dev.proxyline.testing.Samples.fewest;
import static dev.proxyline.testing.Samples.optimum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.line.bounds.HardInstances;
import dev.proxyline.internal.line.search.Oracles.GridSearch;
import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Interval;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FewestProxiesTest {

    private static Setup setup(String candidates, Placement placement, TieBreak tieBreak) {
        return Setup.of(Candidates.of(RationalList.parse(candidates)), placement, tieBreak);
    }

    private static void assertOptimal(Setup setup, Rational tolerance, int expected) {
        assertThat(fewest(setup, tolerance)).isEqualTo(expected);
        if (expected != Samples.IMPOSSIBLE) {
            assertThat(Oracles.satisfies(setup, tolerance, optimum(setup, tolerance)))
                    .isTrue();
        }
    }

    @Test
    void restrictedMatchesEverySubset() {
        Samples.repeat(1200, sample -> {
            Setup setup = sample.random().nextBoolean()
                    ? sample.constrained(Placement.RESTRICTED, 7, 16)
                    : Setup.of(sample.candidates(8, 24), Placement.RESTRICTED, sample.tieBreak());
            Rational tolerance = sample.integer(0, 8);
            assertOptimal(setup, tolerance, Oracles.bySubsets(setup, tolerance));
        });
    }

    @Test
    void unrestrictedMatchesASearchOnAFinerGrid() {
        Samples.repeat(700, sample -> {
            Setup setup = sample.random().nextBoolean()
                    ? sample.constrained(Placement.UNRESTRICTED, 9, 18)
                    : Setup.of(sample.candidates(9, 18), Placement.UNRESTRICTED, sample.tieBreak());
            Rational tolerance = sample.integer(0, 6);
            assertOptimal(setup, tolerance, new GridSearch(setup, tolerance, 18).fewest());
        });
    }

    /** In long layers, blocks of predecessors are skipped. Before a hole, it is the early ones that reach farthest. */
    @Test
    void denseCandidatesMatchTheGridSearch() {
        Samples.repeat(300, sample -> {
            Placement placement = sample.between(0, 5) == 0 ? Placement.UNRESTRICTED : Placement.RESTRICTED;
            int hole = sample.between(15, 45);
            Range empty = new Range(Rational.of(hole), sample.integer(hole, hole + 25));
            List<Rational> points = sample.points(sample.between(65, 88), 0, 90, 1).stream()
                    .filter(at -> at.isBelow(empty.from()) || at.isAbove(empty.to()))
                    .toList();
            Setup setup = new Setup(
                    Candidates.of(RationalList.copyOf(points)),
                    placement,
                    sample.tieBreak(),
                    new SideConstraints(null, null, sample.random().nextBoolean() ? sample.integer(8, 20) : null));
            Rational tolerance = sample.integer(8, 20);
            Set<Integer> sites = setup.candidates().positions().stream()
                    .map(GridSearch::onGrid)
                    .collect(Collectors.toSet());
            IntPredicate allowed = at -> placement == Placement.UNRESTRICTED || sites.contains(at);
            GridSearch search = new GridSearch(setup, tolerance, 90);
            if (!(FewestProxies.explain(setup, tolerance, Budget.UNLIMITED) instanceof Outcome.Solved solved)) {
                assertThat(search.fewest(allowed)).isEqualTo(Samples.IMPOSSIBLE);
                return;
            }
            IntUnaryOperator lengths = search.chainLengths(allowed);
            for (int j = 0; j < solved.proxies().size(); j++) {
                List<Interval> set = List.copyOf(solved.feasibilitySets().get(j));
                for (int site : sites) {
                    assertThat(contains(set, Rational.of(site, Oracles.GRID)))
                            .isEqualTo(lengths.applyAsInt(site) == j + 1);
                }
            }
        });
    }

    @Test
    void feasibilitySetsHoldExactlyThePointsFirstReachedByEachProxy() {
        Samples.repeat(250, sample -> {
            Setup setup = Setup.of(sample.candidates(9, 18), Placement.UNRESTRICTED, sample.tieBreak());
            Rational tolerance = sample.integer(0, 5);
            Outcome.Solved solved = (Outcome.Solved) FewestProxies.explain(setup, tolerance, Budget.UNLIMITED);
            int span = GridSearch.onGrid(setup.candidates().span());
            int from = GridSearch.onGrid(setup.candidates().positions().get(0)) - span;
            int to = from + 3 * span;
            IntUnaryOperator lengths = new GridSearch(setup, tolerance, 18).chainLengths(at -> at >= from && at <= to);
            assertThat(solved.feasibilitySets()).hasSameSizeAs(solved.proxies());
            for (int j = 0; j < solved.proxies().size(); j++) {
                List<Interval> set = List.copyOf(solved.feasibilitySets().get(j));
                assertThat(contains(set, solved.proxies().get(j))).isTrue();
                for (int at = from; at <= to; at++) {
                    assertThat(contains(set, Rational.of(at, Oracles.GRID))).isEqualTo(lengths.applyAsInt(at) == j + 1);
                }
            }
        });
    }

    private static boolean contains(List<Interval> set, Rational point) {
        return set.stream()
                .anyMatch(part -> (point.isAbove(part.from()) || (part.fromClosed() && point.equals(part.from())))
                        && (point.isBelow(part.to()) || (part.toClosed() && point.equals(part.to()))));
    }

    @Test
    void staysInsideAndOffTheBisectorsWheneverThatCostsNothing() {
        Samples.repeat(400, sample -> {
            Setup setup = Setup.of(sample.candidates(9, 18), Placement.UNRESTRICTED, sample.tieBreak());
            Rational tolerance = sample.integer(0, 6);
            RationalList candidates = setup.candidates().positions();
            List<Integer> bisectors =
                    candidates.midpoints().stream().map(GridSearch::onGrid).toList();
            int first = GridSearch.onGrid(candidates.get(0));
            int last = GridSearch.onGrid(candidates.get(candidates.size() - 1));
            IntPredicate inside = at -> at >= first && at <= last;
            IntPredicate offBisectors = at -> !bisectors.contains(at);
            int[] proxies = optimum(setup, tolerance).stream()
                    .mapToInt(GridSearch::onGrid)
                    .toArray();
            GridSearch search = new GridSearch(setup, tolerance, 18);
            for (IntPredicate wish : List.of(inside.and(offBisectors), inside, offBisectors)) {
                if (search.fewest(wish) == proxies.length) {
                    assertThat(IntStream.of(proxies).allMatch(wish)).isTrue();
                    break;
                }
            }
        });
    }

    @Test
    void freedomAndToleranceNeverCostProxies() {
        Samples.repeat(400, sample -> {
            Candidates candidates = sample.candidates(150, 1000);
            TieBreak tieBreak = sample.tieBreak();
            Setup free = Setup.of(candidates, Placement.UNRESTRICTED, tieBreak);
            Setup restricted = Setup.of(candidates, Placement.RESTRICTED, tieBreak);
            Rational tolerance = sample.integer(0, 80);
            Rational greater = tolerance.plus(sample.integer(1, 10));
            assertThat(fewest(free, tolerance)).isLessThanOrEqualTo(fewest(restricted, tolerance));
            assertThat(fewest(free, greater)).isLessThanOrEqualTo(fewest(free, tolerance));
            assertThat(fewest(restricted, greater)).isLessThanOrEqualTo(fewest(restricted, tolerance));
        });
    }

    /** The factors carry the lattice across the ends of one machine word and of two. */
    @Test
    void shiftingAndScalingChangeNoCount() {
        Samples.repeat(1500, sample -> {
            Setup setup = Setup.of(sample.candidates(30, 200), sample.placement(), sample.tieBreak());
            Rational tolerance = sample.integer(0, 40);
            int bits = 64 * sample.between(1, 2) + sample.between(-16, 2);
            Whole size = Whole.of(new BigInteger(bits, sample.random()).setBit(0));
            Rational factor = Rational.of(size, Whole.of(sample.between(1, 3)));
            Rational shift = sample.integer(-300, 300).times(factor).plus(sample.integer(-2, 2));
            Candidates moved = Candidates.of(Samples.map(
                    setup.candidates().positions(), at -> at.times(factor).plus(shift)));
            Setup image = Setup.of(moved, setup.placement(), setup.tieBreak());
            Tolerance scaled = Tolerance.ofDistance(tolerance.times(factor), moved);
            assertThat(Verifier.certify(image, scaled, optimum(image, scaled.distance()), true, Budget.UNLIMITED)
                            .proxies())
                    .hasSize(fewest(setup, tolerance));
        });
    }

    @Test
    void mirroringSwapsTheTieDirections() {
        Samples.repeat(3000, sample -> {
            Candidates candidates = sample.candidates(25, 60);
            Candidates mirrored = Candidates.of(Samples.map(candidates.positions(), Rational::negate));
            Placement placement = sample.placement();
            Rational tolerance = sample.integer(0, 9);
            assertThat(fewest(Setup.of(mirrored, placement, TieBreak.RIGHT), tolerance))
                    .isEqualTo(fewest(Setup.of(candidates, placement, TieBreak.LEFT), tolerance));
        });
    }

    @Test
    void fragmentedSetsStillGiveARepresentativeArrangement() {
        long[] gaps = {2_000_000, 5, 999_999, 500_000, 999_998};
        WholeArray points = new WholeArray();
        points.add(Whole.ZERO);
        IntStream.range(0, 100).forEach(i -> points.add(points.last().plus(gaps[i % gaps.length])));
        Setup setup =
                Setup.of(Candidates.of(RationalList.over(points, Whole.ONE)), Placement.UNRESTRICTED, TieBreak.LEFT);
        Rational tolerance = Rational.of(1_000_000);
        Outcome.Solved solved = (Outcome.Solved) FewestProxies.explain(setup, tolerance, Budget.UNLIMITED);
        assertThat(solved.feasibilitySets()).anyMatch(set -> set.size() >= 20);
        assertThat(Oracles.satisfies(setup, tolerance, solved.proxies())).isTrue();
    }

    @Test
    void theTieDirectionCanCostAProxy() {
        String candidates = "0 3 4 6 16 17 20";
        assertOptimal(setup(candidates, Placement.UNRESTRICTED, TieBreak.LEFT), Rational.of(3), 2);
        assertOptimal(setup(candidates, Placement.UNRESTRICTED, TieBreak.RIGHT), Rational.of(3), 3);
    }

    @Test
    void exampleTwoNeedsFourRestrictedAndThreeUnrestricted() {
        String candidates = "0 103/300 197/300 1";
        assertOptimal(setup(candidates, Placement.RESTRICTED, TieBreak.LEFT), Rational.of(1, 3), 4);
        assertOptimal(setup(candidates, Placement.UNRESTRICTED, TieBreak.LEFT), Rational.of(1, 3), 3);
    }

    @ParameterizedTest
    @EnumSource
    void thetaZeroTakesEveryCandidateAndThetaOneTakesOne(Placement placement) {
        Setup setup = setup("0 0.1 0.35 0.4 1", placement, TieBreak.LEFT);
        assertThat(optimum(setup, Rational.ZERO)).isEqualTo(setup.candidates().positions());
        assertThat(optimum(setup, Rational.ONE))
                .hasSize(1)
                .isSubsetOf(setup.candidates().positions());
    }

    @Test
    void takesARoundNumberWhereNoCandidateFits() {
        Range range = new Range(Rational.parse("0.2718"), Rational.parse("0.3141"));
        Setup setup = new Setup(
                Candidates.of(RationalList.parse("0 1")),
                Placement.UNRESTRICTED,
                TieBreak.LEFT,
                new SideConstraints(null, range, null));
        assertThat(optimum(setup, Rational.ONE)).containsExactly(Rational.parse("0.3"));
    }

    /** On this family the search off the bisectors would hold two million pieces. */
    @Test
    void lookingForANicerOptimumTakesLittleMemory() {
        Rational theta = Rational.of(1, 2000);
        Candidates candidates = Candidates.of(HardInstances.lowerBound(Placement.RESTRICTED, theta));
        Meter budget = new Meter();
        assertThat(FewestProxies.solve(Setup.of(candidates, Placement.UNRESTRICTED, TieBreak.LEFT), theta, budget))
                .isInstanceOfSatisfying(
                        Outcome.Solved.class,
                        solved -> assertThat(solved.proxies()).hasSize(2000));
        assertThat(budget.pieces()).isLessThan(50_000);
    }

    @Test
    void saysWhereTheChainBreaksOff() {
        Candidates candidates = Candidates.of(RationalList.parse("0 2 4 10"));
        assertThat(solveOnSites(candidates, "0 2 4 9")).isEqualTo(new Outcome.BrokenChain(Rational.of(4), 3));
        assertThat(solveOnSites(candidates, "4 10")).isEqualTo(new Outcome.BrokenChain(Rational.ZERO, 0));
    }

    private static Outcome solveOnSites(Candidates candidates, String sites) {
        SideConstraints constraints = new SideConstraints(RationalList.parse(sites), null, null);
        return FewestProxies.solve(
                new Setup(candidates, Placement.RESTRICTED, TieBreak.LEFT, constraints),
                Rational.ONE,
                Budget.UNLIMITED);
    }
}
