package dev.proxyline.internal.plane.verify;

import java.util.stream.IntStream;

/**
 * A plane graph, as the ring of edges around each site. An edge is a number, and {@code edge ^ 1} is its reverse. These
 * are the quad-edges of Guibas and Stolfi, without the dual graph.
 */
final class EdgeRings {

    private static final int NONE = -1;

    private final int[] origin;
    private final int[] next;
    private final int[] previous;
    private int used;
    private int free = NONE;

    EdgeRings(int sites) {
        origin = new int[6 * sites];
        next = new int[6 * sites];
        previous = new int[6 * sites];
    }

    int from(int edge) {
        return origin[edge];
    }

    int to(int edge) {
        return origin[edge ^ 1];
    }

    /** The next edge from the same site, counter-clockwise. */
    int next(int edge) {
        return next[edge];
    }

    int previous(int edge) {
        return previous[edge];
    }

    /** The edge that follows along the face on the left. */
    int onward(int edge) {
        return previous[edge ^ 1];
    }

    /** A new edge that is in no ring yet. */
    int add(int from, int to) {
        int edge = free;
        if (edge == NONE) {
            edge = used;
            used += 2;
        } else {
            free = next[edge];
        }
        for (int half = edge; half <= edge + 1; half++) {
            origin[half] = half == edge ? from : to;
            next[half] = half;
            previous[half] = half;
        }
        return edge;
    }

    /** Joins two rings, or splits one. */
    void splice(int first, int second) {
        int afterFirst = next[first];
        next[first] = next[second];
        next[second] = afterFirst;
        previous[next[first]] = first;
        previous[next[second]] = second;
    }

    /** A new edge from the end of one edge to the start of another, across the face on their left. */
    int connect(int arriving, int leaving) {
        int edge = add(to(arriving), from(leaving));
        splice(edge, onward(arriving));
        splice(edge ^ 1, leaving);
        return edge;
    }

    void remove(int edge) {
        splice(edge, previous[edge]);
        splice(edge ^ 1, previous[edge ^ 1]);
        origin[edge] = NONE;
        origin[edge ^ 1] = NONE;
        next[edge & ~1] = free;
        free = edge & ~1;
    }

    /** For each site its neighbours, counter-clockwise. */
    int[][] neighbours() {
        int[][] neighbours = new int[origin.length / 6][];
        for (int start = 0; start < used; start++) {
            if (origin[start] != NONE && neighbours[origin[start]] == null) {
                int first = start;
                neighbours[origin[start]] = IntStream.concat(
                                IntStream.of(first), IntStream.iterate(next[first], edge -> edge != first, this::next))
                        .map(this::to)
                        .toArray();
            }
        }
        return neighbours;
    }
}
