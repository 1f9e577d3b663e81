package dev.proxyline.internal.survey.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Without candidates, the gap is the distance itself. This reads it from a level. */
final class DirectGaps {

    /** What depends on a voter's divisor. The limits are the tolerance as an exact distance and as a level, both rounded down. */
    private record Scale(double distanceOfALevel, Whole exactLimit, int limit) {}

    private final Roster roster;
    private final int slack;
    private final Scale[] scales;

    DirectGaps(Roster roster, Budget budget) {
        this.roster = roster;
        slack = roster.measure().slack();
        scales = new Scale[roster.voters().length];
        Map<Whole, Scale> byDivisor = new HashMap<>();
        Arrays.setAll(
                scales,
                voter -> byDivisor.computeIfAbsent(roster.divisor(voter), divisor -> scaleFor(divisor, budget)));
    }

    private Scale scaleFor(Whole divisor, Budget budget) {
        Rational grain = roster.measure().grain();
        Rational unit = roster.measure().unit();
        budget.spend(16L + grain.denominator().bitLength() / 8);
        double distanceOfALevel = unit.times(Rational.of(Whole.ONE, divisor)).approximate();
        Rational tolerance = roster.tolerance();
        return tolerance == null
                ? new Scale(distanceOfALevel, Whole.ZERO, Measure.MOST + slack)
                : new Scale(distanceOfALevel, tolerance.dividedBy(grain).floorTimes(divisor), (int) tolerance
                        .dividedBy(unit)
                        .floorTimes(divisor)
                        .min(Whole.of(Measure.MOST))
                        .longValueExact());
    }

    boolean letsDown(int voter, int site, int level) {
        int limit = limit(voter);
        boolean inDoubt = level <= limit && level + slack > limit;
        return inDoubt ? roster.exact(voter, site).isAbove(scales[voter].exactLimit()) : level > limit;
    }

    /** A level that no site which serves the voter is above, and no distance which lets them down is below. */
    int limit(int voter) {
        return scales[voter].limit();
    }

    double approximate(int voter, int level) {
        return level == 0 ? 0 : (level + slack / 2.0) * scales[voter].distanceOfALevel();
    }
}
