package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.testing.Samples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ProxylineTest {

    private static final Proxyline FOUR =
            Proxyline.of(List.of(0, 0.35, "0.65", Rational.ONE)).theta("1/3");

    private static List<String> inTheWay(Proxyline problem) {
        return assertThrows(UnsatisfiableException.class, problem::solve).inTheWay();
    }

    @Test
    void goesFromPositionsToAVerifiedArrangementAndItsProof() {
        Arrangement fewest = FOUR.solve();
        assertThat(fewest.proxies()).isEqualTo(RationalList.parse("-3/10 13/20 1"));
        assertThat(FOUR.proveMinimal(fewest).witnesses()).hasSize(3);
        assertThat(FOUR.verify(fewest.proxies()).acceptable()).isTrue();
        assertThat(FOUR.verify(List.of(1, 0.5, 0)).letDownShare()).isEqualTo(Rational.parse("0.15"));
        assertThat(FOUR.restricted().solve().proxies()).hasSize(4);
        assertThat(FOUR.restricted().proveMinimal(FOUR.restricted().solve()).layers())
                .hasSize(3);
    }

    @Test
    void solvesAndVerifiesInThePlane() {
        Proxyplane problem = Proxyline.inPlane(
                        List.of(Proxyplane.point(0, 0), Proxyplane.point(0.4, 0), Proxyplane.point(0, "3/10")),
                        List.of("a", "b", "c"))
                .theta(0.8);
        assertThat(problem.solve().proxies()).containsExactly(new PlaneCandidate(Proxyplane.point(0, 0), List.of("a")));
        assertThat(problem.tolerance(0.29).solve(Duration.ofDays(1)).lowerBound())
                .isEqualTo(3);
        assertThat(problem.verify(List.of(Proxyplane.point(1, 0))).letDownShare())
                .isEqualTo(Rational.of(1, 4));
    }

    @Test
    void aBudgetStopsTheWork() {
        assertThatThrownBy(
                        () -> FOUR.within(Budget.ofTime(Duration.ofSeconds(-1))).solve())
                .isInstanceOf(CancellationException.class);
        assertThat(FOUR.within(Budget.ofTime(Duration.ofDays(1))).solve().proxies())
                .hasSize(3);
    }

    @Test
    void refusesWhatItCannotHonour() {
        Electorate voters = new Electorate(RationalList.parse("0.2"), null);
        assertThatThrownBy(() -> Proxyline.of(List.of(0, 1)).solve()).hasMessageContaining("theta");
        assertThatThrownBy(() -> FOUR.margin(0).approximate(Construction.PAPER)).hasMessageContaining("margin");
        assertThatThrownBy(() -> FOUR.topK(2).elect(List.of(0), voters, Rule.CONDORCET))
                .hasMessageContaining("topK");
        assertThatThrownBy(() -> FOUR.minimizeTheta(0)).hasMessageContaining("maxProxies");
        assertThatThrownBy(() -> FOUR.theta("a third")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void namesOnlyWhatIsInTheWay() {
        assertThat(inTheWay(FOUR.margin("0.4").maxVoterDistance(5).proxyRange(-9, 9)))
                .containsExactly("margin");
        assertThat(inTheWay(FOUR.sites(List.of(0, 1), List.of()).margin(0))).containsExactly("sites");
        assertThat(inTheWay(
                        FOUR.fixedProxies(List.of(50, "0.18", -50), List.of()).margin("0.01")))
                .containsExactly("fixedProxies/1", "margin");
        assertThat(inTheWay(Proxyline.of(List.of(0, 10))
                        .tolerance(1)
                        .fixedProxies(List.of(4), List.of())
                        .restricted()))
                .containsExactly("fixedProxies/0", "placement");
    }

    @Test
    void blamesAFixedProxyWhereEachOfSeveralIsInTheWay() {
        Proxyline pinned = Proxyline.of(List.of(5, 10)).tolerance(1).margin(2).fixedProxies(List.of(7, 8), List.of());
        assertThat(inTheWay(pinned)).containsExactly("fixedProxies/1", "margin");
    }

    @Test
    void advisesAGreaterToleranceOnlyWhereOneHelps() {
        assertThatThrownBy(FOUR.margin("0.4")::solve).hasMessageContaining("greater tolerance");
        assertThatThrownBy(FOUR.maxVoterDistance(0)::solve).hasMessageNotContaining("greater tolerance");
    }

    @Test
    void everyUnsatisfiableSetupNamesSomething() {
        List<String> named = new ArrayList<>();
        Samples.repeat(2000, sample -> {
            Setup setup = sample.wide(10, 24);
            Rational tolerance = sample.integer(0, 6);
            if (Samples.fewest(setup, tolerance) == Samples.IMPOSSIBLE) {
                List<String> fields = inTheWay(Proxyline.of(setup).tolerance(tolerance));
                assertThat(fields).isNotEmpty();
                named.addAll(fields);
            }
        });
        assertThat(named).contains("margin", "sites", "placement", "proxyRange", "maxVoterDistance", "fixedProxies/0");
    }

    @Test
    void theCurveAndTheLeastThetaAgreeAndAreProvedUnderEveryOption() {
        Samples.repeat(1000, sample -> {
            Setup setup = sample.wide(14, 60);
            int needed = Samples.fewest(setup, setup.candidates().span());
            if (needed == Samples.IMPOSSIBLE) {
                return;
            }
            Proxyline problem = Proxyline.of(setup);
            Curve curve = problem.tradeoff(needed + 5);
            assertThat(curve.minimumProxies()).isEqualTo(needed);
            assertThat(curve.points()).hasSize(6);
            for (Curve.Point point : curve.points()) {
                Arrangement least = problem.minimizeTheta(point.maxProxies());
                assertThat(least.tolerance()).isEqualTo(point.tolerance());
                Optional<Proof> proof = problem.proveLeastTheta(least, point.maxProxies());
                assertThat(proof.isEmpty()).isEqualTo(point.tolerance().theta().signum() == 0);
                proof.ifPresent(shown ->
                        assertThat(Samples.fewest(setup, shown.tolerance())).isGreaterThanOrEqualTo(shown.atLeast()));
            }
        });
    }
}
