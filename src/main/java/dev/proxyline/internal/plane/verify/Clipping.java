package dev.proxyline.internal.plane.verify;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Intersects two convex polygons by cutting off, one at a time, the corners of the first that lie outside the second. A
 * cut touches only the corners that it removes, so a cell is clipped to a hull of thousands of corners without a look at
 * most of them.
 */
final class Clipping {

    private static final int STEPS_PER_CORNER = 8;

    /** A corner in a ring, with the border that leaves it. */
    private static final class Corner {
        final Vertex point;
        final HalfPlane border;
        Corner previous = this;
        Corner next = this;
        boolean removed;

        Corner(Vertex point, HalfPlane border) {
            this.point = point;
            this.border = border;
        }

        Corner followedBy(Corner other) {
            next = other;
            other.previous = this;
            return other;
        }
    }

    private Clipping() {}

    /** Null if nothing of any area is left. */
    static @Nullable Polygon clip(Polygon subject, Polygon window, Budget budget) {
        List<Corner> corners = ring(subject);
        Corner kept = corners.get(0);
        for (int i = 0; i < corners.size(); i++) {
            budget.spend(STEPS_PER_CORNER);
            Corner corner = corners.get(i);
            HalfPlane knife = corner.removed ? null : window.borderAgainst(corner.point);
            if (knife != null) {
                kept = cut(corner, knife);
                if (kept == null) {
                    return null;
                }
                corners.add(kept);
                corners.add(kept.next);
            }
        }
        return corners.size() == subject.size() ? subject : polygon(kept);
    }

    /** Replaces the run of corners around one that is outside by two on the knife, and returns the first of those. */
    private static @Nullable Corner cut(Corner outside, HalfPlane knife) {
        outside.removed = true;
        Corner after = outside.next;
        while (knife.side(after.point) <= 0) {
            if (after.removed) {
                return null;
            }
            after.removed = true;
            after = after.next;
        }
        Corner before = outside.previous;
        while (knife.side(before.point) <= 0) {
            before.removed = true;
            before = before.previous;
        }
        HalfPlane returning = after.previous.border;
        before.followedBy(new Corner(before.border.corner(knife), knife))
                .followedBy(new Corner(knife.corner(returning), returning))
                .followedBy(after);
        return before.next;
    }

    private static List<Corner> ring(Polygon polygon) {
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            corners.add(new Corner(polygon.corners().get(i), polygon.borders().get(i)));
        }
        for (int i = 0; i < corners.size(); i++) {
            corners.get(i).followedBy(corners.get((i + 1) % corners.size()));
        }
        return corners;
    }

    private static Polygon polygon(Corner first) {
        List<Vertex> points = new ArrayList<>();
        List<HalfPlane> borders = new ArrayList<>();
        Corner corner = first;
        do {
            points.add(corner.point);
            borders.add(corner.border);
            corner = corner.next;
        } while (corner != first);
        return new Polygon(points, borders);
    }
}
