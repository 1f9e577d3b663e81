package dev.proxyline.plane;

import dev.proxyline.number.Rational;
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
