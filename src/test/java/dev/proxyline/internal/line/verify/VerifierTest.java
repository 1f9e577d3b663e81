package dev.proxyline.internal.line.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Definition;
import dev.proxyline.testing.Samples;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class VerifierTest {

    /** Verifies, and rechecks everything that the verdict says against the definition. */
    private static Verdict recheck(
            Candidates candidates, List<Rational> proxies, TieBreak tieBreak, Rational tolerance) {
        Verdict verdict = Verifier.review(
                        Setup.of(candidates, Placement.UNRESTRICTED, tieBreak),
                        RationalList.copyOf(proxies),
                        tolerance,
                        1000,
                        Budget.UNLIMITED)
                .verdict();
        List<Rational> positions = List.copyOf(candidates.positions());
        assertThat(verdict.worstGap()).isEqualTo(Definition.worstGap(positions, proxies, tieBreak));
        assertThat(verdict.representative()).isEqualTo(!verdict.worstGap().isAbove(tolerance));
        assertThat(verdict.worstVoterDistance()).isEqualTo(Definition.worstDistance(positions, proxies));
        assertThat(Definition.nearest(verdict.farthestVoter(), proxies, tieBreak)
                        .minus(verdict.farthestVoter())
                        .abs())
                .isEqualTo(verdict.worstVoterDistance());
        assertThat(verdict.violations())
                .hasSize(verdict.violationCount())
                .isSortedAccordingTo(Comparator.comparing(Violation::gap).reversed());
        for (Violation violation : verdict.violations()) {
            Rational voter = violation.voter();
            assertThat(voter).isStrictlyBetween(violation.from(), violation.to());
            assertThat(violation.proxy()).isEqualTo(Definition.nearest(voter, proxies, tieBreak));
            assertThat(violation.voterFavorite().position()).isEqualTo(Definition.nearest(voter, positions, tieBreak));
            assertThat(violation.proxyFavorite().position())
                    .isEqualTo(Definition.nearest(violation.proxy(), positions, tieBreak));
            assertThat(violation.gap())
                    .isEqualTo(Definition.gap(voter, positions, proxies, tieBreak))
                    .isGreaterThan(tolerance);
        }
        return verdict;
    }

    @Test
    void agreesWithTheDefinitionOnArbitraryProxies() {
        Samples.repeat(
                2000,
                sample -> recheck(
                        sample.candidates(8, 16),
                        sample.points(sample.between(1, 7), -6, 22, sample.between(1, 3)),
                        sample.tieBreak(),
                        Rational.of(sample.between(0, 20), 3)));
    }

    @Test
    void rejectsAnOptimumWithAnyProxyRemoved() {
        Samples.repeat(300, sample -> {
            Setup setup = Setup.of(sample.candidates(12, 60), sample.placement(), sample.tieBreak());
            Rational tolerance = sample.integer(0, 12);
            RationalList optimum = Samples.optimum(setup, tolerance);
            assertThat(recheck(setup.candidates(), optimum, setup.tieBreak(), tolerance)
                            .representative())
                    .isTrue();
            for (int i = 0; i < optimum.size() && optimum.size() > 1; i++) {
                List<Rational> fewer = new ArrayList<>(optimum);
                fewer.remove(i);
                assertThat(recheck(setup.candidates(), fewer, setup.tieBreak(), tolerance)
                                .violations())
                        .isNotEmpty();
            }
        });
    }

    /** Lemma 1: two far neighbours force a proxy bisector onto their own. */
    @Test
    void rejectsAnOptimumNudgedOffAForcedBisector() {
        AtomicInteger nudges = new AtomicInteger();
        Samples.repeat(150, sample -> {
            Setup setup = Setup.of(sample.candidates(8, 60), sample.placement(), sample.tieBreak());
            Rational tolerance = sample.integer(0, 10);
            RationalList positions = setup.candidates().positions();
            RationalList optimum = Samples.optimum(setup, tolerance);
            for (int i = 1; i < positions.size(); i++) {
                if (positions.get(i).minus(positions.get(i - 1)).isAbove(tolerance)) {
                    int proxy =
                            optimum.midpoints().indexOf(positions.midpoints().get(i - 1)) + sample.between(0, 1);
                    List<Rational> nudged = new ArrayList<>(optimum);
                    nudged.set(proxy, nudged.get(proxy).plus(Rational.parse(i % 2 == 0 ? "1e-45" : "-1e-20")));
                    assertThat(recheck(setup.candidates(), nudged, setup.tieBreak(), tolerance)
                                    .violations())
                            .isNotEmpty();
                    nudges.incrementAndGet();
                }
            }
        });
        assertThat(nudges).hasValueGreaterThan(200);
    }

    @Test
    void rejectsExampleTwoAsPrintedAndAcceptsItCorrected() {
        Candidates candidates = Candidates.of(RationalList.parse("0 103/300 197/300 1"));
        Rational theta = Rational.of(1, 3);
        Verdict printed = recheck(candidates, RationalList.parse("-47/300 1/2 353/300"), TieBreak.LEFT, theta);
        assertThat(printed.violations().get(0).gap()).isEqualTo(Rational.of(197, 300));
        assertThat(recheck(candidates, RationalList.parse("-47/300 1/2 347/300"), TieBreak.LEFT, theta)
                        .violations())
                .isEmpty();
    }

    @Test
    void countsAllViolationsButDescribesOnlyTheWorst() {
        Candidates candidates = Candidates.of(RationalList.parse("0 1 2 3 4"));
        Verdict verdict = Verifier.review(
                        Setup.of(candidates, Placement.UNRESTRICTED, TieBreak.LEFT),
                        RationalList.parse("0"),
                        Rational.ZERO,
                        2,
                        Budget.UNLIMITED)
                .verdict();
        assertThat(verdict.violationCount()).isEqualTo(4);
        assertThat(verdict.violations()).extracting(Violation::gap).containsExactly(Rational.of(4), Rational.of(3));
    }

    @Test
    void certifyingRefusesEveryKindOfBadArrangement() {
        Range range = new Range(Rational.ZERO, Rational.of(10));
        assertRefused(SideConstraints.NONE, Placement.UNRESTRICTED, "0 9", "not representative");
        assertRefused(SideConstraints.NONE, Placement.RESTRICTED, "1 9", "off the allowed sites");
        assertRefused(
                new SideConstraints(RationalList.parse("1 9"), null, null), Placement.RESTRICTED, "0 10", "off the");
        assertRefused(new SideConstraints(null, range, null), Placement.UNRESTRICTED, "-1 11", "outside the range");
        assertRefused(new SideConstraints(null, null, Rational.of(4)), Placement.UNRESTRICTED, "0 10", "too far");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> certify(SideConstraints.NONE, Placement.UNRESTRICTED, "10 0"));
    }

    private static void assertRefused(SideConstraints constraints, Placement placement, String proxies, String fault) {
        assertThatIllegalStateException()
                .isThrownBy(() -> certify(constraints, placement, proxies))
                .withMessageContaining(fault);
    }

    private static void certify(SideConstraints constraints, Placement placement, String proxies) {
        Candidates candidates = Candidates.of(RationalList.parse("0 10"));
        Setup setup = new Setup(candidates, placement, TieBreak.LEFT, constraints);
        Verifier.certify(
                setup,
                Tolerance.ofDistance(Rational.ONE, candidates),
                RationalList.parse(proxies),
                true,
                Budget.UNLIMITED);
    }
}
