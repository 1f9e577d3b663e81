package dev.proxyline.internal.line.search;

import static dev.proxyline.testing.Samples.fewest;
import static dev.proxyline.testing.Samples.optimum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import dev.proxyline.verify.Violation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WiderModelTest {

    private static void assertOptimal(Setup setup, Rational tolerance, int reach) {
        int expected = new WideSearch(setup, tolerance, reach).fewest();
        assertThat(fewest(setup, tolerance)).isEqualTo(expected);
        if (expected != Samples.IMPOSSIBLE) {
            List<Rational> proxies = List.copyOf(optimum(setup, tolerance));
            assertThat(new WideDefinition(setup).worstGap(proxies)).isLessThanOrEqualTo(tolerance);
            assertThat(new WideDefinition(setup).meetsConstraints(proxies)).isTrue();
        }
    }

    @Test
    void everyMixOfOptionsMatchesASearchOnAFinerGrid() {
        Samples.repeat(200, sample -> assertOptimal(sample.wide(7, 12), sample.integer(0, 7), 45));
    }

    @Test
    void fixedProxiesFarOutsideGoWithAVoterDistance() {
        Samples.repeat(80, sample -> {
            SideConstraints constraints = new SideConstraints(null, null, sample.integer(1, 30))
                    .withFixedProxies(Places.fixedProxies(sample.points(sample.between(1, 3), -30, 38, 1), List.of()));
            Setup setup = new Setup(sample.candidates(5, 8), sample.placement(), sample.tieBreak(), constraints);
            assertOptimal(setup, sample.integer(0, 8), 60);
        });
    }

    @Test
    void aFarFixedProxyIsMirroredOrElseHasNoVoters() {
        Places fixed = Places.fixedProxies(RationalList.parse("-100"), List.of());
        Setup setup = new Setup(
                Candidates.of(RationalList.parse("0 10")),
                Placement.UNRESTRICTED,
                TieBreak.LEFT,
                SideConstraints.NONE.withFixedProxies(fixed));
        assertThat(optimum(setup, Rational.ONE)).isEqualTo(RationalList.parse("-100 110"));
        assertThat(optimum(
                        setup.withConstraints(setup.constraints().withMaxVoterDistance(Rational.of(5))), Rational.ONE))
                .isEqualTo(RationalList.parse("-100 0 10"));
    }

    @Test
    void moreMarginNeverLowersTheCount() {
        Samples.repeat(1500, sample -> {
            Setup setup = sample.wide(25, 80).withMargin(null);
            Rational tolerance = sample.integer(0, 25);
            Rational margin = Rational.of(sample.between(0, 6), 2);
            assertThat(List.of(
                            fewest(setup, tolerance),
                            fewest(setup.withMargin(margin), tolerance),
                            fewest(setup.withMargin(margin.plus(Rational.of(sample.between(1, 6), 3))), tolerance)))
                    .isSorted();
        });
    }

    @Test
    void aFixedProxyNeverLowersTheCountWherePlacementIsFree() {
        Samples.repeat(1500, sample -> {
            Setup wide = sample.wide(25, 80);
            Setup free = wide.withPlacement(
                    Placement.UNRESTRICTED,
                    wide.constraints().withSites(null, List.of()).withProxyRange(null));
            List<Rational> more = new ArrayList<>(free.fixedProxies());
            more.add(sample.integer(-100, 180));
            Setup pinned = free.withConstraints(
                    free.constraints().withFixedProxies(Places.fixedProxies(RationalList.copyOf(more), List.of())));
            Rational tolerance = sample.integer(0, 25);
            assertThat(fewest(pinned, tolerance)).isGreaterThanOrEqualTo(fewest(free, tolerance));
        });
    }

    @Test
    void marginZeroHoldsUnderEveryTieRule() {
        Samples.repeat(400, sample -> {
            Setup setup = sample.wide(9, 18).withMargin(Rational.ZERO);
            Rational tolerance = sample.integer(0, 8);
            if (fewest(setup, tolerance) != Samples.IMPOSSIBLE) {
                Setup other = setup.withMargin(null).withTies(new Ties(sample.tieBreak(), sample.points(18, 0, 18, 2)));
                assertThat(new WideDefinition(other).worstGap(List.copyOf(optimum(setup, tolerance))))
                        .isLessThanOrEqualTo(tolerance);
            }
        });
    }

    @Test
    void movingProxiesWithinTheMarginLetsDownOnlyVotersWithinItOfABisector() {
        List<Violation> seen = new ArrayList<>();
        Samples.repeat(1000, sample -> {
            Rational margin = Rational.of(sample.between(1, 6), 2);
            Setup setup = sample.wide(25, 80).withMargin(margin);
            Rational tolerance = sample.integer(4, 25);
            if (fewest(setup, tolerance) == Samples.IMPOSSIBLE) {
                return;
            }
            RationalList proxies = optimum(setup, tolerance);
            RationalList moved =
                    Samples.map(proxies, at -> at.plus(margin.times(Rational.of(sample.between(-2, 2), 2))));
            for (Violation violation : Verifier.review(
                            setup.withMargin(null), moved.distinctAscending(), tolerance, 1000, Budget.UNLIMITED)
                    .verdict()
                    .violations()) {
                seen.add(violation);
                Rational unexplained = violation.from();
                for (Rational bisector : proxies.midpoints()) {
                    if (!bisector.minus(margin).isAbove(unexplained)
                            && bisector.plus(margin).isAbove(unexplained)) {
                        unexplained = bisector.plus(margin);
                    }
                }
                assertThat(unexplained).isGreaterThanOrEqualTo(violation.to());
            }
        });
        assertThat(seen).hasSizeGreaterThan(100);
    }

    @Test
    void aTieExceptionCanSaveAProxy() {
        Setup right =
                Setup.of(Candidates.of(RationalList.parse("0 3 4 6 16 17 20")), Placement.UNRESTRICTED, TieBreak.RIGHT);
        assertThat(fewest(right, Rational.of(3))).isEqualTo(3);
        assertThat(fewest(right.withTies(new Ties(TieBreak.RIGHT, RationalList.parse("3.5 18.5 1/3"))), Rational.of(3)))
                .isEqualTo(2);
    }
}
