package dev.proxyline.internal.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.model.Budget;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fewest proxies, and the least tolerance. */
class PlaneSolverTest {

    static final Duration LONG = Duration.ofDays(1);

    private static PlaneArrangement solve(List<Point> points, Rational theta, Duration timeLimit, Budget budget) {
        PlaneCandidates candidates = Shapes.candidates(points);
        return new PlaneSolver(PlaneSetup.of(candidates), timeLimit, budget)
                .solve(PlaneTolerance.ofTheta(theta, candidates))
                .orElseThrow();
    }

    private static int fewest(List<Point> points, Rational theta) {
        PlaneArrangement arrangement = solve(points, theta, LONG, Budget.UNLIMITED);
        assertThat(arrangement.optimal()).isTrue();
        return arrangement.proxies().size();
    }

    private static void assertRepresentative(List<Point> points, Rational theta, PlaneArrangement found) {
        PlaneCandidates candidates = Shapes.candidates(points);
        assertThat(PlaneVerifier.verify(
                                PlaneSetup.of(candidates),
                                PlaneTolerance.ofTheta(theta, candidates),
                                found.positions(),
                                0,
                                Budget.UNLIMITED)
                        .representative())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void theFewestAreThoseOfTryingEverySubset(Shapes shape) {
        Set<Boolean> solvable = new HashSet<>();
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 20 : 60, sample -> {
            SmallProblem problem = SmallProblem.of(shape, sample);
            List<List<Point>> allowed = problem.arrangements();
            Optional<PlaneArrangement> found =
                    new PlaneSolver(problem.setup(), LONG, Budget.UNLIMITED).solve(problem.tolerance());
            assertThat(found.map(PlaneArrangement::lowerBound))
                    .isEqualTo(allowed.stream()
                            .filter(proxies -> problem.verify(proxies).representative())
                            .findFirst()
                            .map(List::size));
            assertThat(new PlaneSolver(problem.setup(), LONG, Budget.UNLIMITED).isSoonRefuted(problem.tolerance()))
                    .isEqualTo(found.isEmpty());
            found.ifPresent(fewest -> {
                assertThat(fewest.optimal()).isTrue();
                assertThat(allowed).contains(fewest.positions());
                assertThat(problem.byDefinition(fewest.positions()))
                        .isEqualTo(new PlaneDefinition.Result(fewest.worstGapSquared(), Rational.ZERO, 0));
            });
            solvable.add(found.isPresent());
        });
        assertThat(solvable).containsOnly(true, false);
    }

