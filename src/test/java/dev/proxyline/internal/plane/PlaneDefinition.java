package dev.proxyline.internal.plane;

import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The plane's definition, taken literally: every candidate with every proxy, cut by every bisector, in fractions. */
final class PlaneDefinition {

    record Result(Rational worstGapSquared, Rational letDownShare, int violationCount) {}

    private PlaneDefinition() {}

    static Rational squared(Point a, Point b) {
        Rational dx = a.x().minus(b.x());
        Rational dy = a.y().minus(b.y());
        return dx.times(dx).plus(dy.times(dy));
    }

    static Rational turn(Point a, Point b, Point c) {
        return b.x().minus(a.x())
                .times(c.y().minus(a.y()))
                .minus(b.y().minus(a.y()).times(c.x().minus(a.x())));
    }

    static List<Point> nearest(Point from, Collection<Point> points) {
        Rational least = points.stream()
                .map(point -> squared(from, point))
                .min(Rational::compareTo)
                .orElseThrow();
        return points.stream()
                .filter(point -> squared(from, point).equals(least))
                .distinct()
                .toList();
    }

    static Rational diameterSquared(List<Point> points) {
        return points.stream()
                .flatMap(a -> points.stream().map(b -> squared(a, b)))
                .max(Rational::compareTo)
                .orElseThrow();
    }

    static Result check(List<Point> candidates, List<Point> proxies, Rational toleranceSquared) {
        return check(candidates, List.of(), proxies, toleranceSquared);
    }

    /** A voter is let down if some nearest proxy has some favourite that is close to none of theirs. */
    static Rational letDownWeight(
            List<Point> candidates, List<Point> proxies, PlaneElectorate voters, Rational toleranceSquared) {
        Rational letDown = Rational.ZERO;
        for (int i = 0; i < voters.positions().size(); i++) {
            List<Point> favorites = nearest(voters.positions().get(i), candidates);
            if (nearest(voters.positions().get(i), proxies).stream()
                    .flatMap(proxy -> nearest(proxy, candidates).stream())
                    .anyMatch(vote -> favorites.stream()
                            .allMatch(own -> squared(own, vote).isAbove(toleranceSquared)))) {
                letDown = letDown.plus(voters.weights().get(i));
            }
        }
        return letDown;
    }

    /** The weight that each proxy casts, with a torn voter's split evenly. */
    static List<Rational> castWeights(List<Point> proxies, PlaneElectorate voters) {
        List<Rational> cast = new ArrayList<>(Collections.nCopies(proxies.size(), Rational.ZERO));
        for (int i = 0; i < voters.positions().size(); i++) {
            List<Point> torn = nearest(voters.positions().get(i), proxies);
            for (Point proxy : torn) {
                int index = proxies.indexOf(proxy);
                cast.set(index, cast.get(index).plus(voters.weights().get(i).dividedBy(Rational.of(torn.size()))));
            }
        }
        return cast;
    }

    static Result check(List<Point> candidates, List<Point> region, List<Point> proxies, Rational toleranceSquared) {
        List<Point> hull =
                hull(Stream.concat(candidates.stream(), region.stream()).toList());
        Rational worst = Rational.ZERO;
        Rational letDown = Rational.ZERO;
        int count = 0;
        for (Point favorite : new TreeSet<>(candidates)) {
            List<Point> voters = cell(hull, favorite, candidates);
            for (Point proxy : new TreeSet<>(proxies)) {
                Rational area = area(cell(voters, proxy, proxies));
                if (area.signum() > 0) {
                    Rational gap = nearest(proxy, candidates).stream()
                            .map(other -> squared(favorite, other))
                            .max(Rational::compareTo)
                            .orElseThrow();
                    worst = gap.isAbove(worst) ? gap : worst;
                    if (gap.isAbove(toleranceSquared)) {
                        letDown = letDown.plus(area);
                        count++;
                    }
                }
            }
        }
        return new Result(worst, letDown.dividedBy(area(hull)), count);
    }

    /** Gift wrapping. */
    static List<Point> hull(List<Point> points) {
        List<Point> hull = new ArrayList<>();
        Point corner = Collections.min(points);
        do {
            hull.add(corner);
            Point next = corner;
            for (Point other : points) {
                int turn = turn(corner, next, other).signum();
                if (turn < 0 || (turn == 0 && squared(corner, other).isAbove(squared(corner, next)))) {
                    next = other;
                }
            }
            corner = next;
        } while (!corner.equals(hull.get(0)));
        return hull;
    }

    static Rational area(List<Point> polygon) {
        Rational twice = Rational.ZERO;
        for (int i = 2; i < polygon.size(); i++) {
            twice = twice.plus(turn(polygon.get(0), polygon.get(i - 1), polygon.get(i)));
        }
        return twice.dividedBy(Rational.of(2));
    }

    private static List<Point> cell(List<Point> within, Point site, List<Point> sites) {
        List<Point> polygon = within;
        for (Point other : sites) {
            List<Point> kept = new ArrayList<>();
            for (int i = 0; i < polygon.size(); i++) {
                Point a = polygon.get(i);
                Point b = polygon.get((i + 1) % polygon.size());
                Rational atA = squared(a, other).minus(squared(a, site));
                Rational atB = squared(b, other).minus(squared(b, site));
                if (atA.signum() >= 0) {
                    kept.add(a);
                }
                if (atA.signum() * atB.signum() < 0) {
                    Rational along = atA.dividedBy(atA.minus(atB));
                    kept.add(new Point(
                            a.x().plus(b.x().minus(a.x()).times(along)),
                            a.y().plus(b.y().minus(a.y()).times(along))));
                }
            }
            polygon = kept;
        }
        return polygon;
    }
}
