package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Aim;
import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A survey's two aims, as sums over what the keys hold. */
final class Aims {

    private Aims() {}

    static Aim distance(Roster roster, Keys keys) {
        Whole[] divisors = IntStream.range(0, roster.voters().length)
                .mapToObj(roster::divisor)
                .toArray(Whole[]::new);
        return mean(
                roster,
                divisors,
                keys.distanceLevels(),
                roster.measure().unit(),
                roster.measure().grain());
    }

    static boolean areOne(Roster roster) {
        return roster.tolerance() == null && roster.gaps() == null;
    }

    static Aim loss(Roster roster, Keys keys) {
        Whole[] ones = new Whole[roster.voters().length];
        Arrays.fill(ones, Whole.ONE);
        Gaps gaps = roster.gaps();
        if (roster.tolerance() != null) {
            Rational unit = roster.weightUnit();
            return new Aim(roster.weights(), ones, Levels.inBit(Keys.LET_DOWN_BIT), unit, unit, unit);
        }
        return gaps == null ? distance(roster, keys) : mean(roster, ones, keys.gapLevels(), gaps.unit(), gaps.grain());
    }

    private static Aim mean(Roster roster, Whole[] divisors, Levels levels, Rational unit, Rational grain) {
        Rational total = roster.totalWeight();
        return new Aim(
                roster.weights(),
                divisors,
                levels,
                unit.dividedBy(total),
                grain.dividedBy(total),
                roster.measure().greatestDistance().dividedBy(total));
    }
}
