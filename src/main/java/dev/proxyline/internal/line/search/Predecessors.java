package dev.proxyline.internal.line.search;

import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/**
 * For points taken from left to right, finds the rightmost piece of the previous layer that lies left of the point and
 * reaches it. That piece alone decides whether the point fits: it has the greatest {@code hi}, and pulls the bisector
 * farthest to the right.
 *
 * <p>A stack holds the pieces passed so far. One leaves when its reach is spent, and all do when even the top one's
 * {@code hi} is too low, so each is handled O(1) times.
 */
final class Predecessors {

    private final ChainRules rules;
    private final Layers layers;
    private int[] stack = new int[16];
    private int depth;
    private int next;
    private int end;

    /** The piece whose reach was last worked out. */
    private int found = -1;

    private Whole foundEnd = Whole.ZERO;
    private Whole reach = Whole.ZERO;

    Predecessors(ChainRules rules, Layers layers) {
        this.rules = rules;
        this.layers = layers;
    }

    /** Starts over, with the pieces of the newest layer. */
    void reset() {
        next = layers.start(layers.count() - 1);
        end = layers.end(layers.count() - 1);
        depth = 0;
        if (stack.length < end - next) {
            stack = new int[end - next + (end - next) / 2];
        }
    }

    /** Whether this one point, right of the whole newest layer, fits after it. */
    boolean anyFits(Whole point, int slot) {
        reset();
        return advanceTo(point, slot) && !point.isBelow(firstFit(slot));
    }

    /** Moves on to a point outside every piece; returns whether a piece can precede some point of its slot from there on. */
    boolean advanceTo(Whole point, int slot) {
        while (next < end && layers.endsBefore(next, point)) {
            stack[depth++] = next++;
        }
        for (; depth > 0 && rules.meet(layers.slot(stack[depth - 1]), slot); depth--) {
            if (found != stack[depth - 1]) {
                find(stack[depth - 1]);
            }
            if (!reach.isBelow(point)) {
                return true;
            }
        }
        depth = 0;
        return false;
    }

    private void find(int piece) {
        found = piece;
        foundEnd = layers.to(piece);
        reach = rules.reach(layers.from(piece), foundEnd, layers.slot(piece));
    }

    /** Whether the piece found has voters in common with the proxies of this slot, or adjoins them. */
    boolean meets(int slot) {
        return rules.meet(layers.slot(found), slot);
    }

    /** Whether {@link #advanceTo} would find the same piece for a further point, with no other piece on the way. */
    boolean stillReaches(WholeArray points, int index, int slot) {
        return meets(slot) && !points.isAbove(index, reach);
    }

    /** Whether {@code points[index]} is at or after the {@link #firstFit}. */
    boolean isFarEnough(WholeArray points, int index, int slot) {
        return rules.lattice().bisectorReaches(foundEnd, points, index, rules.firstServed(slot));
    }

    /** The first point of this slot that fits after the piece found. */
    Whole firstFit(int slot) {
        return rules.lo(slot).twice().minus(foundEnd);
    }

    /** The last point that fits after the piece found. */
    Whole lastFit() {
        return reach;
    }

    boolean hasMore() {
        return next < end;
    }

    /**
     * The point just after the next piece of the previous layer. If no piece can precede the current point, the sweep
     * may skip ahead to here.
     */
    Whole nextChance() {
        return layers.to(next).plus(1);
    }
}
