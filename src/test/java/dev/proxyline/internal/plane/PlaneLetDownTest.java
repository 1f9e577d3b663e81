package dev.proxyline.internal.plane;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The least let-down, and the counting of real voters. */
class PlaneLetDownTest {

    private static final Duration LONG = PlaneSolverTest.LONG;

    /** Voters on the same grid as the candidates are often torn. Some weights are 0, and some are too long for a machine word. */
    private static PlaneElectorate voters(Shapes shape, int count, Samples sample) {
        Rational unit = sample.between(0, 3) == 0 ? Rational.parse("1e-30") : Rational.of(1, 2);
        return new PlaneElectorate(
                (sample.random().nextBoolean() ? shape : Shapes.GRID).any(count, sample),
                RationalList.copyOf(IntStream.range(0, count)
                        .mapToObj(i -> sample.integer(i == 0 ? 1 : 0, 2).plus(unit.times(sample.integer(0, 1))))
                        .toList()));
    }

    private static PlaneLetDownCurve minimize(
            SmallProblem problem, PlaneElectorate voters, boolean curve, Budget budget) {
        PlaneSolver solver = new PlaneSolver(problem.setup(), LONG, budget);
        Counted<PlaneElectorate> counted = voters == null ? new Counted.Region<>() : new Counted.Listed<>(voters);
        return curve
                ? solver.letDownCurve(problem.tolerance(), counted, problem.seats())
                : new PlaneLetDownCurve(
                        List.of(), solver.minimizeLetDown(problem.tolerance(), counted, problem.seats()));
    }

    private static Rational lossOf(List<Point> proxies, SmallProblem problem, PlaneElectorate voters) {
        return voters == null
                ? problem.verify(proxies).letDownShare()
                : PlaneDefinition.letDownWeight(
                        problem.setup().candidates().positions(),
                        proxies,
                        voters,
                        problem.tolerance().squared());
    }

    private static void assertIsTheBestOf(
            List<List<Point>> smallestFirst, SmallProblem problem, PlaneElectorate voters) {
        TreeMap<Integer, Rational> gains = new TreeMap<>();
        for (List<Point> proxies : smallestFirst) {
            if (proxies.size() <= problem.seats()) {
                Rational loss = lossOf(proxies, problem, voters);
                if (gains.isEmpty() || loss.isBelow(gains.lastEntry().getValue())) {
                    gains.put(proxies.size(), loss);
                }
            }
        }
        PlaneLetDownCurve curve = minimize(problem, voters, true, Budget.UNLIMITED);
        assertThat(curve.points())
                .isEqualTo(IntStream.rangeClosed(gains.firstKey(), problem.seats())
                        .mapToObj(seats ->
                                new CurvePoint(seats, gains.floorEntry(seats).getValue(), true))
                        .toList());
        for (PlaneCommittee best : List.of(
                curve.committee(),
                minimize(problem, voters, false, Budget.UNLIMITED).committee())) {
            assertThat(best.optimal()).isTrue();
            assertThat(best.proxies()).hasSize(gains.lastKey());
            assertThat(smallestFirst).contains(best.positions());
            assertThat(best.letDown())
                    .isEqualTo(gains.lastEntry().getValue())
                    .isEqualTo(lossOf(best.positions(), problem, voters));
            assertThat(best.verdict().letDownShare())
                    .isEqualTo(problem.byDefinition(best.positions()).letDownShare());
            assertThat(best.weights())
                    .isEqualTo(voters == null ? List.of() : PlaneDefinition.castWeights(best.positions(), voters));
        }
    }

