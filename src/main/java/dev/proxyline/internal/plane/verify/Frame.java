package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A square around all the points of a problem, with its corner at the origin and a unit that makes them integers. */
final class Frame {

    private final Whole denominator;
    private final Vertex origin;
    private final Whole side;

    private Frame(Whole denominator, Vertex origin, Whole side) {
        this.denominator = denominator;
        this.origin = origin;
        this.side = side;
    }

    /** There is at least one point. */
    static Frame around(List<Coordinates> points, Budget budget) {
        Whole denominator = Whole.ONE;
        for (Coordinates point : points) {
            budget.spend(4);
            denominator = denominator.lcm(point.x().denominator()).lcm(point.y().denominator());
        }
        Vertex low = scaled(points.get(0), denominator);
        Vertex high = low;
        for (Coordinates point : points) {
            budget.spend(4);
            Vertex site = scaled(point, denominator);
            low = Vertex.site(low.x().min(site.x()), low.y().min(site.y()));
            high = Vertex.site(high.x().max(site.x()), high.y().max(site.y()));
        }
        Vertex size = high.minus(low);
        return new Frame(denominator, low, size.x().max(size.y()).plus(1));
    }

    private static Vertex scaled(Coordinates point, Whole denominator) {
        return Vertex.site(point.x().floorTimes(denominator), point.y().floorTimes(denominator));
    }

    List<Vertex> sites(List<Coordinates> points, Budget budget) {
        List<Vertex> sites = new ArrayList<>(points.size());
        for (Coordinates point : points) {
            budget.spend(4);
            sites.add(scaled(point, denominator).minus(origin));
        }
        return sites;
    }

    /** Four ascending sites that close every cell. They are farther from any point of the square than its diagonal is long. */
    List<Vertex> fence() {
        Whole low = side.negate();
        Whole high = side.twice();
        return List.of(Vertex.site(low, low), Vertex.site(low, high), Vertex.site(high, low), Vertex.site(high, high));
    }

    Coordinates point(Vertex vertex) {
        Whole below = vertex.w().times(denominator);
        return new Coordinates(
                Rational.of(vertex.x().plus(origin.x().times(vertex.w())), below),
                Rational.of(vertex.y().plus(origin.y().times(vertex.w())), below));
    }

    /** A point with few decimals that is strictly inside a polygon. */
    Coordinates plainPointIn(Polygon polygon, Budget budget) {
        Coordinates middle = point(polygon.inside());
        for (int decimals = 0; ; decimals += 1 + decimals / 8) {
            budget.spend(64);
            Whole scale = Whole.of(BigInteger.TEN.pow(decimals));
            Whole x = middle.x().roundTimes(scale);
            Whole y = middle.y().roundTimes(scale);
            Vertex rounded = new Vertex(
                    x.times(denominator).minus(origin.x().times(scale)),
                    y.times(denominator).minus(origin.y().times(scale)),
                    scale);
            if (polygon.strictlyContains(rounded)) {
                return point(rounded);
            }
        }
    }

    /** A squared distance of the frame, in the candidates' units. */
    Rational toGivenUnits(Whole squared) {
        return Rational.of(squared, denominator.times(denominator));
    }

    /** The greatest squared distance between sites that is within one in the candidates' units. */
    Whole toFrameUnits(Rational squared) {
        return squared.floorTimes(denominator.times(denominator));
    }

    /** What a site takes with its cell: some six corners and borders, whose numbers are up to three times as long as its own. */
    long bytesPerCell() {
        int bits = side.bitLength() + 3;
        return 2000 + (3 * bits > 127 ? 2500 + 12L * bits : 0);
    }

    /** What a corner takes in the candidates' units, as a fraction and as text. */
    long bytesPerPoint() {
        return 400L
                + 4L * side.bitLength()
                + denominator.bitLength()
                + origin.x().abs().max(origin.y().abs()).bitLength();
    }
}
