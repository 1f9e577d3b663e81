package dev.proxyline.internal.plane.verify;

import dev.proxyline.model.Budget;
import java.util.List;

/**
 * A Delaunay triangulation by divide and conquer, in O(n log n) whatever the sites: Guibas and Stolfi, "Primitives for
 * the manipulation of general subdivisions and the computation of Voronoi diagrams". Its two tests are exact, so sites may
 * share a line or a circle. The triangulations of Java's geometry libraries decide in floating point.
 */
final class Delaunay {

    /** The hull's edges that leave the leftmost site counter-clockwise, and the rightmost clockwise. */
    private record Ends(int left, int right) {}

    private final List<Vertex> sites;
    private final EdgeRings edges;
    private final Budget budget;

    private Delaunay(List<Vertex> sites, Budget budget) {
        this.sites = sites;
        this.budget = budget;
        edges = new EdgeRings(sites.size());
    }

    /** For each of two or more distinct ascending sites, its neighbours, counter-clockwise. */
    static int[][] neighbours(List<Vertex> sites, Budget budget) {
        Delaunay triangulation = new Delaunay(sites, budget);
        triangulation.triangulate(0, sites.size());
        return triangulation.edges.neighbours();
    }

    private Ends triangulate(int from, int to) {
        if (to - from > 3) {
            int middle = (from + to) >>> 1;
            return merge(triangulate(from, middle), triangulate(middle, to));
        }
        int first = edges.add(from, from + 1);
        if (to - from == 2) {
            return new Ends(first, first ^ 1);
        }
        int second = edges.add(from + 1, from + 2);
        edges.splice(first ^ 1, second);
        int turn = side(first, from + 2);
        if (turn != 0) {
            int third = edges.connect(second, first);
            if (turn < 0) {
                return new Ends(third ^ 1, third);
            }
        }
        return new Ends(first, second ^ 1);
    }

    private Ends merge(Ends left, Ends right) {
        int leftInner = left.right;
        int rightInner = right.left;
        while (true) {
            if (side(leftInner, edges.from(rightInner)) > 0) {
                leftInner = edges.onward(leftInner);
            } else if (side(rightInner, edges.from(leftInner)) < 0) {
                rightInner = edges.next(rightInner ^ 1);
            } else {
                break;
            }
        }
        int base = edges.connect(rightInner ^ 1, leftInner);
        Ends ends = new Ends(
                edges.from(leftInner) == edges.from(left.left) ? base ^ 1 : left.left,
                edges.from(rightInner) == edges.from(right.right) ? base : right.right);
        zip(base);
        return ends;
    }

    /** Joins two halves from their lower common tangent upwards. */
    private void zip(int tangent) {
        int base = tangent;
        while (true) {
            int left = firstToStay(base, edges.next(base ^ 1), true);
            int right = firstToStay(base, edges.previous(base), false);
            boolean leftRises = rises(left, base);
            boolean rightRises = rises(right, base);
            if (!leftRises && !rightRises) {
                return;
            }
            base = !leftRises
                            || (rightRises
                                    && inCircle(edges.to(left), edges.from(left), edges.from(right), edges.to(right)))
                    ? edges.connect(right, base ^ 1)
                    : edges.connect(base ^ 1, left ^ 1);
        }
    }

    /** Removes the edges at one end of the base whose circle with the base holds the next neighbour. */
    private int firstToStay(int base, int first, boolean counterClockwise) {
        int edge = first;
        while (rises(edge, base)) {
            int following = counterClockwise ? edges.next(edge) : edges.previous(edge);
            if (!inCircle(edges.to(base), edges.from(base), edges.to(edge), edges.to(following))) {
                break;
            }
            edges.remove(edge);
            edge = following;
        }
        return edge;
    }

    private boolean rises(int edge, int base) {
        return side(base, edges.to(edge)) < 0;
    }

    /** Positive if the site is on the edge's left. */
    private int side(int edge, int site) {
        budget.spend(1);
        Vertex from = sites.get(edges.from(edge));
        return Vertex.cross(
                        sites.get(edges.to(edge)).minus(from), sites.get(site).minus(from))
                .signum();
    }

    /** Whether a site is strictly inside the circle through three others, which are counter-clockwise. */
    private boolean inCircle(int first, int second, int third, int site) {
        Vertex a = sites.get(first).minus(sites.get(site));
        Vertex b = sites.get(second).minus(sites.get(site));
        Vertex c = sites.get(third).minus(sites.get(site));
        return a.lengthSquared()
                        .times(Vertex.cross(b, c))
                        .plus(b.lengthSquared().times(Vertex.cross(c, a)))
                        .plus(c.lengthSquared().times(Vertex.cross(a, b)))
                        .signum()
                > 0;
    }
}