    @ParameterizedTest
    @EnumSource
    void realVotersFareAsWithTheBestSubset(Shapes shape) {
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 10 : 40, sample -> {
            SmallProblem problem = SmallProblem.of(shape, sample);
            assertIsTheBestOf(problem.arrangements(), problem, voters(shape, sample.between(1, 14), sample));
        });
    }

    @ParameterizedTest
    @EnumSource
    void theRegionFaresAsWithTheBestSubset(Shapes shape) {
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 10 : 40, sample -> {
            SmallProblem problem = SmallProblem.of(shape, sample);
            assertIsTheBestOf(problem.arrangements(), problem, null);
        });
    }

    @Test
    void twoSeatsAmongManyPlacesAreProvedToo() {
        Samples.repeat(3, sample -> {
            SmallProblem problem = chamber(24, 2, sample);
            List<Point> places = problem.setup().candidates().positions();
            List<List<Point>> upToTwo = new ArrayList<>(ListView.map(places, List::of));
            for (int i = 0; i < places.size(); i++) {
                for (int j = 0; j < i; j++) {
                    upToTwo.add(List.of(places.get(j), places.get(i)));
                }
            }
            assertIsTheBestOf(upToTwo, problem, voters(Shapes.SCATTERED, 20, sample));
        });
    }

    private static SmallProblem chamber(int members, int seats, Samples sample) {
        PlaneCandidates candidates = Shapes.candidates(Shapes.SCATTERED.spanning(members, sample));
        return new SmallProblem(
                PlaneSetup.of(candidates), PlaneTolerance.ofTheta(Rational.of(1, 7), candidates), seats);
    }

    @Test
    void aSearchAmongManyPlacesRepeatsAndClaimsNoProof() {
        Samples.repeat(4, sample -> {
            SmallProblem problem = chamber(60, 8, sample);
            PlaneElectorate voters =
                    sample.random().nextBoolean() ? new PlaneElectorate(Shapes.SCATTERED.any(150, sample)) : null;
            PlaneLetDownCurve curve = minimize(problem, voters, true, Budget.UNLIMITED);
            assertThat(minimize(problem, voters, true, Budget.UNLIMITED)).isEqualTo(curve);
            assertThat(curve.committee().optimal()).isFalse();
            assertThat(curve.committee().end()).isEqualTo(SearchEnd.FINISHED);
            assertThat(curve.points().get(0).letDown())
                    .isEqualTo(Collections.min(ListView.map(
                            problem.setup().candidates().positions(),
                            place -> lossOf(List.of(place), problem, voters))));
            assertThat(curve.points())
                    .hasSize(8)
                    .extracting(CurvePoint::letDown)
                    .doesNotHaveDuplicates()
                    .endsWith(lossOf(curve.committee().positions(), problem, voters));
        });
    }

    @Test
    void withEnoughSeatsAmongManyPlacesItFindsTheFewestWhoServeAll() {
        Samples.repeat(3, sample -> {
            SmallProblem problem = chamber(40, 40, sample);
            PlaneCommittee best =
                    minimize(problem, null, false, Budget.UNLIMITED).committee();
            assertThat(best.letDown()).isEqualTo(Rational.ZERO);
            assertThat(best.optimal()).isTrue();
            assertThat(best.proxies())
                    .hasSameSizeAs(new PlaneSolver(problem.setup(), LONG, Budget.UNLIMITED)
                            .solve(problem.tolerance())
                            .orElseThrow()
                            .proxies());
        });
    }

    /** A proof that someone must be let down is no proof that a choice lets down the least. */
    @Test
    void whereNoChoiceServesAllASearchAmongManyPlacesClaimsNoProof() {
        Samples.repeat(3, sample -> {
            List<Point> sites = Shapes.SCATTERED.spanning(25, sample);
            List<Point> withOutsider = new ArrayList<>(sites);
            withOutsider.add(Shapes.point(400, 0));
            PlaneSetup setup =
                    PlaneSetup.of(Shapes.candidates(withOutsider)).withSites(sites, List.of(), Budget.UNLIMITED);
            SmallProblem problem = new SmallProblem(setup, PlaneTolerance.ofDistance(Rational.of(60)), 25);
            PlaneCommittee best =
                    minimize(problem, null, false, Budget.UNLIMITED).committee();
            assertThat(best.letDown()).isGreaterThan(Rational.ZERO);
            assertThat(best.optimal()).isFalse();
        });
    }

    @Test
    void fewSitesForManyCandidatesHaveAnAnswerBeforeTheirProof() {
        List<Point> members = Shapes.scattered(10_000, 7);
        PlaneSetup setup = PlaneSetup.of(Shapes.candidates(members))
                .withSites(members.subList(0, 20), List.of(), Budget.UNLIMITED);
        PlaneTolerance tolerance = PlaneTolerance.ofTheta(Rational.of(1, 5), setup.candidates());
        PlaneCommittee hurried = new PlaneSolver(setup, Duration.ZERO, Budget.UNLIMITED)
                .minimizeLetDown(tolerance, new Counted.Region<>(), 5);
        PlaneCommittee proved = minimize(new SmallProblem(setup, tolerance, 5), null, false, Budget.UNLIMITED)
                .committee();
        assertThat(List.of(hurried.optimal(), proved.optimal())).containsExactly(false, true);
        assertThat(hurried.letDown().minus(proved.letDown())).isBetween(Rational.ZERO, Rational.of(1, 10));
    }

    @Test
    void aSearchThatIsCutShortReportsWhatItsProxiesReallyLose() {
        Samples.repeat(2, sample -> {
            SmallProblem problem = chamber(60, 8, sample);
            PlaneElectorate voters = new PlaneElectorate(Shapes.SCATTERED.any(150, sample));
            Meter whole = new Meter();
            Rational least = minimize(problem, voters, false, whole).committee().letDown();
            for (int share = 1; share < 4; share++) {
                PlaneCommittee early = minimize(problem, voters, false, new Meter(whole.steps() * share / 4))
                        .committee();
                assertThat(early.end()).isEqualTo(SearchEnd.WORK_LIMIT);
                assertThat(early.optimal()).isFalse();
                assertThat(early.letDown())
                        .isEqualTo(lossOf(early.positions(), problem, voters))
                        .isGreaterThanOrEqualTo(least);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void theVerifierCountsVotersAndWiderRegionsAsTheDefinitionDoes(Shapes shape) {
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 10 : 60, sample -> {
            SmallProblem problem = SmallProblem.of(shape, sample);
            List<Point> proxies =
                    (sample.random().nextBoolean() ? shape : Shapes.GRID).any(sample.between(1, 6), sample);
            PlaneElectorate voters = voters(shape, 25, sample);
            assertThat(PlaneVerifier.reviewVoters(
                                    problem.setup(), problem.tolerance(), proxies, voters, Budget.UNLIMITED)
                            .letDownWeight())
                    .isEqualTo(lossOf(proxies, problem, voters));
            PlaneVerdict verdict = problem.verify(proxies);
            assertThat(new PlaneDefinition.Result(
                            verdict.worstGapSquared(), verdict.letDownShare(), verdict.violationCount()))
                    .isEqualTo(problem.byDefinition(proxies));
        });
    }

    /** Wherever the budget turns busy, the answer is either refused, or fills the seats well and says why it may not be the best. */
    @ParameterizedTest
    @ValueSource(ints = {13, 40})
    void aBusyBudgetNeverGetsAPoorAnswer(int parties) {
        Samples.repeat(2, sample -> {
            SmallProblem problem = chamber(parties, 5, sample);
            PlaneElectorate voters = new PlaneElectorate(Shapes.SCATTERED.any(400, sample));
            boolean curve = sample.random().nextBoolean();
            Meter whole = new Meter();
            PlaneCommittee best = minimize(problem, voters, curve, whole).committee();
            Set<Boolean> answered = new HashSet<>();
            for (long steps = whole.steps(); steps > 5000; steps = steps * 4 / 5) {
                try {
                    PlaneCommittee early = minimize(problem, voters, curve, Meter.busyAfter(steps))
                            .committee();
                    assertThat(early.proxies()).hasSize(5);
                    assertThat(early.letDown())
                            .isLessThanOrEqualTo(best.letDown().times(Rational.of(6, 5)));
                    assertThat(early.end()).isEqualTo(steps == whole.steps() ? SearchEnd.FINISHED : SearchEnd.BUSY);
                    answered.add(true);
                } catch (RejectedExecutionException refusal) {
                    assertThat(refusal).hasMessage("busy");
                    answered.add(false);
                }
            }
            assertThat(answered).containsOnly(true, false);
        });
    }
}
