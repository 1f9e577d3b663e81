package dev.proxyline.internal.survey.search;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;

/** Without candidates, the gap is the distance itself. This reads it from a level, for one voter at a time. */
final class DirectGaps {

    private final Roster roster;
    private final Rational grain;
    private final Rational unit;
    private final int slack;
    private int voter;
    private Whole divisor = Whole.ZERO;
    private double distanceOfALevel;

    /** The tolerance as an exact distance and as a level, both rounded down. */
    private Whole exactLimit = Whole.ZERO;

    private int limit = Integer.MAX_VALUE;

    DirectGaps(Roster roster) {
        this.roster = roster;
        grain = roster.measure().grain();
        unit = roster.measure().unit();
        slack = roster.measure().slack();
    }

    void turnTo(int next) {
        voter = next;
        if (roster.divisor(next).equals(divisor)) {
            return;
        }
        divisor = roster.divisor(next);
        distanceOfALevel = unit.times(Rational.of(Whole.ONE, divisor)).approximate();
        Rational tolerance = roster.tolerance();
        if (tolerance != null) {
            exactLimit = tolerance.dividedBy(grain).floorTimes(divisor);
            limit = (int) tolerance
                    .dividedBy(unit)
                    .floorTimes(divisor)
                    .min(Whole.of(Measure.MOST))
                    .longValueExact();
        }
    }

    boolean letsDown(int site, int level) {
        boolean inDoubt = level <= limit && level + slack > limit;
        return inDoubt ? roster.exact(voter, site).isAbove(exactLimit) : level > limit;
    }

    /** A level that no site which serves the voter is above, and no distance which lets them down is below. */
    int limit() {
        return limit;
    }

    double approximate(int level) {
        return level == 0 ? 0 : (level + slack / 2.0) * distanceOfALevel;
    }
}
