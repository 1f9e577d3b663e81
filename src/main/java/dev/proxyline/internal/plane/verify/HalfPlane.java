package dev.proxyline.internal.plane.verify;

import dev.proxyline.number.Whole;

/**
 * The points with ax + by ≤ c.
 *
 * @param beyond the site whose cell lies across the border, or {@link #NOBODY}
 */
record HalfPlane(Whole a, Whole b, Whole c, int beyond) {

    static final int NOBODY = -1;

    /** The points that are no farther from one site than from another, whose index is given. */
    static HalfPlane nearer(Vertex site, Vertex other, int otherIndex) {
        Vertex away = other.minus(site);
        return new HalfPlane(
                away.x().twice(), away.y().twice(), other.lengthSquared().minus(site.lengthSquared()), otherIndex);
    }

    /** The points on the left of the way from one site to another. */
    static HalfPlane leftOf(Vertex from, Vertex to) {
        return new HalfPlane(to.y().minus(from.y()), from.x().minus(to.x()), Vertex.cross(from, to), NOBODY);
    }

    /** 1 inside, 0 on the border, and -1 outside. */
    int side(Vertex point) {
        return c.times(point.w()).compareTo(a.times(point.x()).plus(b.times(point.y())));
    }

    /** Where this border crosses the next one of a convex polygon, counter-clockwise. */
    Vertex corner(HalfPlane next) {
        return new Vertex(
                c.times(next.b).minus(next.c.times(b)),
                a.times(next.c).minus(next.a.times(c)),
                a.times(next.b).minus(next.a.times(b)));
    }

    HalfPlane withoutNeighbour() {
        return new HalfPlane(a, b, c, NOBODY);
    }
}
