package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Collections;
import java.util.List;

/** Turns a problem's points into {@link ScaledPoint}s: integers from 0 to the side of a square that holds them all. */
final class IntegerScale {

    private final Whole denominator;
    private final Whole left;
    private final Whole bottom;
    private final Whole side;

    /** The points are not all equal. */
    IntegerScale(List<Coordinates> points, Budget budget) {
        Whole common = Whole.ONE;
        for (Coordinates point : points) {
            budget.spend(4);
            common = common.lcm(point.x().denominator()).lcm(point.y().denominator());
        }
        denominator = common;
        budget.spend(8L * points.size());
        List<Whole> xs =
                points.stream().map(point -> point.x().floorTimes(denominator)).toList();
        List<Whole> ys =
                points.stream().map(point -> point.y().floorTimes(denominator)).toList();
        left = Collections.min(xs);
        bottom = Collections.min(ys);
        side = Collections.max(xs).minus(left).max(Collections.max(ys).minus(bottom));
    }

    ScaledPoint point(Coordinates point) {
        return point(
                point.x().floorTimes(denominator).minus(left),
                point.y().floorTimes(denominator).minus(bottom),
                Whole.ONE);
    }

    /** The point (x/w, y/w), which must lie in the square. */
    ScaledPoint point(Whole x, Whole y, Whole w) {
        if (w.signum() < 0) {
            return point(x.negate(), y.negate(), w.negate());
        }
        Whole below = w.times(side);
        return new ScaledPoint(x, y, w, rough(x, below), rough(y, below));
    }

    private static int rough(Whole above, Whole below) {
        return (int) above.times(ScaledPoint.ROUGH_STEPS).floorDiv(below).longValueExact();
    }

    /** A point of the rough grid. */
    ScaledPoint atRough(int x, int y) {
        return new ScaledPoint(side.times(x), side.times(y), Whole.of(ScaledPoint.ROUGH_STEPS), x, y);
    }

    /** The greatest squared distance between given points that is within one in the candidates' units. */
    Whole toScaledUnits(Rational squared) {
        return squared.floorTimes(denominator.times(denominator));
    }

    /** A squared distance between given points, in the candidates' units. */
    Rational toGivenUnits(Whole squared) {
        return Rational.of(squared, denominator.times(denominator));
    }

    /** A squared distance on the rough grid. One that is longer than the square's diagonal is cut down to that. */
    long roughSquared(Whole squared) {
        Whole sideSquared = side.times(side);
        return squared.min(sideSquared.twice())
                .times((long) ScaledPoint.ROUGH_STEPS * ScaledPoint.ROUGH_STEPS)
                .floorDiv(sideSquared)
                .longValueExact();
    }

    /** The steps that a few exact products cost, which grows with the length of the numbers. */
    int stepsPerExactTest() {
        int words = 1 + side.bitLength() / 32;
        return 4 * words + words * words / 4;
    }

    /** What a point takes, with a border beside it. Their numbers are up to three times as long as the given ones. */
    long bytesPerPoint() {
        return 3 * side.bitLength() > 120 ? 480 + side.bitLength() : 280;
    }
}
