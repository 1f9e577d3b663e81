package dev.proxyline.solver;

import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/**
 * For points taken from left to right, finds the rightmost piece of the previous layer that lies left of the point and
 * reaches it. That piece alone decides whether the point fits: it has the greatest {@code hi}, and pulls the bisector
 * farthest to the right.
 *
 * <p>A stack holds the pieces passed so far, with reaches falling towards the top. A piece leaves when its reach is spent
 * or a later piece reaches as far, so each is handled O(1) times.
 */
final class Predecessors {

    private static final int FEW = 12;

    private final ChainRules rules;
    private final Layers layers;
    private final WholeArray reaches = new WholeArray();
    private final WholeArray his = new WholeArray();
    private final WholeArray ends = new WholeArray();
    private int next;
    private int end;

    Predecessors(ChainRules rules, Layers layers) {
        this.rules = rules;
        this.layers = layers;
    }

    /** Starts over, with the pieces of the newest layer. */
    void reset() {
        next = layers.start(layers.count() - 1);
        end = layers.end(layers.count() - 1);
        keep(0);
    }

    /** Whether this one point, right of the whole newest layer, fits after it. */
    boolean anyFits(Whole point, int slot) {
        reset();
        Whole lo = rules.lo(slot);
        return advanceTo(point, lo) && !point.isBelow(firstFit(lo));
    }

    /** Moves on to a point outside every piece, in a slot with this {@code lo}; returns whether a piece can precede it. */
    boolean advanceTo(Whole point, Whole lo) {
        int passed = next;
        while (passed < end && layers.to(passed).isBelow(point)) {
            passed++;
        }
        if (passed - next > FEW) {
            skipOutreachedBy(passed - 1);
        }
        while (next < passed) {
            push(next++);
        }
        dropReachesBelow(point);
        return reaches.size() > 0 && !his.last().isBelow(lo);
    }

    /** Skips whole blocks of pieces that pushing {@code last} would only pop again. Among dense candidates that is nearly all. */
    private void skipOutreachedBy(int last) {
        Whole reach = mostReach(last, last);
        int block = (last - next) / 3;
        while (block > 1) {
            if (mostReach(next, next + block - 1).isAbove(reach)) {
                block /= 2;
            } else {
                next += block;
                block = Math.min(block, (last - next) / 3);
            }
        }
    }

    /** No piece from {@code first} to {@code last} reaches farther than this. */
    private Whole mostReach(int first, int last) {
        return rules.reach(layers.from(first), layers.to(last), rules.hi(layers.slot(last)));
    }

    private void push(int piece) {
        Whole hi = rules.hi(layers.slot(piece));
        Whole reach = rules.reach(layers.from(piece), layers.to(piece), hi);
        dropReachesBelow(reach.plus(1));
        reaches.add(reach);
        his.add(hi);
        ends.add(layers.to(piece));
    }

    private void dropReachesBelow(Whole point) {
        int depth = reaches.size();
        while (depth > 0 && reaches.get(depth - 1).isBelow(point)) {
            depth--;
        }
        keep(depth);
    }

    private void keep(int depth) {
        reaches.truncate(depth);
        his.truncate(depth);
        ends.truncate(depth);
    }

    /** The first point with this {@code lo} that fits after the piece found. */
    Whole firstFit(Whole lo) {
        return lo.twice().minus(ends.last());
    }

    /** The last point that fits after the piece found. */
    Whole lastFit() {
        return reaches.last();
    }

    boolean hasMore() {
        return next < end;
    }

    /** The point after the next piece. When no piece can precede the current point, none can until there. */
    Whole nextChance() {
        return layers.to(next).plus(1);
    }
}
