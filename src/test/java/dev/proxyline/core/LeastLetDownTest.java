package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mockStatic;

import dev.proxyline.election.Electorate;
import dev.proxyline.internal.line.search.LeastLetDown;
import dev.proxyline.internal.line.search.LeastLetDown.Choice;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeastLetDownTest {
    /** Restricted placement under any mix of the other options. */
    private static Setup setup(Samples sample, int mostCandidates, int greatest) {
        Setup setup = sample.wide(mostCandidates, greatest);
        return setup.withPlacement(Placement.RESTRICTED, setup.constraints().withMaxVoterDistance(null));
    }

    /** On quarters, many voters are halfway between two candidates or two proxies. Some weigh nothing. */
    private static Electorate voters(Samples sample, int count, int greatest) {
        List<Rational> positions = Stream.generate(
                        () -> Rational.of(sample.between(-8, 2 * greatest + 8), sample.between(0, 3) == 0 ? 4 : 2))
                .limit(count)
                .toList();
        List<Rational> weights = IntStream.range(0, count)
                .mapToObj(i -> Rational.of(sample.between(i == 0 ? 1 : 0, 4), 3))
                .toList();
        return sample.between(0, 3) == 0 ? Voters.of(positions) : Voters.of(positions, weights);
    }

    private static Rational weightOf(Electorate voters, Predicate<Rational> counts) {
        return IntStream.range(0, voters.positions().size())
                .filter(i -> counts.test(voters.positions().get(i)))
                .mapToObj(i -> voters.weights() == null
                        ? Rational.ONE
                        : voters.weights().get(i))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private static List<Rational> places(Setup setup) {
        return Stream.concat(setup.allowedSites().stream(), setup.fixedProxies().stream())
                .filter(new WideDefinition(setup)::allows)
                .distinct()
                .sorted()
                .toList();
    }

    /** The least loss for each number of proxies that has an arrangement. */
    private static TreeMap<Integer, Rational> tryEverySubset(Setup setup, Function<List<Rational>, Rational> loss) {
        List<Rational> places = places(setup);
        TreeMap<Integer, Rational> least = new TreeMap<>();
        for (int mask = 1; mask < 1 << places.size(); mask++) {
            List<Rational> proxies = BitSet.valueOf(new long[] {mask}).stream()
                    .mapToObj(places::get)
                    .toList();
            if (proxies.containsAll(setup.fixedProxies())) {
                least.merge(proxies.size(), loss.apply(proxies), Rational::min);
            }
        }
        return least;
    }

    private static void assertBest(
            Setup setup, Function<List<Rational>, Rational> loss, int seats, Supplier<LetDownCurve> question) {
        TreeMap<Integer, Rational> least = tryEverySubset(setup, loss);
        if (least.floorKey(seats) == null) {
            assertThatThrownBy(question::get).isInstanceOf(UnsatisfiableException.class);
            return;
        }
        LetDownCurve curve = question.get();
        assertThat(curve.points())
                .isEqualTo(IntStream.rangeClosed(least.firstKey(), seats)
                        .mapToObj(count -> new CurvePoint(
                                count,
                                Collections.min(least.headMap(count, true).values()),
                                true))
                        .toList());
        Rational best = Collections.min(least.headMap(seats, true).values());
        List<Rational> proxies = List.copyOf(curve.committee().proxies());
        assertThat(curve.committee().letDown()).isEqualTo(best).isEqualTo(loss.apply(proxies));
        assertThat(new WideDefinition(setup).meetsConstraints(proxies)).isTrue();
        assertThat(least.headMap(proxies.size()).values()).allMatch(best::isBelow);
    }

    @Test
    void realVotersMatchEverySubset() {
        Samples.repeat(500, sample -> {
            Setup setup = setup(sample, 7, 12);
            Rational tolerance = sample.integer(0, 5);
            Electorate voters = voters(sample, sample.between(1, 14), 12);
            int seats = sample.between(1, 6);
            WideDefinition definition = new WideDefinition(setup);
            Proxyline problem = Proxyline.of(setup).tolerance(tolerance);
            assertBest(
                    setup,
                    proxies -> weightOf(
                            voters, voter -> definition.gap(voter, proxies).isAbove(tolerance)),
                    seats,
                    () -> {
                        LetDownCurve curve = problem.letDownCurve(seats, voters);
                        List<Rational> proxies = List.copyOf(curve.committee().proxies());
                        assertThat(problem.minimizeLetDown(seats, voters)).isEqualTo(curve.committee());
                        assertThat(List.copyOf(curve.committee().weights()))
                                .isEqualTo(proxies.stream()
                                        .map(proxy -> weightOf(
                                                voters,
                                                voter -> definition
                                                        .proxyOf(voter, proxies)
                                                        .equals(proxy)))
                                        .toList());
                        return curve;
                    });
        });
    }

    @Test
    void theWholeScaleMatchesEverySubset() {
        Samples.repeat(200, sample -> {
            Setup setup = setup(sample, 6, 12);
            Rational tolerance = sample.integer(0, 5);
            int seats = sample.between(1, 6);
            assertBest(
                    setup,
                    proxies -> new WideDefinition(setup).letDownShare(proxies, tolerance),
                    seats,
                    () -> Proxyline.of(setup).tolerance(tolerance).letDownCurve(seats));
        });
    }

    /** Too many places for subsets, and enough for the bounds to cut deep in the tree. The plain table tries every link. */
    @Test
    void skippingLinksLosesNothing() {
        Samples.repeat(40, sample -> {
            Proxyline problem = Proxyline.of(sample.points(sample.between(5, 40), 0, 100, 1))
                    .tolerance(sample.integer(0, 12))
                    .ties(sample.tieBreak(), sample.points(50, 0, 100, 2));
            problem = sample.between(0, 2) == 0 ? problem.margin(sample.integer(0, 4)) : problem;
            RationalList sites = sample.points(sample.between(20, 60), -5, 105, 1);
            Electorate voters = voters(sample, 150, 100);
            assertThat(problem.sites(sites).letDownCurve(8, voters).points())
                    .extracting(CurvePoint::letDown)
                    .isEqualTo(plainTable(problem, sites, voters, 8));
        });
    }

    /** A next proxy changes the loss by as much as it would if the last one were the only other. */
    private static List<Rational> plainTable(Proxyline problem, RationalList sites, Electorate voters, int seats) {
        Rational[] losses = sites.stream()
                .map(site -> problem.letDownWeight(List.of(site), voters))
                .toArray(Rational[]::new);
        Rational[][] change = new Rational[sites.size()][];
        Arrays.setAll(
                change,
                next -> IntStream.range(0, next)
                        .mapToObj(last -> problem.letDownWeight(List.of(sites.get(last), sites.get(next)), voters)
                                .minus(losses[last]))
                        .toArray(Rational[]::new));
        List<Rational> least = new ArrayList<>();
        while (least.size() < seats) {
            least.add(Collections.min(List.of(losses)));
            for (int next = losses.length - 1; next > 0; next--) {
                for (int last = 0; last < next; last++) {
                    losses[next] = losses[next].min(losses[last].plus(change[next][last]));
                }
            }
        }
        return least;
    }

    @Test
    void nobodyIsLetDownFromExactlyTheFewestProxiesOn() {
        Samples.repeat(100, sample -> {
            Proxyline problem = Proxyline.of(sample.candidates(200, 1000).positions())
                    .tolerance(sample.integer(0, 80))
                    .restricted();
            Committee committee = problem.minimizeLetDown(Integer.MAX_VALUE);
            assertThat(committee.letDown()).isEqualTo(Rational.ZERO);
            assertThat(committee.proxies()).hasSameSizeAs(problem.solve().proxies());
        });
    }

    @Test
    void numbersBeyondTwoMachineWordsGiveTheSameAnswer() {
        Rational huge = Rational.parse("1e45").dividedBy(Rational.of(7));
        Samples.repeat(40, sample -> {
            RationalList candidates = sample.points(10, 0, 30, 1);
            RationalList voters = sample.points(25, -3, 33, 2);
            RationalList weights = sample.points(25, 1, 60, 1);
            Rational tolerance = sample.integer(0, 6);
            Committee small = Proxyline.of(candidates)
                    .ties(TieBreak.LEFT)
                    .tolerance(tolerance)
                    .minimizeLetDown(3, Voters.of(voters, weights));
            Committee large = Proxyline.of(Samples.map(candidates, huge::times))
                    .ties(TieBreak.LEFT)
                    .tolerance(tolerance.times(huge))
                    .letDownCurve(3, Voters.of(Samples.map(voters, huge::times), Samples.map(weights, huge::times)))
                    .committee();
            assertThat(large.letDown()).isEqualTo(small.letDown().times(huge));
            assertThat(large.proxies()).isEqualTo(Samples.map(small.proxies(), huge::times));
        });
    }

    @Test
    void theSearchAnswersToItsBudgetAndSkipsMostLinks() {
        Proxyline problem = Proxyline.of(
                        new Random(1).ints(2000, 0, 1_000_000).boxed().toList())
                .theta(1, 100);
        Meter meter = new Meter();
        problem.within(meter).minimizeLetDown(20);
        assertThat(meter.steps()).isLessThan(20L * 2000 * 2000 / 2 / 4);
        assertThatThrownBy(() -> problem.within(new Meter(meter.steps() / 2)).minimizeLetDown(20))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void checkingTheCurveDoesNotGoThroughTheCandidatesForEachPoint() {
        Proxyline problem = Proxyline.of(IntStream.range(0, 100_000).boxed().toList())
                .tolerance(10)
                .sites(IntStream.range(0, 100).mapToObj(i -> 1000 * i + 500).toList());
        Meter meter = new Meter();
        assertThat(problem.within(meter).letDownCurve(100).committee().proxies())
                .hasSize(100);
        assertThat(meter.steps()).isLessThan(20 * 100_000L);
    }

    @Test
    void aFaultySearchGivesNoAnswer() {
        Proxyline problem = Proxyline.of(List.of(0, 1)).tolerance(0);
        Choice both = new Choice(RationalList.parse("0 1"), Rational.ZERO);
        Choice wrongLoss = new Choice(RationalList.parse("0"), Rational.of(1, 3));
        Choice offTheCandidates = new Choice(RationalList.parse("1/4"), Rational.of(1, 2));
        Electorate voters = Voters.of(List.of(0, 1), List.of("1/2", "1/2"));
        for (List<Choice> found : List.of(
                List.of(wrongLoss),
                List.of(offTheCandidates),
                List.of(wrongLoss, both),
                List.of(offTheCandidates, both))) {
            try (var search = mockStatic(LeastLetDown.class, call -> found)) {
                assertThatIllegalStateException().isThrownBy(() -> problem.letDownCurve(2));
                assertThatIllegalStateException().isThrownBy(() -> problem.letDownCurve(2, voters));
                assertThatIllegalStateException().isThrownBy(() -> problem.minimizeLetDown(1));
                assertThatIllegalStateException().isThrownBy(() -> problem.minimizeLetDown(1, voters));
            }
        }
    }

    @Test
    void aCommitteeKnowsItsMembersNames() {
        Proxyline problem =
                Proxyline.of(List.of(0, 5, 5, 10), List.of("L", "M", "N", "R")).tolerance(0);
        Electorate voters = Voters.of(List.of(0, 4, 6, 9), List.of(1, 3, 3, 2));
        assertThat(problem.minimizeLetDown(2, voters).names()).containsExactly(List.of("M", "N"), List.of("R"));
        assertThat(problem.sites(List.of(5, 9), List.of("A", "B"))
                        .fixedProxies(List.of(0), List.of("F"))
                        .minimizeLetDown(2, voters)
                        .names())
                .containsExactly(List.of("F"), List.of("A"));
        assertThat(problem.minimizeLetDown(2, voters))
                .hasToString("proxies at [5, 10], who let down 1 of a weight of 9");
    }
}
