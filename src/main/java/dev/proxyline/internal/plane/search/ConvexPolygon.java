package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A convex polygon of positive area that is cut down by one bisector at a time. Its corners run counter-clockwise, and edge i
 * leaves corner i. A new corner is computed from two edges, so numbers do not grow with the number of cuts.
 */
record ConvexPolygon(List<ScaledPoint> corners, List<Edge> edges) {

    /**
     * The line ax + by = c.
     *
     * @param neighbour the candidate whose cell lies across it, or {@link #NO_NEIGHBOUR}
     */
    record Edge(Whole a, Whole b, Whole c, int neighbour) {}

    static final int NO_NEIGHBOUR = -1;

    /** The convex hull of given points that are not all on one line. */
    static ConvexPolygon around(List<ScaledPoint> points, Budget budget) {
        budget.spend(32L * points.size());
        List<ScaledPoint> ordered = new ArrayList<>(points);
        ordered.sort(Comparator.comparing(ScaledPoint::x).thenComparing(ScaledPoint::y));
        List<ScaledPoint> corners = lowerRim(ordered);
        Collections.reverse(ordered);
        corners.addAll(lowerRim(ordered));
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(through(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return new ConvexPolygon(corners, edges);
    }

    /** The corners at which the way from the first point to the last turns left, without the last. */
    private static List<ScaledPoint> lowerRim(List<ScaledPoint> ordered) {
        List<ScaledPoint> rim = new ArrayList<>();
        for (ScaledPoint point : ordered) {
            for (int last = rim.size() - 1; last > 0; last--) {
                Edge edge = through(rim.get(last - 1), rim.get(last));
                if (edge.a.times(point.x()).plus(edge.b.times(point.y())).isBelow(edge.c)) {
                    break;
                }
                rim.remove(last);
            }
            rim.add(point);
        }
        rim.remove(rim.size() - 1);
        return rim;
    }

    /** The line through two given points. On the left of the way from one to the other, ax + by is below c. */
    private static Edge through(ScaledPoint from, ScaledPoint to) {
        Whole a = to.y().minus(from.y());
        Whole b = from.x().minus(to.x());
        return new Edge(a, b, a.times(from.x()).plus(b.times(from.y())), NO_NEIGHBOUR);
    }

    int size() {
        return corners.size();
    }

    /** Whether some area of this polygon is nearer to one given point than to another. */
    boolean hasPartNearer(ScaledPoint near, ScaledPoint far) {
        for (ScaledPoint corner : corners) {
            if (corner.compareDistances(near, far) < 0) {
                return true;
            }
        }
        return false;
    }

    /** The part that is nearer to one given point than to another, or null if it has no area. A new edge names this neighbour. */
    @Nullable
    ConvexPolygon nearer(ScaledPoint near, ScaledPoint far, int neighbour, IntegerScale scale, Budget budget) {
        budget.spend(1 + size() / 2);
        if (!hasPartNearer(near, far)) {
            return null;
        }
        if (!hasPartNearer(far, near)) {
            return this;
        }
        budget.spend(8L * scale.stepsPerExactTest());
        Edge knife = new Edge(
                far.x().minus(near.x()).twice(),
                far.y().minus(near.y()).twice(),
                far.lengthSquared().minus(near.lengthSquared()),
                neighbour);
        ConvexPolygon kept = new ConvexPolygon(new ArrayList<>(), new ArrayList<>());
        int here = corners.get(0).compareDistances(near, far);
        for (int i = 0; i < size(); i++) {
            int next = corners.get((i + 1) % size()).compareDistances(near, far);
            if (here <= 0) {
                kept.add(corners.get(i), here == 0 && next > 0 ? knife : edges.get(i));
            }
            if (here * next < 0) {
                kept.add(crossing(edges.get(i), knife, scale), here < 0 ? knife : edges.get(i));
            }
            here = next;
        }
        return kept;
    }

    private void add(ScaledPoint corner, Edge leaving) {
        corners.add(corner);
        edges.add(leaving);
    }

    private static ScaledPoint crossing(Edge one, Edge other, IntegerScale scale) {
        return scale.point(
                one.c.times(other.b).minus(other.c.times(one.b)),
                one.a.times(other.c).minus(other.a.times(one.c)),
                one.a.times(other.b).minus(other.a.times(one.b)));
    }

    /** The mean of some corners: of two neighbours a point on their edge, and of any three a point strictly inside. */
    ScaledPoint meanOf(IntegerScale scale, int... indices) {
        Whole x = Whole.ZERO;
        Whole y = Whole.ZERO;
        Whole w = Whole.ONE;
        for (int index : indices) {
            ScaledPoint corner = corners.get(index % size());
            x = x.times(corner.w()).plus(corner.x().times(w));
            y = y.times(corner.w()).plus(corner.y().times(w));
            w = w.times(corner.w());
        }
        return scale.point(x, y, w.times(indices.length));
    }

    ScaledPoint inside(IntegerScale scale) {
        return meanOf(scale, 0, size() / 3, 2 * size() / 3);
    }

    /** Twice the area, by the shoelace formula. */
    Quotient twiceArea() {
        Whole above = Whole.ZERO;
        Whole below = Whole.ONE;
        for (int i = 0; i < size(); i++) {
            ScaledPoint from = corners.get(i);
            ScaledPoint to = corners.get((i + 1) % size());
            Whole both = from.w().times(to.w());
            above = above.times(both)
                    .plus(from.x().times(to.y()).minus(from.y().times(to.x())).times(below));
            below = below.times(both);
        }
        return new Quotient(above, below);
    }

    /** The rough squared distance from a point to the farthest corner. */
    long roughReachFrom(ScaledPoint point) {
        long reach = 0;
        for (ScaledPoint corner : corners) {
            reach = Math.max(reach, point.roughSquaredTo(corner));
        }
        return reach;
    }
}
