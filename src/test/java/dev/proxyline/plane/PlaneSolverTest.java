package dev.proxyline.plane;

import static dev.proxyline.plane.Shapes.point;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlaneSolverTest {

    private static final Duration LONG = Duration.ofDays(1);

    private static PlaneArrangement solve(List<Point> points, Rational theta, Budget budget) {
        PlaneCandidates candidates = Shapes.candidates(points);
        return PlaneSolver.solve(candidates, PlaneTolerance.ofTheta(theta, candidates), LONG, budget);
    }

    private static List<Point> positions(PlaneArrangement arrangement) {
        return arrangement.proxies().stream().map(PlaneCandidate::position).toList();
    }

    private static int fewest(List<Point> points, Rational theta) {
        PlaneArrangement arrangement = solve(points, theta, Budget.UNLIMITED);
        assertThat(arrangement.optimal()).isTrue();
        return arrangement.proxies().size();
    }

    @ParameterizedTest
    @EnumSource
    void noSmallerSubsetWillDo(Shapes shape) {
        Samples.repeat(shape == Shapes.SEVENTEEN_DECIMALS ? 10 : 25, sample -> {
            List<Point> points = shape.spanning(sample.between(3, 8), sample);
            Rational theta = Rational.of(sample.between(0, 9), 12);
            PlaneCandidates candidates = Shapes.candidates(points);
            PlaneTolerance tolerance = PlaneTolerance.ofTheta(theta, candidates);
            PlaneArrangement found = solve(points, theta, Budget.UNLIMITED);
            PlaneDefinition.Result check = PlaneDefinition.check(points, positions(found), tolerance.squared());
            assertThat(check.violationCount()).isZero();
            assertThat(found.worstGapSquared()).isEqualTo(check.worstGapSquared());
            assertThat(found.optimal()).isTrue();
            assertThat(IntStream.range(1, 1 << candidates.all().size())
                            .filter(subset -> Integer.bitCount(subset) < found.lowerBound()))
                    .noneMatch(subset -> PlaneVerifier.verify(
                                    candidates,
                                    tolerance,
                                    BitSet.valueOf(new long[] {subset}).stream()
                                            .mapToObj(candidates.positions()::get)
                                            .toList(),
                                    0,
                                    Budget.UNLIMITED)
                            .representative());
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

    /** Random rows, with no geometry, against every choice. Rows arrive in batches, as they do in a search. */
    @Test
    void theProgrammeFindsTheFewestUnderAnyRows() {
        Samples.repeat(300, sample -> {
            int size = sample.between(2, 11);
            Programme programme = new Programme(size, Budget.UNLIMITED);
            List<Row> rows = new ArrayList<>();
            for (int batch = 0; batch < 4; batch++) {
                for (int i = sample.between(1, 2 * size); i > 0; i--) {
                    BitSet anyOf = new BitSet();
                    sample.random().ints(sample.between(2, 3), 0, size).forEach(anyOf::set);
                    rows.add(new Row(sample.between(0, 2) == 0 ? sample.between(0, size - 1) : Row.ALWAYS, anyOf));
                }
                programme.add(rows);
                BitSet chosen = Stream.generate(programme::choose)
                        .filter(choice -> choice.cardinality() <= programme.lowerBound())
                        .findFirst()
                        .orElseThrow();
                assertThat(meets(chosen, rows)).isTrue();
                assertThat(IntStream.range(0, 1 << size)
                                .filter(subset -> meets(BitSet.valueOf(new long[] {subset}), rows))
                                .map(Integer::bitCount)
                                .min())
                        .hasValue(programme.lowerBound());
            }
        });
    }

    private static boolean meets(BitSet chosen, List<Row> rows) {
        return rows.stream()
                .allMatch(row -> row.anyOf().intersects(chosen)
                        || (row.condition() != Row.ALWAYS && !chosen.get(row.condition())));
    }

    @Test
    void aSearchThatIsCutShortAnywhereStillTellsTheTruth() {
        Random random = new Random(3);
        List<Point> points = Stream.generate(() -> point(random.nextInt(1000), random.nextInt(1000)))
                .limit(60)
                .toList();
        Rational theta = Rational.of(1, 5);
        Meter meter = new Meter();
        PlaneArrangement optimum = solve(points, theta, meter);
        assertThat(solve(points, theta, Budget.UNLIMITED)).isEqualTo(optimum);
        PlaneCandidates candidates = Shapes.candidates(points);
        Set<Integer> bounds = new TreeSet<>();
        for (int share = 1; share < 20; share++) {
            PlaneArrangement early = solve(points, theta, new Meter(meter.steps() * share / 20));
            assertThat(optimum.lowerBound())
                    .isBetween(early.lowerBound(), early.proxies().size());
            assertThat(PlaneVerifier.verify(
                                    candidates,
                                    PlaneTolerance.ofTheta(theta, candidates),
                                    positions(early),
                                    0,
                                    Budget.UNLIMITED)
                            .representative())
                    .isTrue();
            bounds.add(early.lowerBound());
        }
        assertThat(bounds).hasSizeGreaterThan(2);
    }

    @Test
    void withNoTimeAtAllEveryCandidateIsAProxy() {
        PlaneCandidates candidates = Shapes.candidates(Shapes.RING);
        PlaneArrangement hurried = PlaneSolver.solve(
                candidates, PlaneTolerance.ofDistance(Rational.of(30)), Duration.ZERO, Budget.UNLIMITED);
        assertThat(hurried).isEqualTo(new PlaneArrangement(candidates.all(), 1, Rational.ZERO));
        assertThat(hurried.optimal()).isFalse();
    }
}
