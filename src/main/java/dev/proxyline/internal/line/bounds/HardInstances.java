package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.List;

/**
 * The candidates with which <i>Representative Proxy Voting</i> proves its negative results. All need 0 < θ <
 * 1.
 */
public final class HardInstances {

    private HardInstances() {}

    /** How many candidates {@link #lowerBound} would return, without building them. */
    public static Whole lowerBoundSize(Placement placement, Rational theta) {
        Whole groups = WorstCase.mostGroups(theta);
        return placement == Placement.RESTRICTED ? groups.twice().minus(1) : groups;
    }

    /** Candidates from 0 to 1 that need exactly {@link WorstCase#lower} proxies (Propositions 1 and 2). */
    public static RationalList lowerBound(Placement placement, Rational theta) {
        int groups = Math.toIntExact(WorstCase.mostGroups(theta).longValueExact());
        return placement == Placement.RESTRICTED ? alternatingPairs(theta, groups) : evenlySpaced(groups);
    }

    /** Gaps of θ+ε, ε, θ+ε, 2ε and so on, so that no proxy can serve two of the forced bisectors. */
    private static RationalList alternatingPairs(Rational theta, int groups) {
        long epsilons = groups % 2 == 1 ? 5L * (groups - 1) / 2 : 5L * groups / 2 - 3;
        Rational epsilon =
                Rational.ONE.minus(theta.times(Rational.of(groups - 1))).dividedBy(Rational.of(epsilons));
        Whole denominator = theta.denominator().lcm(epsilon.denominator());
        Whole narrow = epsilon.floorTimes(denominator);
        Whole far = theta.floorTimes(denominator).plus(narrow);
        WholeArray points = new WholeArray(2 * groups - 1);
        points.add(Whole.ZERO);
        for (int pair = 1; pair < groups; pair++) {
            points.add(points.last().plus(far));
            points.add(points.last().plus(pair % 2 == 1 ? narrow : narrow.twice()));
        }
        return RationalList.over(points, denominator);
    }

    /** Two or more points from 0 to 1 at equal distances. */
    public static RationalList evenlySpaced(int count) {
        WholeArray points = new WholeArray(count);
        for (int i = 0; i < count; i++) {
            points.add(Whole.of(i));
        }
        return RationalList.over(points, Whole.of(count - 1));
    }

    /**
     * Example 1: candidates at 0, x and 1 that defeat this many {@linkplain #evenlySpaced evenly spaced} proxies. As x is
     * beyond θ, a proxy bisector must fall on x/2; as x lies strictly between two proxies, none does.
     */
    public static RationalList defeatingEvenSpacing(Rational theta, int proxyCount) {
        WorstCase.requireProper(theta);
        if (proxyCount < 2) {
            throw new InvalidInputException(
                    "proxyCount",
                    "proxyCount must be at least 2, to space proxies evenly.",
                    "This must be at least 2.");
        }
        Whole gaps = Whole.of(proxyCount - 1);
        Rational nextProxy = Rational.of(theta.floorTimes(gaps).plus(1), gaps);
        return RationalList.copyOf(List.of(Rational.ZERO, theta.shortDecimalBelow(nextProxy), Rational.ONE));
    }
}
