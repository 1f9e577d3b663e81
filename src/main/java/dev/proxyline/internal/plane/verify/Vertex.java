package dev.proxyline.internal.plane.verify;

import dev.proxyline.number.Whole;

/** The point (x/w, y/w) of a {@link Frame}, with w above 0. Candidates and proxies have w = 1, and are called sites. */
record Vertex(Whole x, Whole y, Whole w) {

    static Vertex site(Whole x, Whole y) {
        return new Vertex(x, y, Whole.ONE);
    }

    /** Positive if the way from a over b to c turns left, and 0 if it is straight. */
    static int turn(Vertex a, Vertex b, Vertex c) {
        return a.w.times(cross(b, c))
                .plus(b.w.times(cross(c, a)))
                .plus(c.w.times(cross(a, b)))
                .signum();
    }

    /** Twice the signed area between the origin and two points, times both their denominators. */
    static Whole cross(Vertex a, Vertex b) {
        return a.x.times(b.y).minus(a.y.times(b.x));
    }

    /** The way from another site to this one. */
    Vertex minus(Vertex other) {
        return site(x.minus(other.x), y.minus(other.y));
    }

    /** A site's squared distance from the origin. */
    Whole lengthSquared() {
        return x.times(x).plus(y.times(y));
    }

    /** The squared distance between two sites. */
    Whole distanceSquared(Vertex other) {
        return minus(other).lengthSquared();
    }
}
