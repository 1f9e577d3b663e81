package dev.proxyline.internal.plane;

import static dev.proxyline.internal.plane.Shapes.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.internal.model.Counted;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneViolation;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlaneVerifierTest {

    private static PlaneVerdict verify(List<Point> candidates, List<Point> proxies, Rational toleranceSquared) {
        return PlaneVerifier.verify(
                PlaneSetup.of(Shapes.candidates(candidates)),
                new PlaneTolerance(toleranceSquared),
                proxies,
                1000,
                Budget.UNLIMITED);
    }

    private static void assertAgreesWithTheDefinition(
            List<Point> candidates, List<Point> proxies, Rational toleranceSquared) {
        PlaneVerdict verdict = verify(candidates, proxies, toleranceSquared);
        assertThat(new PlaneDefinition.Result(
                        verdict.worstGapSquared(), verdict.letDownShare(), verdict.violationCount()))
                .isEqualTo(PlaneDefinition.check(candidates, proxies, toleranceSquared));
        assertThat(Shapes.candidates(candidates).diameterSquared())
                .isEqualTo(PlaneDefinition.diameterSquared(candidates));
        assertThat(verdict.violations())
                .hasSize(verdict.violationCount())
                .isSortedAccordingTo(
                        Comparator.comparing(PlaneViolation::gapSquared).reversed());
        Rational area = Rational.ZERO;
        for (PlaneViolation violation : verdict.violations()) {
            assertIsAWitness(violation, candidates, proxies);
            assertThat(violation.gapSquared()).isGreaterThan(toleranceSquared);
            area = area.plus(PlaneDefinition.area(violation.polygon()));
        }
        assertThat(area)
                .isEqualTo(verdict.letDownShare().times(PlaneDefinition.area(PlaneDefinition.hull(candidates))));
    }

    private static void assertIsAWitness(PlaneViolation violation, List<Point> candidates, List<Point> proxies) {
        Point favorite = violation.voterFavorite().position();
        assertThat(PlaneDefinition.nearest(violation.voter(), candidates)).containsExactly(favorite);
        assertThat(PlaneDefinition.nearest(violation.voter(), proxies)).containsExactly(violation.proxy());
        assertThat(PlaneDefinition.nearest(violation.proxy(), candidates))
                .contains(violation.proxyFavorite().position());
        assertThat(violation.gapSquared())
                .isEqualTo(PlaneDefinition.squared(
                        favorite, violation.proxyFavorite().position()));
        List<Point> polygon = violation.polygon();
        for (int i = 0; i < polygon.size(); i++) {
            assertThat(PlaneDefinition.turn(polygon.get(i), polygon.get((i + 1) % polygon.size()), violation.voter()))
                    .isGreaterThan(Rational.ZERO);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheDefinition(Shapes shape) {
        Samples.repeat(
                shape == Shapes.SEVENTEEN_DECIMALS ? 12 : 70,
                sample -> assertAgreesWithTheDefinition(
                        shape.spanning(sample.between(3, 14), sample),
                        (sample.between(0, 1) == 0 ? shape : Shapes.values()[sample.between(0, 3)])
                                .any(sample.between(1, 7), sample),
                        Rational.of(676L * sample.between(0, 8))));
    }

    /** The hull and the middle cells have too many borders to try one by one. */
    @Test
    void searchesLargePolygonsRightly() {
        List<Point> wheel =
                Stream.concat(Shapes.RING.stream(), Stream.of(point(0, 0))).toList();
        List<Point> turned = wheel.stream()
                .map(spoke ->
                        new Point(spoke.x().plus(Rational.of(7)), spoke.y().times(Rational.of(9, 10))))
                .toList();
        assertAgreesWithTheDefinition(wheel, turned, Rational.of(400));
        assertAgreesWithTheDefinition(wheel, wheel, Rational.ZERO);
        assertAgreesWithTheDefinition(Shapes.RING, List.of(point(0, 0), point(40, 1)), Rational.of(10_000));
        Samples.repeat(
                10, sample -> assertAgreesWithTheDefinition(wheel, Shapes.SCATTERED.any(6, sample), Rational.of(1500)));
    }

    @Test
    void aProxyEquallyNearTwoCandidatesFavoursBoth() {
        List<Point> triangle = List.of(point(0, 0), point(4, 0), point(0, 3));
        assertThat(verify(triangle, List.of(point(1, 0)), Rational.of(16)).representative())
                .isTrue();
        PlaneVerdict between = verify(triangle, List.of(point(2, 0)), Rational.of(16));
        assertThat(between.worstGapSquared()).isEqualTo(Rational.of(25));
        assertThat(between.violations())
                .singleElement()
                .satisfies(violation ->
                        assertThat(violation.proxyFavorite().position()).isEqualTo(point(4, 0)));
    }

    /** This is the gate that every answer of a search passes. */
    @Test
    void aProposalThatIsWrongInAnyWayIsRefused() {
        List<Point> corners = List.of(point(0, 0), point(0, 3), point(4, 0));
        PlaneSetup setup = PlaneSetup.of(Shapes.candidates(corners))
                .withSites(corners.subList(0, 2), List.of(), Budget.UNLIMITED)
                .withFixedProxies(corners.subList(0, 1), List.of(), Budget.UNLIMITED);
        List<PlaneCandidate> all = setup.candidates().all();
        PlaneVerifier verifier = new PlaneVerifier(setup, corners, Budget.UNLIMITED);
        PlaneTolerance wide = new PlaneTolerance(Rational.of(25));
        assertThat(verifier.confirm(all.subList(0, 1), 1, wide)).isEqualTo(Rational.of(16));
        assertThatThrownBy(() -> verifier.confirm(all.subList(0, 1), 1, new PlaneTolerance(Rational.of(15))))
                .hasMessageContaining("not representative");
        assertThatThrownBy(
                        () -> verifier.measurer(new Counted.Region<>(), 1, wide).apply(all.subList(0, 2)))
                .as("too many")
                .hasMessageContaining("breaks a constraint");
        assertThatThrownBy(
                        () -> verifier.measurer(new Counted.Region<>(), 3, wide).apply(all.subList(1, 2)))
                .as("without the fixed proxy")
                .hasMessageContaining("breaks a constraint");
        assertThatThrownBy(
                        () -> verifier.measurer(new Counted.Region<>(), 3, wide).apply(all))
                .as("off the sites")
                .hasMessageContaining("breaks a constraint");
    }

    @Test
    void equalPointsMergeAndCollinearOnesAreRefused() {
        assertThat(PlaneCandidates.of(
                                List.of(point(1, 1), point(0, 0), point(1, 1), point(2, 0)),
                                List.of("a", "b", "c", "d"),
                                Budget.UNLIMITED)
                        .all())
                .extracting(PlaneCandidate::names)
                .containsExactly(List.of("b"), List.of("a", "c"), List.of("d"));
        assertThatThrownBy(() -> Shapes.candidates(List.of(point(0, 0), point(2, 4), point(1, 2), point(3, 6))))
                .hasMessageContaining("one line")
                .hasMessageContaining("one dimension");
        assertThatThrownBy(() -> Shapes.candidates(List.of(point(1, 1), point(1, 1))))
                .hasMessageContaining("at least three");
    }

    @Test
    void aShareWhoseSumOutgrowsItsLimitIsRoundedUp() {
        Random random = new Random(1);
        List<Point> candidates = Stream.generate(() -> point(random.nextLong() >> 4, random.nextLong() >> 4))
                .limit(1200)
                .toList();
        PlaneVerdict half = PlaneVerifier.verify(
                PlaneSetup.of(Shapes.candidates(candidates)),
                new PlaneTolerance(Rational.ZERO),
                candidates.subList(0, 600),
                10_000,
                Budget.UNLIMITED);
        assertThat(half.shareIsExact()).isFalse();
        Rational hull = PlaneDefinition.area(PlaneDefinition.hull(candidates));
        Whole scale = Whole.of(BigInteger.TEN.pow(40));
        Whole below = half.violations().stream()
                .map(violation -> PlaneDefinition.area(violation.polygon())
                        .dividedBy(hull)
                        .floorTimes(scale))
                .reduce(Whole.ZERO, Whole::plus);
        assertThat(half.letDownShare().minus(Rational.of(below, scale)))
                .isBetween(Rational.ZERO, Rational.parse("1.001e-30"));
    }

    /** On a parabola every candidate is a corner of the hull, and every cell is long and thin. */
    @Test
    void workGrowsAboutLinearlyEvenWhenAllCandidatesAreOnTheHull() {
        assertThat(stepsOnAParabola(4000)).isLessThan(16 * stepsOnAParabola(400));
    }

    private static long stepsOnAParabola(int count) {
        List<Point> points = IntStream.range(0, count)
                .mapToObj(i -> point((long) i * count, (long) i * i))
                .toList();
        List<Point> proxies =
                IntStream.range(0, count / 10).mapToObj(i -> points.get(10 * i)).toList();
        Meter meter = new Meter();
        PlaneCandidates candidates = Shapes.candidates(points);
        PlaneVerifier.verify(
                PlaneSetup.of(candidates), PlaneTolerance.ofTheta(Rational.ONE, candidates), proxies, 0, meter);
        return meter.steps();
    }
}
