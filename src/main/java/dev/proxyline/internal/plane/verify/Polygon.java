package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A convex polygon of positive area, counter-clockwise, with no straight corner. Border i runs from corner i to the
 * next. Corners are always computed from two borders, so numbers do not grow however often a polygon is cut.
 */
record Polygon(List<Vertex> corners, List<HalfPlane> borders) {

    /** Up to this many borders are quicker to try one by one than to search. */
    private static final int FEW = 16;

    int size() {
        return corners.size();
    }

    /** A border that has the point strictly outside, or null if the polygon holds the point. O(log size). */
    @Nullable
    HalfPlane borderAgainst(Vertex point) {
        return borderWithSideBelow(0, point);
    }

    boolean strictlyContains(Vertex point) {
        return borderWithSideBelow(1, point) == null;
    }

    private @Nullable HalfPlane borderWithSideBelow(int side, Vertex point) {
        for (HalfPlane border : size() <= FEW ? borders : triangleToward(point)) {
            if (border.side(point) < side) {
                return border;
            }
        }
        return null;
    }

    /** The three borders that decide: those at the first corner, and the one behind the point as seen from there. */
    private List<HalfPlane> triangleToward(Vertex point) {
        int beyond = Bisection.firstTrue(2, size() - 1, i -> Vertex.turn(corners.get(0), corners.get(i), point) < 0);
        return List.of(borders.get(0), borders.get(size() - 1), borders.get(beyond - 1));
    }

    /** The common part, or null if it has no area. */
    @Nullable
    Polygon intersection(Polygon other, Budget budget) {
        return size() <= other.size() ? Clipping.clip(this, other, budget) : Clipping.clip(other, this, budget);
    }

    /** A point strictly inside: a weighted mean of three corners. */
    Vertex inside() {
        Vertex a = corners.get(0);
        Vertex b = corners.get(size() / 3);
        Vertex c = corners.get(2 * size() / 3);
        return new Vertex(
                a.x().plus(b.x()).plus(c.x()),
                a.y().plus(b.y()).plus(c.y()),
                a.w().plus(b.w()).plus(c.w()));
    }

    /** The same polygon, whose borders name no neighbour. */
    Polygon withoutNeighbours() {
        return new Polygon(
                corners, borders.stream().map(HalfPlane::withoutNeighbour).toList());
    }
}
