package dev.proxyline.plane;

import dev.proxyline.model.ListView;
import dev.proxyline.number.Coordinates;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * A point of the plane. Points are ordered from left to right, and then upwards.
 *
 * @param x the first coordinate
 * @param y the second coordinate, on the same scale
 */
public record Point(Rational x, Rational y) implements Comparable<Point> {

    /** Refuses nulls. */
    public Point {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
    }

    static Point of(Coordinates coordinates) {
        return new Point(coordinates.x(), coordinates.y());
    }

    static List<Coordinates> coordinatesOf(List<Point> points) {
        return ListView.map(points, point -> new Coordinates(point.x, point.y));
    }

    @Override
    public int compareTo(Point other) {
        int byX = x.compareTo(other.x);
        return byX != 0 ? byX : y.compareTo(other.y);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
