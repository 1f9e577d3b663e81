package dev.proxyline.internal.line.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.line.verify.ProofChecker;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import dev.proxyline.testing.Meter;
import dev.proxyline.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Thinned sweeps against exact ones, on candidates whose feasibility sets fall into many pieces. */
class ThinningTest {

    private static Setup repeating(long[] gaps, int count) {
        WholeArray points = new WholeArray();
        points.add(Whole.ZERO);
        IntStream.range(0, count).forEach(i -> points.add(points.last().plus(gaps[i % gaps.length])));
        return Setup.of(Candidates.of(RationalList.over(points, Whole.ONE)), Placement.UNRESTRICTED, TieBreak.LEFT);
    }

    @Test
    void droppingAndJoiningBoundTheExactCountAndTheSolverMeetsIt() {
        List<Integer> thinned = new ArrayList<>();
        Samples.repeat(1000, sample -> {
            long[] gaps = {
                2000,
                sample.between(1, 30),
                1000 - sample.between(0, 9),
                sample.between(300, 900),
                1000 - sample.between(0, 9)
            };
            gaps[sample.between(0, 4)] += sample.between(0, 3) * sample.between(0, 200);
            List<Rational> points = new ArrayList<>(
                    repeating(gaps, sample.between(60, 300)).candidates().positions());
            Rational end = points.get(points.size() - 1);
            // A tail that only some of the pieces may get past.
            sample.points(sample.between(1, 8), 1, 6000, 1).forEach(offset -> points.add(end.plus(offset)));
            Setup setup =
                    Setup.of(Candidates.of(RationalList.copyOf(points)), Placement.UNRESTRICTED, sample.tieBreak());
            Rational tolerance = Rational.of(1000);
            SweepRunner sweeps = SweepRunner.at(setup, tolerance, Budget.UNLIMITED);
            int exact = sweeps.exact().count();
            int lower = sweep(sweeps, new Thinning(1, true, 0)).count();
            Layers dropped = sweep(sweeps, new Thinning(1, false, 0));
            int upper = dropped.isComplete() ? dropped.count() : Samples.IMPOSSIBLE;
            assertThat(exact).isBetween(lower, upper);
            if (!dropped.isExact()) {
                thinned.add(upper - lower);
            }
            assertThat(Samples.fewest(setup, tolerance)).isEqualTo(exact);
            assertThat(sweeps.within(exact).isComplete()).isTrue();
            assertThat(sweeps.within(exact - 1).isComplete()).isFalse();
            assertThat(ProofChecker.flaw(
                            setup, Minimality.prove(setup, tolerance, exact, Budget.UNLIMITED), Budget.UNLIMITED))
                    .isEmpty();
        });
        assertThat(thinned)
                .as("the bounds' differences where pieces were thinned")
                .hasSizeGreaterThan(300)
                .anyMatch(apart -> apart > 0);
    }

    private static Layers sweep(SweepRunner sweeps, Thinning thinning) {
        return sweeps.run(thinning, Sweep.ANY_NUMBER, new int[0]);
    }

    @Test
    void theFragmentingFamilyTakesLinearWork() {
        Setup setup = repeating(new long[] {2_000_000, 5, 999_999, 500_000, 999_998}, 20_000);
        Meter meter = new Meter();
        assertThat(FewestProxies.solve(setup, Rational.of(1_000_000), meter)).isInstanceOf(Outcome.Solved.class);
        assertThat(meter.pieces()).isLessThan(5 * 20_000);
        assertThat(meter.steps()).isLessThan(50 * 20_000);
    }
}
