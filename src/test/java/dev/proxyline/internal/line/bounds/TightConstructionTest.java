package dev.proxyline.internal.line.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import dev.proxyline.verify.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TightConstructionTest {

    /** All that the theorem promises. A margin of 0 stands for every tie rule. */
    private static RationalList assertPromises(Candidates candidates, Rational tolerance) {
        RationalList proxies = TightConstruction.construct(candidates, tolerance, Budget.UNLIMITED);
        Setup setup =
                Setup.of(candidates, Placement.UNRESTRICTED, TieBreak.LEFT).withMargin(Rational.ZERO);
        Verdict verdict =
                Verifier.review(setup, proxies, tolerance, 0, Budget.UNLIMITED).verdict();
        Rational half = tolerance.times(Rational.of(1, 2));
        assertThat(verdict.representative())
                .as("%s at %s", candidates.positions(), tolerance)
                .isTrue();
        assertThat(verdict.worstVoterDistance()).isLessThan(tolerance);
        assertThat(Rational.of(proxies.size() - 1).times(tolerance)).isLessThan(candidates.span());
        assertThat(proxies.get(0)).isGreaterThan(candidates.positions().get(0).minus(half));
        assertThat(proxies.get(proxies.size() - 1))
                .isLessThan(candidates.positions().get(candidates.size() - 1).plus(half));
        return proxies;
    }

    @Test
    void holdsOnEveryIntegerInstanceUpToASpanOfTwelve() {
        for (int span = 1; span <= 12; span++) {
            for (int inner = 0; inner < 1 << (span - 1); inner++) {
                long points = 1 | inner << 1 | 1 << span;
                Candidates candidates = Candidates.of(RationalList.copyOf(BitSet.valueOf(new long[] {points}).stream()
                        .mapToObj(Rational::of)
                        .toList()));
                for (int halves = 1; halves < 2 * span; halves++) {
                    assertPromises(candidates, Rational.of(halves, 2));
                }
            }
        }
    }

    @Test
    void holdsByTheDefinitionUnderRandomTieRules() {
        Samples.repeat(200, sample -> {
            Candidates candidates = sample.candidates(10, 60);
            Rational tolerance = candidates.span().times(Rational.of(sample.between(8, 59), 60));
            RationalList proxies = assertPromises(candidates, tolerance);
            List<Rational> exceptions = Stream.concat(
                            candidates.positions().midpoints().stream(), proxies.midpoints().stream())
                    .filter(at -> sample.random().nextBoolean())
                    .toList();
            Setup setup = Setup.of(candidates, Placement.UNRESTRICTED, TieBreak.LEFT)
                    .withTies(new Ties(sample.tieBreak(), RationalList.copyOf(exceptions)));
            assertThat(new WideDefinition(setup).worstGap(List.copyOf(proxies))).isLessThanOrEqualTo(tolerance);
        });
    }

    @Test
    void holdsOnLargerInstancesWithManyWalls() {
        Samples.repeat(2000, sample -> {
            Candidates candidates = sample.candidates(80, 5000);
            assertPromises(candidates, candidates.span().times(Rational.of(sample.between(5, 200), 1009)));
        });
    }

    @Test
    void theBoundIsNeededAsWellAsEnough() {
        for (int k = 2; k <= 30; k++) {
            for (Rational theta : List.of(Rational.of(1, k), Rational.of(2, 2L * k - 1))) {
                Candidates hard = Candidates.of(HardInstances.lowerBound(Placement.UNRESTRICTED, theta));
                assertThat(assertPromises(hard, theta)).hasSize(k);
                assertThat(Samples.fewest(Setup.of(hard, Placement.UNRESTRICTED, TieBreak.LEFT), theta))
                        .isEqualTo(k);
                assertThat(WorstCase.of(Placement.UNRESTRICTED, theta).exact()).isEqualTo(k);
            }
        }
    }

    @Test
    void extremeTolerancesTakeOneCandidateOrAll() {
        Candidates candidates = Candidates.of(RationalList.parse("0 0.35 1"));
        assertThat(TightConstruction.construct(candidates, Rational.ONE, Budget.UNLIMITED))
                .containsExactly(Rational.ZERO);
        for (String tiny : List.of("0", "1e-30", "1/10001")) {
            assertThat(TightConstruction.construct(candidates, Rational.parse(tiny), Budget.UNLIMITED))
                    .isEqualTo(candidates.positions());
        }
    }
}