    @ParameterizedTest
    @EnumSource
    void theLeastToleranceIsThatOfTryingEverySubset(Shapes shape) {
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 10 : 40, sample -> {
            SmallProblem problem = SmallProblem.of(shape, sample);
            List<Point> best = null;
            Rational least = null;
            for (List<Point> proxies : problem.arrangements()) {
                Rational gap = proxies.size() <= problem.seats()
                        ? problem.verify(proxies).worstGapSquared()
                        : least;
                if (least == null || gap.isBelow(least)) {
                    least = gap;
                    best = proxies;
                }
            }
            PlaneLeastTolerance found =
                    new PlaneSolver(problem.setup(), LONG, Budget.UNLIMITED).minimizeTolerance(problem.seats());
            assertThat(found.tolerance().squared()).isEqualTo(least);
            assertThat(found.optimal() && found.arrangement().optimal()).isTrue();
            assertThat(found.arrangement().proxies()).hasSameSizeAs(best);
            assertThat(problem.byDefinition(found.arrangement().positions()).worstGapSquared())
                    .isEqualTo(least);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theCountSurvivesTranslationScalingAndRotation(Shapes shape) {
        Samples.repeat(5, sample -> {
            List<Point> points = shape.spanning(sample.between(10, 30), sample);
            Rational theta = Rational.of(1, sample.between(2, 6));
            Rational scale = Rational.of(sample.between(1, 50), sample.between(1, 50));
            Rational cos = Rational.of(5, 13).times(scale);
            Rational sin = Rational.of(12, 13).times(scale);
            Rational shift = Rational.of(sample.between(-9999, 9999), 7);
            List<Point> moved = points.stream()
                    .map(p -> new Point(
                            p.x().times(cos).minus(p.y().times(sin)).plus(shift),
                            p.x().times(sin).plus(p.y().times(cos)).minus(shift)))
                    .toList();
            assertThat(fewest(moved, theta)).isEqualTo(fewest(points, theta));
        });
    }

    /** The search first compares points on a rough grid. On that grid, all of these but the far one are the same point. */
    @Test
    void aClusterThatIsTinyBesideTheRegionIsSolvedExactly() {
        Samples.repeat(10, sample -> {
            PlaneCandidates candidates = Shapes.candidates(Shapes.SCATTERED.spanning(7, sample));
            PlaneSetup setup = PlaneSetup.of(candidates).withVoterRegion(List.of(Shapes.point(1L << 60, 1L << 59)));
            SmallProblem problem = new SmallProblem(setup, PlaneTolerance.ofTheta(Rational.of(2, 5), candidates), 7);
            assertThat(new PlaneSolver(setup, LONG, Budget.UNLIMITED)
                            .solve(problem.tolerance())
                            .map(PlaneArrangement::lowerBound))
                    .isEqualTo(problem.arrangements().stream()
                            .filter(proxies -> problem.verify(proxies).representative())
                            .findFirst()
                            .map(List::size));
        });
    }

    @Test
    void aSearchThatIsCutShortAnywhereStillTellsTheTruth() {
        List<Point> points = Shapes.scattered(130, 3);
        Rational theta = Rational.of(1, 7);
        Meter meter = new Meter();
        PlaneArrangement optimum = solve(points, theta, LONG, meter);
        assertThat(solve(points, theta, LONG, Budget.UNLIMITED)).isEqualTo(optimum);
        Set<Integer> bounds = new TreeSet<>();
        for (long missing = meter.steps() * 9 / 10; missing > 1000; missing = missing * 2 / 3) {
            PlaneArrangement early = solve(points, theta, LONG, new Meter(meter.steps() - missing));
            assertThat(optimum.lowerBound())
                    .isBetween(early.lowerBound(), early.proxies().size());
            assertRepresentative(points, theta, early);
            bounds.add(early.lowerBound());
        }
        assertThat(bounds).hasSizeGreaterThan(2);
    }

    @Test
    void soDoesASearchForTheLeastTolerance() {
        PlaneSetup setup = PlaneSetup.of(Shapes.candidates(Shapes.scattered(80, 4)));
        Meter meter = new Meter();
        Rational least = new PlaneSolver(setup, LONG, meter)
                .minimizeTolerance(8)
                .tolerance()
                .squared();
        Set<Boolean> proved = new HashSet<>();
        for (int share = 1; share <= 10; share++) {
            PlaneLeastTolerance early =
                    new PlaneSolver(setup, LONG, new Meter(meter.steps() * share / 10)).minimizeTolerance(8);
            assertThat(least)
                    .isBetween(early.lowerBoundSquared(), early.tolerance().squared());
            assertThat(PlaneVerifier.verify(
                                    setup,
                                    early.tolerance(),
                                    early.arrangement().positions(),
                                    0,
                                    Budget.UNLIMITED)
                            .representative())
                    .isTrue();
            proved.add(early.optimal());
        }
        assertThat(proved).containsOnly(true, false);
    }

    @Test
    void aSearchThatFindsNoRoomBeforeASensibleAnswerPassesTheRefusalOn() {
        PlaneSetup setup = PlaneSetup.of(Shapes.candidates(Shapes.scattered(200, 4)));
        Meter first = new Meter();
        new PlaneSolver(setup, Duration.ZERO, first).minimizeTolerance(8);
        Meter busy = Meter.busyAfter(first.steps() / 2);
        assertThatThrownBy(() -> new PlaneSolver(setup, LONG, busy).minimizeTolerance(8))
                .hasMessage("busy");
    }

    @Test
    void theFirstAnswerForTheLeastToleranceIsNearTheBest() {
        Samples.repeat(5, sample -> {
            PlaneSetup setup = PlaneSetup.of(Shapes.candidates(Shapes.scattered(70, sample.between(0, 999))));
            int seats = sample.between(2, 8);
            PlaneLeastTolerance first =
                    new PlaneSolver(setup, Duration.ZERO, Budget.UNLIMITED).minimizeTolerance(seats);
            PlaneLeastTolerance best = new PlaneSolver(setup, LONG, Budget.UNLIMITED).minimizeTolerance(seats);
            assertThat(List.of(first.end(), best.end())).containsExactly(SearchEnd.TIME_LIMIT, SearchEnd.FINISHED);
            assertThat(first.arrangement().proxies()).hasSize(seats);
            assertThat(first.tolerance().squared())
                    .isLessThan(best.tolerance().squared().times(Rational.of(2)));
        });
    }

    @Test
    void withNoTimeAtAllTheAnswerIsStillSensible() {
        List<Point> points = Shapes.scattered(200, 5);
        Rational theta = Rational.of(1, 4);
        PlaneArrangement hurried = solve(points, theta, Duration.ZERO, Budget.UNLIMITED);
        assertRepresentative(points, theta, hurried);
        assertThat(hurried.proxies().size()).isLessThanOrEqualTo(2 * fewest(points, theta));
    }

    @Test
    void aSearchThatIsRefusedMemoryKeepsTheAnswerThatItHas() {
        List<Point> points = Shapes.scattered(200, 6);
        Rational theta = Rational.of(1, 8);
        Meter first = new Meter();
        PlaneArrangement hurried = solve(points, theta, Duration.ZERO, first);
        Meter crowded = new Meter() {
            @Override
            public void hold(long bytes) {
                if (steps() > first.steps()) {
                    throw new RejectedExecutionException("Other requests hold the memory");
                }
            }
        };
        PlaneArrangement kept = solve(points, theta, LONG, crowded);
        assertThat(kept.optimal()).isFalse();
        assertThat(kept.proxies()).hasSizeLessThanOrEqualTo(hurried.proxies().size());
    }
}
