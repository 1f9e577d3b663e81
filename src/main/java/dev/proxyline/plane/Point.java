package dev.proxyline.plane;

import dev.proxyline.number.Rational;

/** A point of the plane. Points are ordered from left to right, and then upwards. */
public record Point(Rational x, Rational y) implements Comparable<Point> {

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
