package dev.proxyline.internal.line.search;

import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;

/** The union of the layers so far, as few intervals as possible, with a cursor that moves from left to right. */
final class LayerUnion {

    /** The first and last point of each interval, in turn. */
    private WholeArray bounds = new WholeArray();

    private WholeArray spare = new WholeArray();
    private int cursor;

    /**
     * Takes in the newest layer, forgets what lies left of it, and rewinds the cursor.
     *
     * @return the number of intervals before merging, as a measure of the work
     */
    int absorbNewest(Layers layers) {
        WholeArray old = bounds;
        bounds = spare;
        spare = old;
        bounds.truncate(0);
        cursor = 0;
        int start = layers.start(layers.count() - 1);
        int end = layers.end(layers.count() - 1);
        int next = 0;
        while (next < old.size() && old.get(next).isBelow(layers.from(start))) {
            next += 2;
        }
        int piece = start;
        while (piece < end) {
            for (; next < old.size() && old.get(next).isBelow(layers.from(piece)); next += 2) {
                append(old.get(next), old.get(next + 1));
            }
            int first = piece++;
            while (piece < end && layers.adjoins(piece)) {
                piece++;
            }
            append(layers.from(first), layers.to(piece - 1));
        }
        for (; next < old.size(); next += 2) {
            append(old.get(next), old.get(next + 1));
        }
        return old.size() / 2 + end - start;
    }

    private void append(Whole from, Whole to) {
        if (bounds.size() > 0 && !from.isAbove(bounds.last().plus(1))) {
            bounds.set(bounds.size() - 1, to.max(bounds.last()));
        } else {
            bounds.add(from);
            bounds.add(to);
        }
    }

    /** Moves the cursor to the first uncovered point at or after this one, and returns it. */
    Whole firstFree(Whole point) {
        while (cursor < bounds.size() && bounds.get(cursor + 1).isBelow(point)) {
            cursor += 2;
        }
        if (cursor == bounds.size() || bounds.get(cursor).isAbove(point)) {
            return point;
        }
        cursor += 2;
        return bounds.get(cursor - 1).plus(1);
    }

    /** The end of the uncovered stretch at the cursor, or {@code limit} if that comes first. */
    Whole lastFree(Whole limit) {
        return cursor < bounds.size() ? limit.min(bounds.get(cursor).minus(1)) : limit;
    }
}
