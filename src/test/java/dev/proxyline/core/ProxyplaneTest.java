package dev.proxyline.core;

import static dev.proxyline.core.Proxyplane.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Meter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The plane's front door, as a user of the library meets it. */
class ProxyplaneTest {

    private static final List<Point> TRIANGLE = List.of(point(0, 0), point(4, 0), point(0, 3));
    private static final Proxyplane PROBLEM = Proxyline.inPlane(TRIANGLE, List.of("a", "b", "c"));

    private static Proxyplane hard() {
        Random random = new Random(1);
        return Proxyline.inPlane(Stream.generate(() -> point(random.nextInt(10_000), random.nextInt(10_000)))
                        .limit(1000)
                        .toList())
                .theta(1, 10);
    }

    @Test
    void everyFormOfTheToleranceGivesAnEqualAnswer() {
        assertThat(Stream.of(
                                PROBLEM.theta("4/5"),
                                PROBLEM.theta(0.8),
                                PROBLEM.theta(Rational.of(4, 5)),
                                PROBLEM.tolerance(4),
                                PROBLEM.tolerance(8, 2),
                                PROBLEM.toleranceSquared(16),
                                PROBLEM.at(PROBLEM.minimizeTheta(1).tolerance()))
                        .map(Proxyplane::solve))
                .containsOnly(PROBLEM.theta(4, 5).solve())
                .first()
                .satisfies(fewest -> assertThat(fewest.proxies()).hasToString("[a at (0, 0)]"));
    }

    @Test
    void choosesForRealVoters() {
        PlaneElectorate voters = Voters.inPlane(List.of(point(0, 0), point(9, 0), point(0, 2)), List.of(1, 5, "2.5"));
        PlaneLetDownCurve curve = PROBLEM.theta(0, 1).letDownCurve(3, voters);
        assertThat(curve.points())
                .extracting(entry -> entry.letDown().toString())
                .containsExactly("7/2", "1", "0");
        PlaneCommittee two = PROBLEM.theta(0, 1).minimizeLetDown(2, voters);
        assertThat(two).hasToString("proxies [c at (0, 3), b at (4, 0)], who let down 1 of a weight of 8.5");
        assertThat(PROBLEM.theta(0, 1).letDownWeight(two.positions(), voters)).isEqualTo(Rational.ONE);
    }

    @Test
    void namesOnlyTheDemandsThatAreInTheWay() {
        Proxyplane strict = PROBLEM.theta(0, 1);
        List<Point> square = List.of(point(-9, -9), point(9, -9), point(9, 9), point(-9, 9));
        Map.of(
                        strict.voterRegion(square).sites(TRIANGLE.subList(0, 2)).fixedProxies(TRIANGLE.subList(0, 1)),
                                "sites",
                        strict.voterRegion(square).sites(TRIANGLE).fixedProxies(List.of(point(1, 1))), "fixedProxies")
                .forEach((problem, field) -> {
                    UnsatisfiableException refusal = catchThrowableOfType(UnsatisfiableException.class, problem::solve);
                    assertThat(refusal.inTheWay()).containsExactly(field);
                    assertThat(refusal.toleranceHelps()).isTrue();
                });
        assertThat(catchThrowableOfType(
                                UnsatisfiableException.class,
                                () -> strict.fixedProxies(TRIANGLE).minimizeLetDown(2))
                        .minimumProxies())
                .isEqualTo(3);
    }

    @Test
    void aBadValueIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROBLEM.sites(Arrays.asList(point(0, 0), null)))
                .withMessageContaining("sites/1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROBLEM.sites(List.of()))
                .withMessageContaining("at least one site");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROBLEM.minimizeTheta(0))
                .withMessageContaining("maxProxies");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PROBLEM.theta(1, 2).letDownCurve(Integer.MAX_VALUE))
                .withMessageContaining("a point for each seat");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Proxyplane.points(new double[][] {{0, 1}, {2}}))
                .withMessageContaining("points/1");
        assertThat(Proxyplane.points(new double[][] {{0.1, 2}})).containsExactly(point("1/10", 2));
    }

    @Test
    void anInterruptedSearchReturnsItsBest() throws Exception {
        Proxyplane hard = hard();
        Meter first = new Meter();
        int firstCount = hard.within(first).solve(Duration.ZERO).proxies().size();
        Budget interruptible = Budget.untilInterrupted();
        Meter interrupting = new Meter() {
            @Override
            public void spend(long more) {
                super.spend(more);
                if (steps() > first.steps()) {
                    Thread.currentThread().interrupt();
                }
                interruptible.spend(more);
            }
        };
        FutureTask<PlaneArrangement> search = new FutureTask<>(hard.within(interrupting)::solve);
        new Thread(search).start();
        assertThat(search.get().optimal()).isFalse();
        assertThat(search.get().proxies()).hasSizeLessThanOrEqualTo(firstCount).hasSizeLessThan(100);
    }

    @Test
    void anInterruptEndsASearchThatHasNoLimit() throws Exception {
        Proxyplane hard = hard();
        FutureTask<PlaneArrangement> search = new FutureTask<>(() -> {
            Thread.currentThread().interrupt();
            return hard.solve();
        });
        new Thread(search).start();
        assertThatThrownBy(() -> search.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(CancellationException.class);
    }
}
