package dev.proxyline.internal.line.bounds;

import static dev.proxyline.testing.Samples.fewest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Definition;
import dev.proxyline.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsTest {

    private static RationalList construct(Placement placement, Candidates candidates, Rational tolerance) {
        RationalList proxies = placement == Placement.RESTRICTED
                ? BisectorPairs.construct(candidates, tolerance, Budget.UNLIMITED)
                : ExpandAndMerge.construct(candidates, tolerance, Budget.UNLIMITED);
        assertThat(proxies).isSorted().doesNotHaveDuplicates();
        for (TieBreak tieBreak : TieBreak.values()) {
            assertThat(Definition.worstGap(List.copyOf(candidates.positions()), List.copyOf(proxies), tieBreak))
                    .isLessThanOrEqualTo(tolerance);
        }
        return proxies;
    }

    @ParameterizedTest
    @EnumSource
    void constructionsAreRepresentativeAndWithinTheirBounds(Placement placement) {
        Samples.repeat(1000, sample -> {
            Candidates candidates = sample.candidates(14, 50);
            Rational tolerance = sample.integer(0, 9).min(candidates.span());
            RationalList proxies = construct(placement, candidates, tolerance);
            assertThat((long) proxies.size())
                    .isLessThanOrEqualTo(
                            WorstCase.guarantee(placement, tolerance.dividedBy(candidates.span()), candidates.size()));
            if (placement == Placement.RESTRICTED) {
                assertThat(proxies).isSubsetOf(candidates.positions());
            } else {
                assertThat(proxies)
                        .hasSizeLessThanOrEqualTo(
                                3 * fewest(Setup.of(candidates, placement, sample.tieBreak()), tolerance));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void theCorollaryKeepsWithinItsBudget(Placement placement) {
        Samples.repeat(300, sample -> {
            Candidates candidates = sample.candidates(20, 100);
            int budget = sample.between(1, 12);
            Rational theta = WorstCase.thetaFor(placement, budget);
            assertThat(WorstCase.guarantee(placement, theta, candidates.size())).isLessThanOrEqualTo(budget);
            assertThat(construct(placement, candidates, theta.times(candidates.span())))
                    .hasSizeLessThanOrEqualTo(budget);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "UNRESTRICTED, 0 4 5 13 18, 4, 9/4 27/4 45/4 79/4",
        "RESTRICTED, 0 4 5 13 18, 4, 4 5 13 18",
        "UNRESTRICTED, 0 2 4 9 20, 1, 0 2 4 9 20",
        "UNRESTRICTED, 0 1 7, 2, 1 7"
    })
    void knownConstructions(Placement placement, String candidates, String tolerance, String proxies) {
        assertThat(construct(placement, Candidates.of(RationalList.parse(candidates)), Rational.parse(tolerance)))
                .isEqualTo(RationalList.parse(proxies));
    }

    @ParameterizedTest
    @CsvSource({"1/10, 18, 10, 15", "0.3, 6, 4, 6", "1/3, 4, 3, 4", "0.99, 2, 2, 3"})
    void formulas(String text, long restricted, long lower, long upper) {
        Rational theta = Rational.parse(text);
        assertThat(WorstCase.of(Placement.RESTRICTED, theta)).isEqualTo(new WorstCase(restricted, restricted));
        assertThat(WorstCase.of(Placement.UNRESTRICTED, theta)).isEqualTo(new WorstCase(lower, upper));
    }

    @ParameterizedTest
    @EnumSource
    void eachLowerBoundFamilyNeedsExactlyItsCount(Placement placement) {
        for (int denominator = 2; denominator <= 45; denominator++) {
            for (int numerator = 1; numerator < denominator; numerator++) {
                Rational theta = Rational.of(numerator, denominator);
                Candidates candidates = Candidates.of(HardInstances.lowerBound(placement, theta));
                assertThat(candidates.span()).isEqualTo(Rational.ONE);
                assertThat(HardInstances.lowerBoundSize(placement, theta).longValueExact())
                        .isEqualTo(candidates.size());
                for (TieBreak tieBreak : TieBreak.values()) {
                    assertThat(fewest(Setup.of(candidates, placement, tieBreak), theta))
                            .as("theta %s", theta)
                            .isEqualTo(WorstCase.of(placement, theta).lower());
                }
            }
        }
    }

    @Test
    void evenSpacingFailsForEveryThetaAndCount() {
        Samples.repeat(500, sample -> {
            Rational theta = Rational.of(sample.between(1, 59), 60);
            int count = sample.between(2, 25);
            List<Rational> candidates = HardInstances.defeatingEvenSpacing(theta, count);
            assertThat(candidates).hasSize(3).isSorted().doesNotHaveDuplicates();
            assertThat(Definition.worstGap(candidates, HardInstances.evenlySpaced(count), sample.tieBreak()))
                    .isGreaterThan(theta);
        });
    }
}
